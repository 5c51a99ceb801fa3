package report

// near is the ratio up to which two figures are "about the same".
const near = 1.25

func either(ok bool, yes, no string) string {
	if ok {
		return yes
	}
	return no
}

// claims is a table of what a paper says, what was measured, and a verdict.
type claims struct{ table }

func newClaims() claims {
	return claims{table{align: "lllrl", head: []string{"claim", "keys", "holds if", "here", "verdict"}}}
}

// below judges a claim that holds if a ratio is less than limit. Without the
// ratio there is no verdict.
func (c *claims) below(claim, keys, measure string, got, limit float64) {
	c.judge(claim, keys, measure+" < "+exact(limit), got, got < limit)
}

func (c *claims) above(claim, keys, measure string, got, limit float64) {
	c.judge(claim, keys, measure+" > "+exact(limit), got, got > limit)
}

func (c *claims) judge(claim, keys, test string, got float64, holds bool) {
	if measured(got) {
		c.add(claim, keys, test, figure(got), either(holds, "holds", "does not hold here"))
	}
}

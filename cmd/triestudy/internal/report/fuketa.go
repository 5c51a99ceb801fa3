package report

import "github.com/kugiri-nlp/kugiri/cmd/triestudy/internal/result"

// fuketa compares with Table II and section 4.2 of Fuketa and others, on the
// full key sets.
func fuketa(s *result.Study) []table {
	sizes := table{align: "ll", head: []string{"trie", "paper: bytes", "by that formula", "here: bytes", "here: hit ns"}}
	if set := findSet(s, "letters4-100"); set != nil {
		// The paper ends each key with a marker: one more label, depth and node.
		const labels, depths = 26 + 1, 4 + 1
		nodes := float64(set.Nodes + set.Keys)
		for _, p := range []struct {
			trie, formula string
			bytes         float64
		}{
			{"matrix", "4ΣD", 4 * labels * nodes},
			{"double-array-classic", "8D + Σ", 8*nodes + labels},
			{"double-array-compact", "5D + Σ", 5*nodes + labels},
			{"single-array", "D + 4mΣ", nodes + 4*depths*labels},
			{"louds", "1.34D", 1.34 * nodes},
		} {
			if r := rowOf(set, p.trie); r.Trie != "" {
				sizes.add(p.trie, p.formula, figure(p.bytes), count(r.Bytes), figure(hitOf(r)))
			}
		}
	}
	c := newClaims()
	for _, name := range []string{"digits4-100", "digits5-100", "letters4-100"} {
		set := findSet(s, name)
		single := rowOf(set, "single-array")
		c.below("Smaller than the compact double array", name, "single / compact", ratio(bytesOf(single), bytesOf(rowOf(set, "double-array-compact"))), 1)
		c.below("Smaller than LOUDS", name, "single / LOUDS", ratio(bytesOf(single), bytesOf(rowOf(set, "louds"))), 1)
		c.below("About as fast as the double array", name, "single / classic", ratio(hitOf(single), hitOf(rowOf(set, "double-array-classic"))), near)
	}
	return []table{sizes, c.table}
}

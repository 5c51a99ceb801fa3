package report

import "github.com/kugiri-nlp/kugiri/cmd/triestudy/internal/result"

// rashid tests the conclusion of Rashid's paper on whole dictionaries.
func rashid(s *result.Study) []table {
	levels := table{align: "l", head: []string{"keys", "standard: mean levels", "alternating: mean levels", "standard: most", "alternating: most"}}
	c := newClaims()
	for _, name := range []string{"words", "wordnet", "ipadic"} {
		set := findSet(s, name)
		standard, alternating := rowOf(set, "sampling-standard"), rowOf(set, "sampling-alternating")
		if standard.Trie == "" || alternating.Trie == "" {
			continue
		}
		if len(levels.rows) == 0 {
			// Its Table 1 sums to 69 and 43 levels over 22 keys.
			levels.add("the paper's Table 1", figure(69.0/22), figure(43.0/22), "5", "3")
		}
		levels.add(name, statCell(standard, "mean_levels"), statCell(alternating, "mean_levels"),
			statCell(standard, "max_levels"), statCell(alternating, "max_levels"))
		const measure = "alternating / standard"
		c.below("Fewer levels", name, measure, ratio(statOf(alternating, "mean_levels"), statOf(standard, "mean_levels")), 1)
		c.below("Less memory", name, measure, ratio(bytesOf(alternating), bytesOf(standard)), 1)
		c.below("Faster hits", name, measure, ratio(hitOf(alternating), hitOf(standard)), 1)
	}
	return []table{levels, c.table}
}

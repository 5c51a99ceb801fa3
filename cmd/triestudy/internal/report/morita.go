package report

import "github.com/kugiri-nlp/kugiri/cmd/triestudy/internal/result"

const moritaXorshiftBytes = 2_244_616

// A published figure pairs one of the paper's structures with ours.
type published struct {
	trie      string
	bytes, ns float64
}

// morita compares with Tables I to III of Morita, Kanda and Fuketa.
func morita(s *result.Study) []table {
	figures := table{align: "ll", head: []string{"keys", "trie", "paper: bytes", "here: bytes", "paper: hit ns", "here: hit ns"}}
	slots := table{align: "ll", head: []string{"keys", "trie", "paper: C", "here: C", "load", "unused slots", "probes/hit", "probes/miss"}}
	c := newClaims()
	for _, paper := range []struct {
		keys, collisions string
		rows             []published
	}{
		{"wordnet", "23", []published{{"double-array-classic", 7_526_800, 139}, {"xorshift-classic", moritaXorshiftBytes, 302}, {"louds", 1_109_855, 2171}}},
		{"ipadic", "42", []published{{"double-array-classic", 9_203_384, 133}, {"xorshift-classic", moritaXorshiftBytes, 308}, {"louds", 1_314_822, 2045}}},
	} {
		set := findSet(s, paper.keys)
		for _, p := range paper.rows {
			if r := rowOf(set, p.trie); r.Trie != "" {
				figures.add(paper.keys, p.trie, exact(p.bytes), count(r.Bytes), exact(p.ns), figure(hitOf(r)))
			}
		}
		for _, r := range only(set, []string{"xorshift-classic"}) {
			row := []string{paper.keys, r.Trie, paper.collisions}
			for _, name := range []string{"max_collisions", "load", "unused_slots", "probes_per_hit", "probes_per_miss"} {
				row = append(row, statCell(r, name))
			}
			slots.add(row...)
		}
		da, xs, louds := rowOf(set, "double-array-classic"), rowOf(set, "xorshift-classic"), rowOf(set, "louds")
		c.above("The double array is about 3 times the size, or more", paper.keys, "double array / xorshift", ratio(bytesOf(da), bytesOf(xs)), 3/near)
		c.below("It takes about twice the double array's time, or less", paper.keys, "xorshift / double array", ratio(hitOf(xs), hitOf(da)), 2*near)
		c.above("LOUDS is about 7 times slower, or more", paper.keys, "LOUDS / xorshift", ratio(hitOf(louds), hitOf(xs)), 7/near)
		c.below("LOUDS is about half the size, or less", paper.keys, "LOUDS / xorshift", ratio(bytesOf(louds), bytesOf(xs)), 0.5*near)
	}
	return []table{figures, slots, c.table}
}

func statCell(r result.Row, name string) string {
	for _, s := range r.Stats {
		if s.Name == name {
			return exact(s.Value)
		}
	}
	return missing
}

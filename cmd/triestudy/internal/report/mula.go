package report

import (
	"slices"

	"github.com/kugiri-nlp/kugiri/cmd/triestudy/internal/result"
)

// mula compares with the mean times in Muła's article.
func mula(s *result.Study) []table {
	kinds := []string{"pointer-linear", "pointer-mtf", "pointer-mtf-incremental", "pointer-unrolled", "pointer-simd", "pointer-binary"}
	publishedMS := []float64{4517, 4408, 3941, 4127, 3970, 4424}
	set := findSet(s, "words")
	linear := hitOf(rowOf(set, "pointer-linear"))
	t := table{align: "l", head: []string{"trie", "article: ms", "article: to linear", "here: hit ns", "here: to linear", "comparisons/hit"}}
	for i, kind := range kinds {
		if r := rowOf(set, kind); r.Trie != "" {
			t.add(kind, exact(publishedMS[i]), times(publishedMS[i]/publishedMS[0]),
				spread(r.Hit), times(ratio(hitOf(r), linear)), statCell(r, "comparisons_per_hit"))
		}
	}
	c := newClaims()
	if rows := only(set, kinds); len(rows) == len(kinds) {
		others := func(kind string) (all []float64) {
			for _, r := range rows {
				if r.Trie != kind {
					all = append(all, hitOf(r))
				}
			}
			return all
		}
		c.below("Incremental move-to-front is the fastest", "words", "it / fastest other",
			ratio(hitOf(rowOf(set, "pointer-mtf-incremental")), slices.Min(others("pointer-mtf-incremental"))), 1)
		c.above("Linear search is the slowest", "words", "it / slowest other", ratio(linear, slices.Max(others("pointer-linear"))), 1)
	}
	c.above("Binary search is hardly better", "words", "binary / linear", ratio(hitOf(rowOf(set, "pointer-binary")), linear), 0.95)
	c.below("Unrolling helps", "words", "unrolled / linear", ratio(hitOf(rowOf(set, "pointer-unrolled")), linear), 1)
	c.below("Vector instructions help", "words", "simd / linear", ratio(hitOf(rowOf(set, "pointer-simd")), linear), 1)
	return []table{t, c.table}
}

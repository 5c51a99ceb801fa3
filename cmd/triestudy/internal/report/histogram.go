package report

import "github.com/kugiri-nlp/kugiri/cmd/triestudy/internal/result"

// A histogram counts things by a whole number. Its last count is not zero.
type histogram struct {
	name, things string
	counts       []int
}

// histograms returns those of a set's two histograms that count anything.
func histograms(set *result.KeySet) []histogram {
	var all []histogram
	for _, h := range []histogram{{"key length in bytes", "keys", set.Lengths}, {"children of a node", "nodes", set.FanOuts}} {
		for len(h.counts) > 0 && h.counts[len(h.counts)-1] == 0 {
			h.counts = h.counts[:len(h.counts)-1]
		}
		if len(h.counts) > 0 {
			all = append(all, h)
		}
	}
	return all
}

// step is the least width of a bin that gives at most limit bins.
func (h histogram) step(limit int) int { return (len(h.counts) + limit - 1) / limit }

func (h histogram) bins(limit int) []int {
	step := h.step(limit)
	bins := make([]int, (len(h.counts)+step-1)/step)
	for i, n := range h.counts {
		bins[i/step] += n
	}
	return bins
}

func (h histogram) mean() float64 {
	var sum, total float64
	for i, n := range h.counts {
		sum += float64(i) * float64(n)
		total += float64(n)
	}
	return sum / total
}

package lexicon

import (
	"cmp"
	"slices"
	"strings"

	"github.com/kugiri-nlp/kugiri/internal/source"
)

// A compiledTable is a table with what is needed to index it.
type compiledTable struct {
	Table
	surfaces      []string // sorted
	firsts        []uint32 // for each surface, its first entry that can win
	unknownFirsts []uint32 // the same for each group of unknown words
}

// compileTable lays out the groups for unknown words, and then a group for each
// surface, the likeliest first.
func compileTable(unknown [][]*source.Entry, entries []source.Entry, m *Matrix) (*compiledTable, error) {
	t := &compiledTable{Table: Table{matrix: m}}
	groups := groupBySurface(entries)
	ordered := make([]*source.Entry, 0, len(entries)+len(unknown))
	place := func(group []*source.Entry) uint32 {
		start := len(ordered)
		ordered = append(ordered, group...)
		slices.Reverse(ordered[start:])
		t.Entries = append(t.Entries, make([]Entry, len(group))...)
		return uint32(start + link(t.Entries[start:], ordered[start:]))
	}
	t.Entries = make([]Entry, 0, cap(ordered))
	for _, group := range unknown {
		t.unknownFirsts = append(t.unknownFirsts, place(group))
	}
	t.unknown = len(ordered)
	t.surfaces, t.firsts = make([]string, len(groups)), make([]uint32, len(groups))
	for _, i := range likeliestFirst(groups) {
		t.surfaces[i], t.firsts[i] = groups[i][0].Surface, place(groups[i])
	}

	lefts, rights := ranksOf(m.LeftIDs), ranksOf(m.RightIDs)
	for i, from := range ordered {
		e := &t.Entries[i]
		e.Left, e.Right, e.Cost = lefts[from.Left], rights[from.Right], from.Cost
	}
	return t, t.storeFeatures(ordered)
}

// groupBySurface returns the groups in byte order, each in the dictionary's order.
func groupBySurface(entries []source.Entry) [][]*source.Entry {
	type key struct {
		surface string
		index   int
	}
	keys := make([]key, len(entries))
	for i := range entries {
		keys[i] = key{entries[i].Surface, i}
	}
	slices.SortFunc(keys, func(a, b key) int { return cmp.Or(strings.Compare(a.surface, b.surface), a.index-b.index) })

	var groups [][]*source.Entry
	sorted, start := make([]*source.Entry, len(keys)), 0
	for i, k := range keys {
		sorted[i] = &entries[k.index]
		if i+1 == len(keys) || keys[i+1].surface != k.surface {
			groups, start = append(groups, sorted[start:i+1]), i+1
		}
	}
	return groups
}

func likeliestFirst(groups [][]*source.Entry) []int {
	order, weights := make([]int, len(groups)), make([]uint64, len(groups))
	for i, group := range groups {
		order[i], weights[i] = i, weight(group[0].Surface)
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(weights[b], weights[a]), a-b) })
	return order
}

// link chains the entries of a stored group that can win, and returns the
// index of the first.
func link(group []Entry, from []*source.Entry) (first int) {
	group[len(group)-1].Links |= endsGroup
	if len(group) == 1 {
		return 0
	}
	type ids struct{ left, right uint16 }
	winners := map[ids]int{}
	for i, e := range from {
		if best, ok := winners[ids{e.Left, e.Right}]; !ok || e.Cost <= from[best].Cost {
			winners[ids{e.Left, e.Right}] = i
		}
	}
	previous := -1
	for i, e := range from {
		if winners[ids{e.Left, e.Right}] != i {
			continue
		}
		if previous < 0 {
			first, previous = i, i
		}
		// A gap too wide for one step is crossed on losers, which do no harm.
		for previous < i {
			step := min(i-previous, maxStep)
			group[previous].Links |= uint16(step)
			previous += step
		}
	}
	return first
}

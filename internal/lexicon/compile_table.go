package lexicon

import (
	"cmp"
	"slices"
	"strings"

	"github.com/kugiri-nlp/kugiri/internal/source"
)

// A compiledTable is a system dictionary's table, with what is needed to index it.
type compiledTable struct {
	Table
	surfaces      []string // sorted
	firsts        []uint32 // for each surface, its first entry that can win
	unknownFirsts []uint32 // the same for each group of unknown words
}

// compileTable lays out the groups for unknown words, and then a group for each
// surface, the likeliest first.
func compileTable(unknown [][]*source.Entry, entries []source.Entry, m *Matrix) (t compiledTable, err error) {
	b := newTableBuilder(m, len(entries))
	for _, group := range unknown {
		t.unknownFirsts = append(t.unknownFirsts, b.place(group))
	}
	unknownCount := len(b.from)

	sorted := sortBySurface(len(entries), func(i int) string { return entries[i].Surface })
	t.surfaces, t.firsts = make([]string, len(sorted)), make([]uint32, len(sorted))
	for i, homographs := range sorted {
		t.surfaces[i] = entries[homographs[0]].Surface
	}
	var group []*source.Entry
	for _, i := range likeliestFirst(t.surfaces) {
		group = group[:0]
		for _, e := range sorted[i] {
			group = append(group, &entries[e])
		}
		t.firsts[i] = b.place(group)
	}
	t.Table, err = b.finish()
	t.unknown = unknownCount
	return t, err
}

// sortBySurface returns the numbers of the entries of each surface, with the
// surfaces in byte order and the numbers rising.
func sortBySurface(n int, surface func(i int) string) (groups [][]int) {
	type key struct {
		surface string
		index   int
	}
	keys := make([]key, n)
	for i := range keys {
		keys[i] = key{surface(i), i}
	}
	slices.SortFunc(keys, func(a, b key) int { return cmp.Or(strings.Compare(a.surface, b.surface), a.index-b.index) })

	sorted, start := make([]int, n), 0
	for i, k := range keys {
		sorted[i] = k.index
		if i+1 == n || keys[i+1].surface != k.surface {
			groups, start = append(groups, sorted[start:i+1]), i+1
		}
	}
	return groups
}

func likeliestFirst(surfaces []string) []int {
	order, weights := make([]int, len(surfaces)), make([]uint64, len(surfaces))
	for i, surface := range surfaces {
		order[i], weights[i] = i, weight(surface)
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(weights[b], weights[a]), a-b) })
	return order
}

// A tableBuilder lays out one group after another.
type tableBuilder struct {
	table Table
	from  []*source.Entry // the source of each entry
}

func newTableBuilder(m *Matrix, capacity int) *tableBuilder {
	return &tableBuilder{Table{matrix: m, Entries: make([]Entry, 0, capacity)}, make([]*source.Entry, 0, capacity)}
}

// place adds a group in the dictionary's order, and returns its first entry that
// can win.
func (b *tableBuilder) place(group []*source.Entry) uint32 {
	start := len(b.from)
	b.from = append(b.from, group...)
	slices.Reverse(b.from[start:])
	b.table.Entries = append(b.table.Entries, make([]Entry, len(group))...)
	return uint32(start + link(b.table.Entries[start:], b.from[start:]))
}

func (b *tableBuilder) finish() (Table, error) {
	lefts, rights := b.table.matrix.Ranks()
	groupStart := 0
	for i, from := range b.from {
		e := &b.table.Entries[i]
		if err := source.CheckHomographs(from.Surface, i-groupStart+1); err != nil {
			return Table{}, err
		}
		if e.Links&endsGroup != 0 {
			groupStart = i + 1
		}
		e.Left, e.Right, e.Cost = lefts[from.Left], rights[from.Right], from.Cost
	}
	err := b.table.storeFeatures(b.from)
	return b.table, err
}

// link chains the entries of a stored group that can win, and returns the
// index of the first.
func link(group []Entry, from []*source.Entry) (first int) {
	group[len(group)-1].Links |= endsGroup
	if len(group) == 1 {
		return 0
	}
	previous := -1
	for i := range from {
		if len(from) <= MaxGroup && !canWin(from, i) { // finish refuses a larger group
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

// canWin reports whether no entry with the ids of group[i] is cheaper, or as
// cheap and stored later.
func canWin(group []*source.Entry, i int) bool {
	e := group[i]
	for j, rival := range group {
		if rival.Left == e.Left && rival.Right == e.Right && (rival.Cost < e.Cost || rival.Cost == e.Cost && j > i) {
			return false
		}
	}
	return true
}

package lattice

import (
	"cmp"
	"slices"
)

// A tip is the open end of the best path through one candidate: all that the
// next word needs to know of it.
type tip struct {
	cost  int64 // of the whole path, which no text can overflow
	node  int32
	right uint32 // the candidate's column in the matrix
}

const ringSize = 256

// A frontier holds the tips that lie ahead, by the byte at which they end, each
// list in the order of its nodes.
//
// Nearly all words are short, so the lists live in a ring that the position
// moves round: flat, reused, and indexed with no bounds check. The few tips
// that end further away wait in a sorted list.
type frontier struct {
	ring     [ringSize][]tip
	far      []farTips // the nearest last
	pos      int
	furthest int // no tip ends beyond this
}

type farTips struct {
	end  int
	tips []tip
}

func (f *frontier) init() {
	const usual = 20
	backing := make([]tip, ringSize*usual)
	for i := range f.ring {
		f.ring[i] = backing[i*usual:][:0:usual]
	}
}

// reset drops any tips that an unfinished text left, and goes back to its start.
func (f *frontier) reset() {
	for pos := f.pos; pos <= min(f.furthest, f.pos+ringSize-1); pos++ {
		f.ring[uint8(pos)] = f.ring[uint8(pos)][:0]
	}
	f.far, f.pos, f.furthest = f.far[:0], 0, 0
}

// here returns the tips at the current position.
func (f *frontier) here() []tip { return f.ring[uint8(f.pos)] }

// at returns the list for tips that end at end, which must not lie behind.
func (f *frontier) at(end int) *[]tip {
	f.furthest = max(f.furthest, end)
	if end-f.pos >= ringSize {
		return f.farAt(end)
	}
	return &f.ring[uint8(end)]
}

func (f *frontier) farAt(end int) *[]tip {
	i, found := slices.BinarySearchFunc(f.far, end, func(t farTips, end int) int { return end - t.end })
	if !found {
		var spare []tip // left behind by advance
		if n := len(f.far); n < cap(f.far) {
			spare = f.far[:n+1][n].tips[:0]
		}
		f.far = slices.Insert(f.far, i, farTips{end, spare})
	}
	return &f.far[i].tips
}

// carry copies the current tips to end, over spaces.
func (f *frontier) carry(end int) {
	list := f.at(end)
	merged := len(*list) > 0
	if *list = append(*list, f.here()...); merged {
		sortByNode(*list)
	}
}

// advance drops the current tips and moves to the next position that has any.
// It reports whether there is one.
func (f *frontier) advance() bool {
	f.ring[uint8(f.pos)] = f.here()[:0]
	if len(f.far) > 0 {
		f.advanceWithFar()
		return true
	}
	for pos := f.pos + 1; pos <= f.furthest; pos++ {
		if len(f.ring[uint8(pos)]) > 0 {
			f.pos = pos
			return true
		}
	}
	return false
}

func (f *frontier) advanceWithFar() {
	nearest := f.far[len(f.far)-1]
	for f.pos++; f.pos < nearest.end; f.pos++ {
		if len(f.here()) > 0 {
			return
		}
	}
	f.ring[uint8(f.pos)] = append(f.here(), nearest.tips...)
	sortByNode(f.here())
	f.far = f.far[:len(f.far)-1]
}

// each calls visit with every list of tips.
func (f *frontier) each(visit func([]tip)) {
	for _, tips := range f.ring[:] {
		visit(tips)
	}
	for _, far := range f.far {
		visit(far.tips)
	}
}

func sortByNode(tips []tip) {
	slices.SortFunc(tips, func(a, b tip) int { return cmp.Compare(a.node, b.node) })
}

package lattice

import (
	"math"

	"github.com/kugiri-nlp/kugiri/dict"
)

// A Word is one step of a path.
type Word struct {
	Start, End int // a half-open range of bytes in the text
	Entry      dict.Entry
}

// A node is a candidate, with its best predecessor. Node 0 is where all paths
// start: the start of the text, or the last word already handed out.
type node struct {
	start, end int
	entry      uint32
	previous   int32
}

// A Viterbi finds the best path through one text after another, reusing its
// memory. It belongs to one goroutine.
//
//	v.Reset(text)
//	for v.Next() {
//		use(v.Words())
//	}
type Viterbi struct {
	proposer proposer
	frontier frontier
	nodes    []node
	// last holds the tips at the last position from which only spaces remain.
	last     []tip
	words    []Word
	renumber []int32 // scratch for settle
	settleAt int     // the number of nodes at which to call settle
	every    int     // settleEvery, but for tests
	done     bool
}

// NewViterbi returns a search with no text yet.
func NewViterbi(m *Model) *Viterbi {
	v := &Viterbi{proposer: proposer{Model: m}, every: settleEvery, done: true}
	v.frontier.init()
	return v
}

// Reset starts on a text, which may be any bytes.
func (v *Viterbi) Reset(text string) {
	v.proposer.reset(text)
	v.frontier.reset()
	start := v.frontier.at(0)
	*start = append(*start, tip{})
	v.nodes, v.last, v.words = append(v.nodes[:0], node{}), v.last[:0], v.words[:0]
	v.settleAt, v.done = v.every, false
}

// Next finds the next stretch of the best path, and reports whether there is
// one. A text of ordinary length comes in one stretch.
func (v *Viterbi) Next() bool {
	v.words = v.words[:0]
	for len(v.words) == 0 && !v.done {
		if v.done = !v.extend(); !v.done {
			v.settle()
		} else if len(v.last) > 0 {
			_, end := cheapest(v.last, v.proposer.matrix.Row(0))
			v.trace(end)
		}
	}
	return len(v.words) > 0
}

// Words returns the stretch that Next found. It is overwritten by the next call
// to Next or Reset.
func (v *Viterbi) Words() []Word { return v.words }

// extend grows the lattice until it is time to settle it. It returns false at
// the end of the text.
func (v *Viterbi) extend() bool {
	p, f := &v.proposer, &v.frontier
	for len(v.nodes) < v.settleAt {
		start := f.pos
		if start < len(p.text) {
			start = p.propose(start)
		}
		switch start {
		case len(p.text):
			v.last = append(v.last[:0], f.here()...)
		case f.pos:
			v.connect()
		default:
			f.carry(start)
		}
		if !f.advance() {
			return false
		}
	}
	return true
}

// connect adds the proposed candidates, each after its best predecessor.
//
// MeCab breaks a tie for the predecessor that starts latest, and then for the
// one that it made first. Candidates are therefore added in the reverse of its
// order, and the rule becomes: the latest node wins.
func (v *Viterbi) connect() {
	p, f := &v.proposer, &v.frontier
	tips, entries, pos := f.here(), p.table.Entries, f.pos
	if len(p.unknownEnds) > 0 {
		v.connectUnknown()
	}
	nodes := v.nodes
	for _, m := range p.matches {
		end := pos + m.Len
		list := f.at(end)
		for i := m.ID; uint(i) < uint(len(entries)); {
			e := &entries[i]
			cost, previous := cheapest(tips, p.matrix.Row(e.Left))
			*list = append(*list, tip{cost + int64(e.Cost), int32(len(nodes)), uint32(p.matrix.Column(e.Right))})
			nodes = append(nodes, node{pos, end, uint32(i), previous})
			if e.Step() == 0 {
				break
			}
			i += e.Step()
		}
	}
	v.nodes = nodes
}

// connectUnknown finds each entry's predecessor once, for all the lengths.
func (v *Viterbi) connectUnknown() {
	p, f := &v.proposer, &v.frontier
	tips, entries, pos, nodes := f.here(), p.table.Entries, f.pos, v.nodes
	for i := p.unknown; uint(i) < uint(len(entries)); {
		e := &entries[i]
		cost, previous := cheapest(tips, p.matrix.Row(e.Left))
		for _, end := range p.unknownEnds {
			list := f.at(end)
			*list = append(*list, tip{cost + int64(e.Cost), int32(len(nodes)), uint32(p.matrix.Column(e.Right))})
			nodes = append(nodes, node{pos, end, uint32(i), previous})
		}
		if e.Step() == 0 {
			break
		}
		i += e.Step()
	}
	v.nodes = nodes
}

// cheapest returns the least cost of going on from one of the tips through a
// row of the matrix, and the last node that has it. This is the innermost loop:
// it compiles to conditional moves, with no branch to mispredict.
func cheapest(tips []tip, row []int16) (least int64, node int32) {
	least = math.MaxInt64
	for _, t := range tips {
		if cost := t.cost + int64(row[t.right]); cost <= least {
			least, node = cost, t.node
		}
	}
	return least, node
}

// trace hands out the path from node 0 to a node.
func (v *Viterbi) trace(last int32) {
	count := 0
	for i := last; i != 0; i = v.nodes[i].previous {
		count++
	}
	if cap(v.words) < count {
		v.words = make([]Word, count, count+count/2)
	}
	v.words = v.words[:count]
	for i := last; i != 0; i = v.nodes[i].previous {
		n := &v.nodes[i]
		count--
		v.words[count] = Word{n.start, n.end, dict.Entry(v.proposer.table.Word(int(n.entry)))}
	}
}

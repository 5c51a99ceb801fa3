package lattice

import (
	"math"

	"github.com/kugiri-nlp/kugiri/internal/lexicon"
	"github.com/kugiri-nlp/kugiri/triestore"
)

// connect adds the proposed candidates, each after its best predecessor.
//
// MeCab breaks a tie for the predecessor that starts latest, and then for the
// one that it made first. Candidates are therefore added in the reverse of its
// order, and the rule becomes: the latest node wins.
func (v *Viterbi) connect() {
	p := &v.proposer
	if p.english != nil {
		v.connectEnglish()
		return
	}
	if v.kernel.on {
		v.kernel.prune(&v.frontier)
	} else if p.bounds != nil {
		v.frontier.prune(p.bounds)
	}
	if len(p.unknown) > 0 {
		v.connectMatches(p.unknown, p.table.Entries, 0)
	}
	if len(p.userMatches) > 0 {
		v.connectMatches(p.userMatches, p.user.Table.Entries, userEntry)
	}
	if len(p.matches) > 0 {
		v.connectMatches(p.matches, p.table.Entries, 0)
	}
}

// connectMatches works from the last match to the first. The kernel takes as
// many as it can, and leaves the unusual ones to connectGroup.
func (v *Viterbi) connectMatches(matches []triestore.Match, entries []lexicon.Entry, mark uint32) {
	left := len(matches)
	if v.kernel.on {
		left = v.kernel.connect(v, matches, entries, mark)
	}
	for ; left > 0; left-- {
		v.connectGroup(matches[left-1], entries, mark)
	}
}

// connectGroup adds the entries of one match that can win.
func (v *Viterbi) connectGroup(m triestore.Match, entries []lexicon.Entry, mark uint32) {
	p, f := &v.proposer, &v.frontier
	tips, end := f.here(), f.pos+m.Len
	list, penalty := f.at(end), int64(0)
	if mark != userEntry {
		penalty = p.penalty(f.pos, end)
	}
	for i, limit := m.ID, groupLimit(entries, m.ID); uint(i) < limit; {
		e := &entries[i]
		cost, previous := cheapest(tips, p.matrix.Row(e.Left))
		*list = append(*list, tip{cost + int64(e.Cost) + penalty, int32(len(v.nodes)), uint32(p.matrix.Column(e.Right))})
		v.nodes = append(v.nodes, node{f.pos, end, uint32(i) | mark, previous})
		if e.Step() == 0 {
			break
		}
		i += e.Step()
	}
}

// groupLimit bounds the steps from an entry, which in a damaged image never end.
func groupLimit(entries []lexicon.Entry, first int) uint {
	return min(uint(first)+lexicon.MaxGroup, uint(len(entries)))
}

// cheapest returns the least cost of going on from one of the tips through a
// row of the matrix, and the last node that has it. It compiles to conditional
// moves, with no branch on the costs.
func cheapest(tips []tip, row []int16) (least int64, node int32) {
	least = math.MaxInt64
	for _, t := range tips {
		if cost := t.cost + int64(row[t.right]); cost <= least {
			least, node = cost, t.node
		}
	}
	return least, node
}

const (
	rankBits = 9
	rareRank = 1<<rankBits - 1 // lexicon.BoundedRanks - 1
)

// prune drops the current tips that cannot win, whatever comes next. In real
// text that leaves one in three, and at nine positions in ten at most four.
func (f *frontier) prune(bounds lexicon.Bounds) {
	tips, kept := f.here(), 0
	best := int64(math.MaxInt64) // a cost, and below it a rank
	for _, t := range tips {
		best = min(best, t.cost<<rankBits|int64(min(t.right, rareRank)))
	}
	for _, t := range tips {
		tips[kept] = t
		lead := t.cost - best>>rankBits - lexicon.Gain(bounds[best&rareRank][min(t.right, rareRank)])
		kept += int(uint64(lead-1) >> 63) // 1 unless lead is positive, with no branch
	}
	f.ring[uint8(f.pos)] = tips[:kept]
}

//go:build !purego

package lattice

import (
	"github.com/kugiri-nlp/kugiri/internal/lexicon"
	"github.com/kugiri-nlp/kugiri/triestore"
)

// A kernel is prune and connectGroup in assembly. It uses only instructions
// that every amd64 has.
//
// What it saves is branches and spilled registers. After pruning, it keeps the
// columns of four tips in registers, repeating one if there are fewer, so that
// nearly every candidate finds its predecessor with no loop at all.
//
//nolint:unused // The linter does not read the assembly.
type kernel struct {
	on bool

	costs         []int16
	bounds        lexicon.Bounds
	lefts, rights int

	leaders [4]tip // the first four tips that pruning has left
	kept    int    // how many it has left in all
}

// These are for the assembly.
//
//nolint:unused // The linter does not read it.
const (
	maxGroup = lexicon.MaxGroup
	// The offsets in a lexicon.Entry, which has 12 bytes.
	leftAt, rightAt, costAt, linksAt = 0, 2, 4, 6
)

func (k *kernel) reset(m *Model) {
	if m != nil {
		k.on, k.costs, k.bounds = m.bounds != nil && !m.search && !m.portable, m.matrix.Costs(), m.bounds
		k.lefts, k.rights = len(m.matrix.LeftIDs), len(m.matrix.RightIDs)
	}
}

func (k *kernel) prune(f *frontier) { pruneTips(k, &f.ring[uint8(f.pos)]) }

// connect returns how many matches are left when it meets one that it cannot
// take: it needs room in the lists, a word within the ring, and a sound entry.
func (*kernel) connect(v *Viterbi, matches []triestore.Match, entries []lexicon.Entry, mark uint32) int {
	return connectMatches(v, matches, entries, mark)
}

//go:noescape
func pruneTips(k *kernel, tips *[]tip)

//go:noescape
func connectMatches(v *Viterbi, matches []triestore.Match, entries []lexicon.Entry, mark uint32) int

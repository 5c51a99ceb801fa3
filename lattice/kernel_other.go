//go:build !amd64 || purego

package lattice

import (
	"github.com/kugiri-nlp/kugiri/internal/lexicon"
	"github.com/kugiri-nlp/kugiri/triestore"
)

// Without assembly the kernel is never on, and the Go in connect.go does all.
type kernel struct{ on bool }

func (*kernel) reset(*Model)    {}
func (*kernel) prune(*frontier) {}

func (*kernel) connect(_ *Viterbi, matches []triestore.Match, _ []lexicon.Entry, _ uint32) int {
	return len(matches)
}

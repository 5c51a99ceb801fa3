package tokenizer

import (
	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/lattice"
	"github.com/kugiri-nlp/kugiri/triestore"
)

// An Option adjusts a [Tokenizer]. Of two that set the same thing, the later wins.
type Option func(*options)

type options struct {
	lattice lattice.Config
	user    []*dict.User
}

// WithTrie chooses the structure that finds the dictionary's words, such as
// [triestore.Xorshift]. It changes speed and memory, never the result. If the
// dictionary does not store that structure, [New] builds it. The default is the
// fastest one stored.
func WithTrie(trie triestore.Builder) Option {
	return func(o *options) { o.lattice.Trie = trie }
}

// WithUserDictionaries adds words to the dictionary's. On a tie the dictionary's
// own entry wins, and then the one that was given first.
func WithUserDictionaries(user ...*dict.User) Option {
	return func(o *options) { o.user = append(o.user, user...) }
}

// Package lattice finds the words of a text. It proposes every candidate that
// the dictionary allows, and picks the cheapest path through them, by MeCab's
// rules and with MeCab's answers, ties included.
//
// Time is linear in the text, and memory does not grow with it as long as the
// rival paths keep meeting, which in real text they do every few words.
//
// Most programs want package tokenizer, which is built on this one.
package lattice

import (
	"errors"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/internal/lexicon"
	"github.com/kugiri-nlp/kugiri/triestore"
)

// defaultMaxGrouping is MeCab's.
const defaultMaxGrouping = 24

// Config holds the choices for a [Model]. The zero value gives MeCab's answers.
type Config struct {
	// Trie is the structure to search. If the dictionary does not store it, it
	// is built. Nil means the fastest one that is stored.
	Trie triestore.Builder
	// MaxGrouping is how many characters, after its first, a run of one class
	// may have and still be proposed as one unknown word. Zero means 24.
	MaxGrouping int
}

// A Model is everything about an analysis that does not depend on the text. It
// is safe for concurrent use.
type Model struct {
	index       *lexicon.Index
	table       *lexicon.Table
	matrix      *lexicon.Matrix
	classes     *lexicon.Classes
	spaces      uint32 // the categories of U+0020
	maxGrouping int
}

// NewModel returns the model of a dictionary.
func NewModel(d *dict.Dictionary, cfg Config) (*Model, error) {
	if d == nil {
		return nil, errors.New("no dictionary")
	}
	if cfg.MaxGrouping < 0 {
		return nil, errors.New("the maximum grouping size is negative")
	}
	if cfg.MaxGrouping == 0 {
		cfg.MaxGrouping = defaultMaxGrouping
	}
	lex := (*lexicon.Lexicon)(d)
	index, err := lex.Index(cfg.Trie)
	if err != nil {
		return nil, err
	}
	return &Model{
		index: index, table: lex.Table(), matrix: lex.Matrix(), classes: lex.Classes(),
		spaces: lex.Classes().Of(' ').Members, maxGrouping: cfg.MaxGrouping,
	}, nil
}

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
	"cmp"
	"errors"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/internal/lexicon"
	"github.com/kugiri-nlp/kugiri/triestore"
)

const (
	defaultMaxGrouping = 24 // MeCab's
	// DefaultMaxNodes is [Config.MaxNodes] unless that is set: about 5 MB of
	// Japanese on one line, in about a gigabyte.
	DefaultMaxNodes = 10_000_000
)

// Config holds the choices for a [Model]. The zero value gives MeCab's answers.
type Config struct {
	// Trie is the structure to search. If the dictionary does not store it, it
	// is built. Nil means the fastest one that is stored.
	Trie triestore.Builder
	// MaxGrouping is how many characters, after its first, a run of one class
	// may have and still be proposed as one unknown word. Zero means 24.
	MaxGrouping int
	// MaxNodes is how many candidates may be held at once. Zero means
	// [DefaultMaxNodes].
	MaxNodes int
}

// A Model is everything about an analysis that does not depend on the text. It
// is safe for concurrent use.
type Model struct {
	lexicon     *lexicon.Lexicon
	user        *lexicon.User // or nil
	index       *lexicon.Index
	table       *lexicon.Table
	matrix      *lexicon.Matrix
	classes     *lexicon.Classes
	spaces      uint32 // the categories of U+0020
	maxGrouping int
	maxNodes    int
}

// NewModel returns the model of a dictionary.
func NewModel(d *dict.Dictionary, cfg Config) (*Model, error) {
	if d == nil {
		return nil, errors.New("no dictionary")
	}
	if cfg.MaxGrouping < 0 || cfg.MaxNodes < 0 || cfg.MaxNodes > 1<<30 {
		return nil, errors.New("a limit is negative, or the limit on nodes is above 2^30")
	}
	lex := (*lexicon.Lexicon)(d)
	index, err := lex.Index(cfg.Trie)
	if err != nil {
		return nil, err
	}
	return &Model{
		lexicon: lex, index: index, table: lex.Table(), matrix: lex.Matrix(), classes: lex.Classes(),
		spaces:      lex.Classes().Of(' ').Members,
		maxGrouping: cmp.Or(cfg.MaxGrouping, defaultMaxGrouping), maxNodes: cmp.Or(cfg.MaxNodes, DefaultMaxNodes),
	}, nil
}

// Package tokenizer cuts text into words, with their parts of speech, lemmas
// and readings.
//
// These promises hold for any bytes at all, valid UTF-8 or not:
//
//   - text[tok.Start:tok.End] == tok.Surface.
//   - Tokens are in order and do not overlap. Only spaces lie between them.
//   - The result does not depend on the trie.
//   - Time is linear in the text.
//
// A [Tokenizer] is safe for any number of goroutines. A [Token], and any string
// taken from it, stays valid for good.
package tokenizer

import (
	"iter"
	"slices"
	"sync/atomic"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/lattice"
)

// A Tokenizer analyses text with one dictionary and one set of options.
type Tokenizer struct {
	model   atomic.Pointer[lattice.Model]
	workers pool
}

// New returns a tokenizer. It takes microseconds, unless an option asks for a
// trie that the dictionary does not store.
func New(d *dict.Dictionary, opts ...Option) (*Tokenizer, error) {
	var o options
	for _, opt := range opts {
		opt(&o)
	}
	model, err := lattice.NewModel(d, o.lattice)
	if err != nil {
		return nil, err
	}
	t := new(Tokenizer)
	t.model.Store(model)
	if len(o.user) > 0 {
		if err := t.SetUserDictionaries(o.user...); err != nil {
			return nil, err
		}
	}
	return t, nil
}

// SetUserDictionaries replaces the user dictionaries, while other goroutines go
// on tokenizing: each call sees the old ones or the new, never a mixture. After
// an error the old ones stay.
func (t *Tokenizer) SetUserDictionaries(user ...*dict.User) error {
	model, err := t.model.Load().WithUser(user...)
	if err == nil {
		t.model.Store(model)
	}
	return err
}

// Tokenize returns the tokens of text, which it takes as one sentence.
func (t *Tokenizer) Tokenize(text string) []Token { return t.Append(nil, text) }

// Append is [Tokenizer.Tokenize] onto the end of dst. Once the tokenizer is warm,
// it allocates only to grow dst.
func (t *Tokenizer) Append(dst []Token, text string) []Token {
	w := t.acquire(text)
	for w.viterbi.Next() {
		dst = appendTokens(dst, text, w.viterbi.Words())
	}
	t.release(w)
	return dst
}

// Chunks yields the tokens of text a few hundred at a time, each chunk as soon
// as it is certain, so that a text of any length takes little memory. A chunk is
// overwritten by the next; the tokens in it may be copied and kept.
func (t *Tokenizer) Chunks(text string) iter.Seq[[]Token] {
	return func(yield func([]Token) bool) { t.chunks(text, yield) }
}

func (t *Tokenizer) chunks(text string, yield func([]Token) bool) {
	w := t.acquire(text)
	for w.viterbi.Next() {
		if w.tokens = appendTokens(w.tokens[:0], text, w.viterbi.Words()); !yield(w.tokens) {
			break
		}
	}
	t.release(w)
}

func appendTokens(dst []Token, text string, words []lattice.Word) []Token {
	if dst == nil {
		dst = make([]Token, 0, len(words))
	}
	first := len(dst)
	dst = slices.Grow(dst, len(words))[:first+len(words)]
	for i, w := range words {
		dst[first+i] = Token{Surface: text[w.Start:w.End], Start: w.Start, End: w.End, Entry: w.Entry}
	}
	return dst
}

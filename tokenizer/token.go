package tokenizer

import (
	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/lattice"
)

// A Token is one word of a text. Its part of speech, reading and other features
// are the methods of its [dict.Entry].
type Token struct {
	// Surface is the word as the text has it.
	Surface string
	// Start and End are its half-open range of bytes in the text.
	Start, End int
	// Term is the word as an index or a count should have it: the surface,
	// unless a [Filter] has set something else.
	Term string
	dict.Entry
}

func newToken(text string, w lattice.Word) Token {
	surface := text[w.Start:w.End]
	return Token{Surface: surface, Start: w.Start, End: w.End, Term: surface, Entry: w.Entry}
}

// Lemma returns the dictionary form of the word or, where the dictionary has
// none, its surface.
func (t Token) Lemma() string {
	if lemma := t.Entry.Lemma(); lemma != "" {
		return lemma
	}
	return t.Surface
}

package lattice

import (
	"fmt"
	"unicode/utf8"

	"github.com/kugiri-nlp/kugiri/internal/lexicon"
)

// Constraints fix parts of an analysis in advance. Offsets are in bytes.
type Constraints struct {
	// Cuts are places that no word may cross.
	Cuts []int
	// Words are ranges that must each be one word, spaces included. They must
	// not overlap.
	Words []FixedWord
}

// A FixedWord is a range of the text that is one word.
type FixedWord struct {
	Start, End int
	// Features are the first columns that the word must have; "*" allows any.
	// If no entry has them, the word gets them as its features.
	Features []string
}

// A boundary is what the constraints say about one offset.
type boundary uint8

const (
	free boundary = iota
	cut
	inside
)

// rules are constraints, laid out by offset. The zero value allows everything.
type rules struct {
	boundaries []boundary
	fixed      map[int]*FixedWord // by start
}

func newRules(text string, c Constraints) (r rules, err error) {
	if len(c.Cuts) == 0 && len(c.Words) == 0 {
		return r, nil
	}
	r = rules{make([]boundary, len(text)+1), make(map[int]*FixedWord, len(c.Words))}
	mark := func(at int, b boundary) {
		switch {
		case at < 0 || at > len(text) || b == cut && insideCharacter(text, at):
			err = fmt.Errorf("the constraint at byte %d is outside the text, or inside a character", at)
		case r.boundaries[at] == inside || r.boundaries[at] == cut && b == inside:
			err = fmt.Errorf("the constraints contradict each other at byte %d", at)
		default:
			r.boundaries[at] = b
		}
	}
	for _, at := range c.Cuts {
		mark(at, cut)
	}
	for i, w := range c.Words {
		if w.End <= w.Start {
			return r, fmt.Errorf("the fixed word at byte %d is empty", w.Start)
		}
		mark(w.Start, cut)
		mark(w.End, cut)
		for at := w.Start + 1; at < w.End && err == nil; at++ {
			mark(at, inside)
		}
		r.fixed[w.Start] = &c.Words[i]
	}
	return r, err
}

func insideCharacter(text string, at int) bool {
	for back := 1; back < utf8.UTFMax && back <= at; back++ {
		if _, width := utf8.DecodeRuneInString(text[at-back:]); width > back {
			return true
		}
	}
	return false
}

// nextCut returns the first cut after pos, or the length of the text.
func (r *rules) nextCut(pos, length int) int {
	for at := pos + 1; at < len(r.boundaries); at++ {
		if r.boundaries[at] == cut {
			return at
		}
	}
	return length
}

// allows reports whether a candidate, which crosses no cut, may stay.
func (r *rules) allows(start, end int, w lexicon.Word) bool {
	fixed := r.fixed[start]
	if fixed == nil {
		return true
	}
	for i, want := range fixed.Features {
		if got, ok := w.Column(i); ok && want != "*" && want != got {
			return false
		}
	}
	return end == fixed.End
}

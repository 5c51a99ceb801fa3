package lattice

import (
	"errors"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/internal/lexicon"
	"github.com/kugiri-nlp/kugiri/internal/userdict"
)

// userEntry marks an entry's number as one in the user's table.
const userEntry = 1 << 31

// WithUser returns a model like m, with these user dictionaries in place of any
// that m has. On a tie the system's entry wins, and then the first dictionary's.
// An entry that does not fit the system dictionary is a [*dict.Error].
func (m *Model) WithUser(dictionaries ...*dict.User) (*Model, error) {
	system := *m
	system.user = nil
	files := make([]*userdict.File, len(dictionaries))
	for i, d := range dictionaries {
		if files[i] = (*userdict.File)(d); d == nil {
			return nil, errors.New("a user dictionary is nil")
		}
	}
	var v Viterbi
	analyse := func(dst []lexicon.Word, text string) []lexicon.Word {
		for v.Reset(&system, text); v.Next(); {
			for _, w := range v.Words() {
				dst = append(dst, lexicon.Word(w.Entry))
			}
		}
		return dst
	}
	user, err := userdict.Fit(files, userdict.System{Lexicon: m.lexicon, Analyse: analyse, Key: func(s string) string { return s }})
	if err != nil {
		return nil, err
	}
	system.user = user
	return &system, nil
}

// proposeUser finds the user's words at pos, after the system's have been found.
func (p *proposer) proposeUser(pos int) {
	longest := 0
	if n := len(p.matches); n > 0 {
		longest = p.matches[n-1].Len
	}
	p.userMatches = p.user.AppendPrefixes(p.userMatches[:0], p.text[pos:], max(p.covered-pos, longest-1))
	if n := len(p.userMatches); n > 0 {
		longest = max(longest, p.userMatches[n-1].Len)
	}
	p.covered = max(p.covered, pos+longest)
}

// appendWords appends the word at a range of the text or, if its user gave it
// segments, those.
func (m *Model) appendWords(dst []Word, start, end int, w lexicon.Word) []Word {
	if w.FromUser() {
		if parts := m.user.Parts(w.Index()); parts != nil {
			for _, part := range parts {
				dst = append(dst, Word{start + part.Start, start + part.End, dict.Entry(part.Word)})
			}
			return dst
		}
	}
	return append(dst, Word{start, end, dict.Entry(w)})
}

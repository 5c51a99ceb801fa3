package kugiribleve

import (
	"slices"
	"strings"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/tokenizer"
)

// An analyzer finds the terms of one field.
//
// Bleve sends documents and queries through one analyzer, but a word's lemma, and
// even its cut, depend on its neighbours: "saw" is the noun in "a saw", and "see"
// as a query. So each word is analysed again as if it were a query, and gets those
// terms beside its own.
//
// Putting the surface beside every lemma would also find it. But a match query
// with the operator AND wants every term of a position, so "running" would miss
// "run"; and a phrase query lists every choice of one term for each position, so
// its time would double with each inflected word. Here only an ambiguous word has
// two terms.
type analyzer struct {
	*fieldTokenizer
	seen map[standaloneKey]termList
}

type standaloneKey struct {
	word  string
	depth int
}

// maxDepth bounds how often a word's parts are cut again, to keep time linear.
const maxDepth = 32

// analyze returns the terms of a field or, at a depth above 0, of a word. A text of
// nothing but stop words keeps them, or nobody could ask for it.
func (a analyzer) analyze(text string, depth int) termList {
	if a.stopping != nil {
		if list := a.analyzeLines(text, a.stopping, depth); len(list.terms) > 0 {
			return list
		}
	}
	return a.analyzeLines(text, a.filters, depth)
}

func (a analyzer) analyzeLines(text string, filters []tokenizer.Filter, depth int) (list termList) {
	for start := 0; start < len(text); {
		line := text[start:]
		if end := strings.IndexAny(line, "\r\n"); end >= 0 {
			line = line[:end]
		}
		if line != "" {
			a.addLine(&list, line, start, filters, depth)
		}
		start += len(line) + 1
	}
	return list
}

func (a analyzer) addLine(list *termList, line string, offset int, filters []tokenizer.Filter, depth int) {
	all := apply(a.join, line, a.unfiltered.Tokenize(line))
	kept := apply(filters, line, slices.Clone(all))
	var wholes []tokenizer.Token
	if a.compounds {
		for _, compound := range a.unfiltered.Compounds(line) {
			wholes = append(wholes, compound.Whole)
		}
		wholes = apply(filters, line, wholes)
	}
	// A word that stayed in one piece when it stood alone has no more to give.
	again := a.standalone && (depth == 0 || depth < maxDepth && len(all) > 1)
	for _, tok := range all {
		if !isWord(tok) {
			continue
		}
		if whole, ok := take(&wholes, tok.Start); ok {
			list.add(term{whole.Term, offset + whole.Start, offset + whole.End, list.positions})
		}
		tok, ok := take(&kept, tok.Start)
		if !ok {
			list.positions++
			continue
		}
		var alone termList
		if again && !isBound(line, tok) {
			alone = a.analyzeAlone(tok.Surface, depth+1)
		}
		list.addWord(tok, offset, alone, len(all) > 1)
	}
}

func (a analyzer) analyzeAlone(surface string, depth int) termList {
	key := standaloneKey{surface, depth}
	list, ok := a.seen[key]
	if !ok {
		spelt := apply(a.spelling, surface, []tokenizer.Token{{Surface: surface, End: len(surface), Term: surface}})
		list = a.analyze(spelt[0].Term, depth)
		a.seen[key] = list
	}
	return list
}

// addWord adds a word's own term, and those that it has alone. All have the word's
// offsets, since it was respelt for the second analysis.
func (l *termList) addWord(tok tokenizer.Token, offset int, alone termList, hasNeighbours bool) {
	start, end := offset+tok.Start, offset+tok.End
	// Outside Japanese, some words' own terms add nothing: 2024-01-05 has its parts,
	// and the unknown Ｒｕｎｎｉｎｇ and a lone Running have the lemma of "running".
	replaced := len(alone.terms) > 0 && (alone.positions > 1 || tok.Entry.Lemma() == "" || !hasNeighbours)
	if !replaced || isJapanese(tok.Surface) || tok.Source() == dict.SourceUser {
		l.add(term{tok.Term, start, end, l.positions})
	}
	for _, t := range alone.terms {
		l.add(term{t.text, start, end, l.positions + t.position})
	}
	l.positions += max(1, alone.positions)
}

// take returns the token that starts at start, and lets go of those before it.
func take(tokens *[]tokenizer.Token, start int) (tokenizer.Token, bool) {
	for len(*tokens) > 0 && (*tokens)[0].Start < start {
		*tokens = (*tokens)[1:]
	}
	if len(*tokens) == 0 || (*tokens)[0].Start != start {
		return tokenizer.Token{}, false
	}
	return (*tokens)[0], true
}

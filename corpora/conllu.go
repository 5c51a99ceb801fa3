package corpora

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"
)

// A Sentence is a text with its words.
type Sentence struct {
	Text  string
	Words []Word
}

// A Word is a word with its columns of CoNLL-U, in which "_" stands for no value.
type Word struct {
	Form, Lemma, UPOS, XPOS, Feats string
	// Start and End are its half-open range of bytes in the sentence's text. The
	// words of a multiword token divide its range if they spell it (don't is do
	// and n't); otherwise each has all of it (del is de and el).
	Start, End int
}

// ReadCoNLLU yields the sentences of a treebank in UTF-8. It leaves out empty
// nodes, and rebuilds the text of a sentence that has no "# text" comment. If
// reading fails, the last pair has the error: a [*LineError] for a fault in the file.
func ReadCoNLLU(r io.Reader) iter.Seq2[Sentence, error] {
	return func(yield func(Sentence, error) bool) {
		p := conlluParser{lines: NewReader(r)}
		for {
			s, err := p.next()
			if err == nil && len(s.Words) == 0 || !yield(s, err) || err != nil {
				return
			}
		}
	}
}

// The columns of CoNLL-U that are read.
const (
	columnID, columnForm, columnLemma, columnUPOS, columnXPOS, columnFeats = 0, 1, 2, 3, 4, 5
	columnMisc, conlluColumns                                              = 9, 10
)

type conlluParser struct {
	lines *Reader
	line  int

	sentence Sentence
	tokens   []conlluToken
	covered  int // words that the tokens stand for, read or still to come
}

// A conlluToken is a stretch of the text, which is the words [first, end).
type conlluToken struct {
	form       string
	first, end int
	line       int
	spaceAfter bool
}

// next returns a sentence, which at the end of the input has no words.
func (p *conlluParser) next() (Sentence, error) {
	p.sentence, p.tokens, p.covered = Sentence{}, p.tokens[:0], 0
	for line, err := range p.lines.Lines() {
		if err != nil {
			return Sentence{}, err
		}
		p.line++
		if strings.TrimSpace(line) == "" {
			if len(p.tokens) > 0 {
				break
			}
			p.sentence.Text = "" // It was a block of comments only.
		} else if err := p.parse(line); err != nil {
			return Sentence{}, &LineError{p.line, err}
		}
	}
	if err := p.align(); err != nil {
		return Sentence{}, err
	}
	return p.sentence, nil
}

func (p *conlluParser) parse(line string) error {
	if comment, ok := strings.CutPrefix(line, "#"); ok {
		if key, value, _ := strings.Cut(comment, "="); strings.TrimSpace(key) == "text" {
			p.sentence.Text = strings.TrimSpace(value)
		}
		return nil
	}
	if n := strings.Count(line, "\t") + 1; n != conlluColumns {
		return fmt.Errorf("CoNLL-U has %d columns between tabs, but this line has %d", conlluColumns, n)
	}
	c := strings.Split(line, "\t")
	if strings.Contains(c[columnID], ".") {
		return nil // An empty node has no place in the text.
	}
	form, read := strings.TrimSpace(c[columnForm]), len(p.sentence.Words)
	if form == "" {
		return errors.New("the FORM column is empty")
	}
	first, last, multiword := strings.Cut(c[columnID], "-")
	if first != strconv.Itoa(read+1) {
		return fmt.Errorf("the ID is %.20q where word %d is due; an empty line must end each sentence", c[columnID], read+1)
	}
	end := read + 1
	if !multiword {
		p.sentence.Words = append(p.sentence.Words,
			Word{Form: form, Lemma: c[columnLemma], UPOS: c[columnUPOS], XPOS: c[columnXPOS], Feats: c[columnFeats]})
	} else if end, _ = strconv.Atoi(last); end <= read || p.covered > read {
		return fmt.Errorf("the range %.20q is malformed or overlaps another", c[columnID])
	}
	if end > p.covered {
		spaceAfter := !slices.Contains(strings.Split(c[columnMisc], "|"), "SpaceAfter=No")
		p.tokens, p.covered = append(p.tokens, conlluToken{form, read, end, p.line, spaceAfter}), end
	}
	return nil
}

// align finds each word in the text.
func (p *conlluParser) align() error {
	s := &p.sentence
	if len(p.tokens) == 0 {
		return nil
	}
	if s.Text == "" {
		s.Text = joinTokens(p.tokens)
	}
	rest := s.Text
	for _, t := range p.tokens {
		if t.end > len(s.Words) {
			return &LineError{t.line, errors.New("the range goes past the last word of the sentence")}
		}
		if rest = skipSpaces(rest); !strings.HasPrefix(rest, t.form) {
			return &LineError{t.line, fmt.Errorf("the word is %.20q, but the sentence's text goes on with %.20q", t.form, rest)}
		}
		placeWords(s.Words[t.first:t.end], t.form, len(s.Text)-len(rest))
		rest = rest[len(t.form):]
	}
	if rest = skipSpaces(rest); rest != "" {
		return &LineError{p.tokens[len(p.tokens)-1].line, fmt.Errorf("the words end here, but the sentence's text goes on with %.20q", rest)}
	}
	return nil
}

func joinTokens(tokens []conlluToken) string {
	var text strings.Builder
	for i, t := range tokens {
		if text.WriteString(t.form); t.spaceAfter && i+1 < len(tokens) {
			text.WriteByte(' ')
		}
	}
	return text.String()
}

// placeWords gives their ranges to the words of the token at start.
func placeWords(words []Word, token string, start int) {
	at, spelt := 0, true
	for i := range words {
		w := &words[i]
		if spelt = strings.HasPrefix(token[at:], w.Form); !spelt {
			break
		}
		w.Start, w.End = start+at, start+at+len(w.Form)
		at += len(w.Form)
	}
	if spelt && at == len(token) {
		return
	}
	for i := range words {
		words[i].Start, words[i].End = start, start+len(token)
	}
}

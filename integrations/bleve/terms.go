package kugiribleve

import "strings"

type term struct {
	text       string
	start, end int // bytes
	position   int // from 0
}

// A termList holds terms in the order of their positions.
type termList struct {
	terms     []term
	positions int // how many are taken, by dropped words too
}

// add appends a term, unless it is empty or its position has it already.
func (l *termList) add(t term) {
	t.text = strings.ToValidUTF8(t.text, "")
	for i := len(l.terms) - 1; i >= 0 && l.terms[i].position == t.position; i-- {
		if l.terms[i].text == t.text {
			return
		}
	}
	if t.text != "" {
		l.terms = append(l.terms, t)
	}
}

package normalize

import (
	"strings"
	"sync"

	"github.com/kugiri-nlp/kugiri/internal/view"
)

// A Text is one text, normalised. The zero value is ready for Reset.
type Text struct {
	text    string
	mapped  bool     // the builder holds the text and its boundaries
	builder *builder // made when first needed
}

// Reset starts on a text, reusing memory.
func (t *Text) Reset(text string, o Options) {
	t.text, t.mapped = text, false
	if !o.Graphemes && settled(text, o.Form) {
		return
	}
	if t.builder == nil {
		t.builder = new(builder)
	}
	if t.mapped = t.builder.build(text, o); t.mapped {
		t.text = view.String(t.builder.out)
	}
}

// String returns the normalised text. It is valid until the next Reset.
func (t *Text) String() string { return t.text }

// Plain reports whether it is the original, with no characters joined.
func (t *Text) Plain() bool { return !t.mapped }

// NextBoundary returns the first boundary between units at or after an offset
// in the normalised text.
func (t *Text) NextBoundary(at int) int {
	if !t.mapped {
		return at
	}
	return t.builder.normalized.next(at)
}

// Original maps an offset in the normalised text, rounding down to a boundary.
func (t *Text) Original(at int) int {
	if !t.mapped {
		return at
	}
	return t.builder.toOriginal(at)
}

// Normalized maps an offset in the original, rounding up to a boundary.
func (t *Text) Normalized(at int) int {
	if !t.mapped {
		return at
	}
	return t.builder.toNormalized(at)
}

// keyTexts lends Key its working memory, which x/text keeps off the stack.
var keyTexts = sync.Pool{New: func() any { return new(Text) }}

// Key returns a word normalised. If that changes nothing, it returns the word
// itself and does not allocate.
func Key(word string, o Options) string {
	if settled(word, o.Form) && (!o.Graphemes || !strings.ContainsFunc(word, isSelector)) {
		return word
	}
	t, _ := keyTexts.Get().(*Text)
	if t.Reset(word, o); t.text != word {
		word = strings.Clone(t.text)
	}
	t.Reset("", Options{})
	keyTexts.Put(t)
	return word
}

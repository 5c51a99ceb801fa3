// Package format writes tokens as text: in MeCab's format, as words between
// spaces, or as JSON.
package format

import (
	"io"

	"github.com/kugiri-nlp/kugiri/tokenizer"
)

// A Format is a way of writing sentences. It holds no state, so any number of
// writers may share one.
type Format interface {
	newEncoder() encoder
}

// An encoder appends one sentence after another, each in any number of chunks.
type encoder interface {
	begin(dst []byte, text string) []byte
	tokens(dst []byte, tokens []tokenizer.Token) []byte
	end(dst []byte) []byte
}

// flushAt keeps the buffer small enough to stay in cache beside the dictionary,
// and large enough that system calls do not show in a profile.
const flushAt = 64 << 10

// A Writer analyses sentences and writes them in one format, through a buffer.
// It belongs to one goroutine.
type Writer struct {
	w         io.Writer
	tokenizer *tokenizer.Tokenizer
	encoder   encoder
	buf       []byte
	err       error
}

// NewWriter returns a writer to w. Call [Writer.Flush] when done.
func NewWriter(w io.Writer, t *tokenizer.Tokenizer, f Format) *Writer {
	return &Writer{w: w, tokenizer: t, encoder: f.newEncoder()}
}

// WriteLine writes the analysis of one line. However long that is, it takes
// little memory. After an error, every call returns that error.
func (w *Writer) WriteLine(text string) error {
	w.buf = w.encoder.begin(w.buf, text)
	for tokens := range w.tokenizer.Chunks(text) {
		if w.buf = w.encoder.tokens(w.buf, tokens); w.flushIfFull() != nil {
			return w.err
		}
	}
	w.buf = w.encoder.end(w.buf)
	return w.flushIfFull()
}

func (w *Writer) flushIfFull() error {
	if len(w.buf) < flushAt {
		return w.err
	}
	return w.Flush()
}

// Flush writes what is in the buffer.
func (w *Writer) Flush() error {
	if w.err == nil && len(w.buf) > 0 {
		_, w.err = w.w.Write(w.buf)
	}
	w.buf = w.buf[:0]
	return w.err
}

package format

import (
	"errors"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/tokenizer"
)

// Templates are MeCab's -F, -U, -B, -E and -S. An empty one writes nothing.
type Templates struct{ Node, Unknown, BOS, EOS, EON string }

// Template compiles templates for a dictionary.
func Template(*dict.Dictionary, Templates) (Format, error) { return nil, errors.ErrUnsupported }

// Named returns a format that the dictionary's dicrc defines.
func Named(*dict.Dictionary, string) (Format, error) { return nil, errors.ErrUnsupported }

// Dump is MeCab's dump format.
func Dump(*dict.Dictionary) Format { return mecab{} }

// None writes nothing.
func None() Format { return mecab{} }

// WriteConstrained writes the analysis of a line that keeps to constraints.
func (w *Writer) WriteConstrained(string, tokenizer.Constraints) error { return errors.ErrUnsupported }

package dict

import (
	"io/fs"

	"github.com/kugiri-nlp/kugiri/internal/lexicon"
	"github.com/kugiri-nlp/kugiri/internal/source"
	"github.com/kugiri-nlp/kugiri/triestore"
)

// An Option adjusts how a dictionary is built.
type Option func(*options)

type options struct {
	read    source.Options
	compile lexicon.Options
}

// WithTries chooses the tries that the image stores. The default is the double
// array alone. A tokenizer builds any other at start-up.
func WithTries(kinds ...triestore.Kind) Option {
	return func(o *options) { o.compile.Tries = kinds }
}

// BuildFS compiles the MeCab sources at the root of fsys: *.csv, matrix.def,
// char.def, unk.def, dicrc, and the rewrite and id files. Equal sources give
// equal images.
func BuildFS(fsys fs.FS, opts ...Option) (*Dictionary, error) {
	var o options
	for _, opt := range opts {
		opt(&o)
	}
	src, err := source.ReadSources(fsys, o.read)
	if err != nil {
		return nil, err
	}
	image, err := lexicon.Compile(src, o.compile)
	if err != nil {
		return nil, err
	}
	return Load(image)
}

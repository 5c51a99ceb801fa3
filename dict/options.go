package dict

import (
	"github.com/kugiri-nlp/kugiri/internal/charset"
	"github.com/kugiri-nlp/kugiri/internal/lexicon"
	"github.com/kugiri-nlp/kugiri/internal/source"
	"github.com/kugiri-nlp/kugiri/triestore"
)

// An Error is a fault in a source or a user dictionary, or a warning about one.
// Its fields are File, Line (from 1, or 0 for the whole file) and Err, the cause.
type Error = source.Error

// An Option adjusts how a dictionary is read or built.
type Option func(*options) error

type options struct {
	read     source.Options
	compile  lexicon.Options
	cacheDir func() (string, error)
}

func applyOptions(opts []Option) (o options, err error) {
	o.cacheDir = userCacheDir
	for _, opt := range opts {
		if err := opt(&o); err != nil {
			return o, err
		}
	}
	return o, nil
}

// WithTries chooses the tries that the image stores. The default is the double
// array alone. A tokenizer builds any other at start-up.
func WithTries(kinds ...triestore.Kind) Option {
	return func(o *options) error {
		o.compile.Tries = kinds
		return nil
	}
}

// WithEncoding names the encoding of the files, such as "euc-jp". By default,
// and for "" or "auto", each file's is detected.
func WithEncoding(name string) Option {
	return func(o *options) (err error) {
		if name != "" {
			o.read.Encoding, err = charset.Parse(name)
		}
		return err
	}
}

// WithSchema names the feature columns, in the form that
// [Dictionary.WithSchema] takes. By default, and for "", they are detected.
func WithSchema(columns string) Option {
	return func(o *options) error {
		o.compile.Schema = columns
		_, err := lexicon.ParseSchema(columns)
		return err
	}
}

// WithCacheDir sets where [Open] keeps the images that it compiles from folders;
// "" keeps none. The default is the folder kugiri in [os.UserCacheDir].
func WithCacheDir(dir string) Option {
	return func(o *options) error {
		o.cacheDir = func() (string, error) { return dir, nil }
		return nil
	}
}

// WithWarnings has warn called with each fault that reading goes on after, such
// as a line that is not valid text. One in a file is an [*Error].
func WithWarnings(warn func(error)) Option {
	return func(o *options) error {
		o.read.Warn = warn
		return nil
	}
}

// WithProgress has show called as a build goes on, with the name of the step and
// how much of it is done. A total of 0 is unknown.
func WithProgress(show func(step string, done, total int64)) Option {
	return func(o *options) error {
		o.read.Progress, o.compile.Progress = show, show
		return nil
	}
}

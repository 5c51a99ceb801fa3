package kugiribeam

import (
	"reflect"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"

	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/tokenizer/config"
)

func init() {
	beam.RegisterType(reflect.TypeFor[WordCount]())
	beam.RegisterDoFn(&termsFn{})
	register.Emitter2[[]byte, int64]()
	register.Function2x1(add)
	register.Function2x1(newWordCount)
}

// A WordCount says how often a term occurs.
type WordCount struct {
	Term  string
	Count int64
}

// CountWords turns a collection of [Line] or of string into one of [WordCount],
// with an element for each distinct term in each window. The counts are those of
// tokenize -O freq.
func CountWords(s beam.Scope, c config.Config, lines beam.PCollection) (beam.PCollection, error) {
	s = s.Scope("kugiri.CountWords")
	counts, err := countTerms(s, c, lines)
	if err != nil {
		return beam.PCollection{}, err
	}
	return beam.ParDo(s, newWordCount, counts), nil
}

// countTerms returns pairs of []byte and int64. A term may be a damaged byte, and
// a runner is free to take a string for UTF-8 and replace that.
func countTerms(s beam.Scope, c config.Config, lines beam.PCollection) (beam.PCollection, error) {
	settings, lines, err := prepare(s, c, lines)
	if err != nil {
		return beam.PCollection{}, err
	}
	return beam.CombinePerKey(s, add, beam.ParDo(s, &termsFn{Settings: settings}, lines)), nil
}

func add(a, b int64) int64 { return a + b }

func newWordCount(term []byte, count int64) WordCount { return WordCount{string(term), count} }

type termsFn struct {
	Settings  string
	tokenizer *tokenizer.Tokenizer
}

func (f *termsFn) Setup() (err error) {
	f.tokenizer, err = tokenizers.get(f.Settings)
	return err
}

func (f *termsFn) ProcessElement(line Line, emit func([]byte, int64)) error {
	for tokens, err := range f.tokenizer.Chunks(line.Text) {
		if err != nil {
			return line.fault(err)
		}
		for i := range tokens {
			emit([]byte(tokens[i].Term), 1)
		}
	}
	return nil
}

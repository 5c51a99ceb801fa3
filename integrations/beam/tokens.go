package kugiribeam

import (
	"reflect"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"

	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/tokenizer/config"
)

// Here and in the other files, beam.RegisterDoFn stands in for the generic
// register.DoFn functions, which are very slow to compile.
func init() {
	beam.RegisterType(reflect.TypeFor[Analysis]())
	beam.RegisterType(reflect.TypeFor[Token]())
	beam.RegisterDoFn(&tokenizeFn{})
}

// An Analysis is a line with its tokens, in order. An empty line has none.
type Analysis struct {
	Line   Line
	Lang   string // "ja" or "en"
	Tokens []Token
}

// A Token is a [tokenizer.Token] as plain data, which can pass between workers.
type Token struct {
	Surface    string
	Term       string // the surface, unless a filter has set something else
	Start, End int    // bytes of the line's text
	POS        []string
	Lemma      string
	Reading    string
	Features   []string
	Source     string // as in the command's JSON, such as "system" or "user"
}

// Tokenize turns a collection of [Line] or of string into one of [Analysis], with
// an element for each line.
func Tokenize(s beam.Scope, c config.Config, lines beam.PCollection) (beam.PCollection, error) {
	s = s.Scope("kugiri.Tokenize")
	settings, lines, err := prepare(s, c, lines)
	if err != nil {
		return beam.PCollection{}, err
	}
	return beam.ParDo(s, &tokenizeFn{Settings: settings}, lines), nil
}

type tokenizeFn struct {
	Settings  string
	tokenizer *tokenizer.Tokenizer
}

func (f *tokenizeFn) Setup() (err error) {
	f.tokenizer, err = tokenizers.get(f.Settings)
	return err
}

func (f *tokenizeFn) ProcessElement(line Line) (Analysis, error) {
	a := Analysis{Line: line, Lang: f.tokenizer.LanguageOf(line.Text).String()}
	for tokens, err := range f.tokenizer.Chunks(line.Text) {
		if err != nil {
			return Analysis{}, line.fault(err)
		}
		for _, t := range tokens {
			a.Tokens = append(a.Tokens, Token{
				Surface: t.Surface, Term: t.Term, Start: t.Start, End: t.End,
				POS: t.POS(), Lemma: t.Lemma(), Reading: t.Reading(), Features: t.Features(), Source: string(t.Source()),
			})
		}
	}
	return a, nil
}

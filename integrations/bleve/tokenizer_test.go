package kugiribleve_test

import (
	"testing"
	"unicode/utf8"

	"github.com/blevesearch/bleve/v2"
	customanalyzer "github.com/blevesearch/bleve/v2/analysis/analyzer/custom"
	"github.com/blevesearch/bleve/v2/analysis/token/lowercase"

	kugiribleve "github.com/kugiri-nlp/kugiri/integrations/bleve"
)

func TestFilterInPlaceLeavesTheField(t *testing.T) {
	const text = "TOKYO Tower と ＡＢＣ"
	m := named("mine")
	must(t, m.AddCustomTokenizer("words", map[string]any{"type": kugiribleve.Plain, "mode": "search"}))
	must(t, m.AddCustomAnalyzer("mine", map[string]any{
		"type": customanalyzer.Name, "tokenizer": "words", "token_filters": []string{lowercase.Name},
	}))
	hits := newIndex(t, m, text).hits(anyWord("tokyo"))
	if len(hits) != 1 || hits[0].Fields["text"] != text {
		t.Fatalf("got %v, want the field %q", hits, text)
	}
}

func FuzzTokens(f *testing.F) {
	for _, seed := range []string{"", "\r\n", "Go go GO", "関西国際空港で3万5千円\r\nI can't\xff ｶﾞｲﾄﾞ㍿", "the", "\ufdfa ½ İ a\u0301\xe3"} {
		f.Add(seed)
	}
	m := bleve.NewIndexMapping()
	must(f, m.AddCustomAnalyzer("all", map[string]any{
		"type": kugiribleve.Mixed, "mode": "extended", "compounds": true, "reading": "romaji", "iteration_marks": true,
	}))
	f.Fuzz(func(t *testing.T, text string) {
		for _, name := range []string{kugiribleve.Plain, kugiribleve.Japanese, kugiribleve.English, kugiribleve.Mixed, "all"} {
			field, position := []byte(text), 1
			for _, token := range m.AnalyzerNamed(name).Analyze(field) {
				if token.Start < 0 || token.Start >= token.End || token.End > len(text) || token.Position < position {
					t.Fatalf("%s: %v is out of place", name, token)
				}
				if len(token.Term) == 0 || !utf8.Valid(token.Term) {
					t.Fatalf("%s: the term %q is faulty, or was written over", name, token.Term)
				}
				position = token.Position
				room := token.Term[:cap(token.Term)]
				for i := range room {
					room[i] = 0xFF
				}
			}
			if string(field) != text {
				t.Fatalf("%s: a term shares the field's bytes", name)
			}
		}
	})
}

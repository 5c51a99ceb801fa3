package format_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/kugiri-nlp/kugiri/dict/ipadic"
	"github.com/kugiri-nlp/kugiri/internal/testenv"
	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/tokenizer/format"
)

func newTokenizer(tb testing.TB, opts ...tokenizer.Option) *tokenizer.Tokenizer {
	tb.Helper()
	t, err := tokenizer.New(ipadic.Dictionary(), opts...)
	if err != nil {
		tb.Fatal(err)
	}
	return t
}

func write(tb testing.TB, out io.Writer, t *tokenizer.Tokenizer, f format.Format, lines ...string) {
	tb.Helper()
	w := format.NewWriter(out, t, f)
	for _, line := range lines {
		if err := w.WriteLine(line); err != nil {
			tb.Fatal(err)
		}
	}
	if err := w.Flush(); err != nil {
		tb.Fatal(err)
	}
}

func FuzzJSON(f *testing.F) {
	for _, text := range []string{"", "猫が\"好き\\\x00\xff\u2028 zorblax", strings.Repeat("東京に行く", 1000)} {
		f.Add(text)
	}
	tk := newTokenizer(f)
	f.Fuzz(func(t *testing.T, text string) {
		var out bytes.Buffer
		write(t, &out, tk, format.JSON(), text)
		var got struct {
			Tokens []struct {
				Surface, Lemma, Reading, Source string
				Start, End                      int
				POS, Features                   []string
			}
		}
		want := tk.Tokenize(text)
		if err := json.Unmarshal(out.Bytes(), &got); err != nil || len(got.Tokens) != len(want) {
			t.Fatalf("%s: %v", &out, err)
		}
		for i, g := range got.Tokens {
			w := want[i]
			if g.Surface != string([]rune(w.Surface)) || g.Lemma != string([]rune(w.Lemma())) || g.Reading != w.Reading() ||
				g.Source != string(w.Source()) || g.Start != w.Start || g.End != w.End ||
				!slices.Equal(g.POS, w.POS()) || !slices.Equal(g.Features, w.Features()) {
				t.Fatalf("token %d is written as %+v", i, g)
			}
		}
	})
}

func BenchmarkWriter(b *testing.B) {
	text, err := os.ReadFile(testenv.Data(b, "ja/wikipedia.txt"))
	if err != nil {
		b.Fatal(err)
	}
	tk, lines := newTokenizer(b), strings.Split(string(text), "\n")
	for name, f := range map[string]format.Format{"mecab": format.MeCab(), "wakati": format.Wakati(), "json": format.JSON()} {
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				write(b, io.Discard, tk, f, lines...)
			}
		})
	}
}

func Example() {
	t, err := tokenizer.New(ipadic.Dictionary())
	if err != nil {
		log.Fatal(err)
	}
	w := format.NewWriter(os.Stdout, t, format.JSON())
	if err := w.WriteLine("猫"); err != nil {
		log.Fatal(err)
	}
	if err := w.Flush(); err != nil {
		log.Fatal(err)
	}
	// Output:
	// {"lang":"ja","tokens":[{"surface":"猫","start":0,"end":3,"pos":["名詞","一般"],"lemma":"猫","reading":"ネコ","features":["名詞","一般","*","*","*","*","猫","ネコ","ネコ"],"source":"system"}]}
}

func TestSlipsAreHarmless(t *testing.T) {
	var out strings.Builder
	tk := newTokenizer(t, nil, tokenizer.WithFilters(nil))
	w := format.NewWriter(&out, tk, template(t, format.Templates{Node: "%m/"}))
	w.Split = func(string) int { return 0 }
	if err := errors.Join(w.WriteLine("ヌポモが好き"), w.Flush()); err != nil || out.String() != "ヌポモ/が/好き/" {
		t.Errorf("got %q, %v", &out, err)
	}
	if format.NewWriter(&out, tk, format.JSON(format.WithOffsets("chars"))).WriteLine("猫") == nil {
		t.Error("an unknown unit is accepted")
	}
	if got := fmt.Sprint(tk.Tokenize("猫"), ipadic.Dictionary()); got != "[猫/名詞,一般,*,*,*,*,猫,ネコ,ネコ] a dictionary of 392127 entries" {
		t.Errorf("they print as %.100s", got)
	}
}

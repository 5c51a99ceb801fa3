package tokenizer_test

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/iotest"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/dict/ipadic"
	"github.com/kugiri-nlp/kugiri/internal/testenv"
	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/triestore"
)

func newTokenizer(tb testing.TB, opts ...tokenizer.Option) *tokenizer.Tokenizer {
	tb.Helper()
	t, err := tokenizer.New(ipadic.Dictionary(), opts...)
	if err != nil {
		tb.Fatal(err)
	}
	return t
}

func readLines(tb testing.TB, path string) []string {
	tb.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return strings.Split(string(text), "\n")
}

// cuts shows each token as its surface and start.
func cuts(tokens []tokenizer.Token) string {
	var words []string
	for _, tok := range tokens {
		words = append(words, fmt.Sprint(tok.Surface, "@", tok.Start))
	}
	return strings.Join(words, " ")
}

func TestCuts(t *testing.T) {
	tk := newTokenizer(t)
	for text, want := range map[string]string{
		"春。夏、秋":          "春@0 。@3 夏@6 、@9 秋@12",
		"雨🌂が降る":          "雨@0 🌂@3 が@7 降る@10",
		"tea\xffcup":     "tea@0 \xff@3 cup@4",
		"🧦\xe3\x81\xff猫": "🧦@0 \xe3@4 \x81@5 \xff@6 猫@7",
		"猫\x00犬":         "猫@0 \x00@3 犬@4",
		"":               "",
		"  \t  ":         "",
		"猫" + strings.Repeat(" ", 70000) + "犬": "猫@0 犬@70003",
	} {
		if got := cuts(tk.Tokenize(text)); got != want {
			t.Errorf("%.30q gives %q, want %q", text, got, want)
		}
	}
}

func TestFeatures(t *testing.T) {
	tokens := newTokenizer(t).Tokenize("zorblaxを東京で買う")
	if tok := tokens[0]; tok.Lemma() != "zorblax" || tok.Reading() != "" || tok.Source() != dict.SourceUnknown {
		t.Errorf("an unknown word has lemma %q, reading %q, source %q", tok.Lemma(), tok.Reading(), tok.Source())
	}
	if tok := tokens[2]; tok.Reading() != "トウキョウ" || tok.Pronunciation() != "トーキョー" || tok.ConjugationForm() != "" ||
		tok.Source() != dict.SourceSystem || !tok.HasPOS("名詞", "固有名詞") || tok.HasPOS("名詞", "一般") {
		t.Errorf("東京 has the features %q", tok.Features())
	}
	if zero := (tokenizer.Token{}); zero.Lemma() != "" || zero.POS() != nil || zero.Features() != nil || zero.Cost()+zero.LeftID() != 0 {
		t.Error("the zero token has features")
	}
}

func TestLongLines(t *testing.T) {
	tk := newTokenizer(t)
	const phrase, times = "青い傘を駅で借りた", 500_000
	want, n := []string{"青い", "傘", "を", "駅", "で", "借り", "た"}, 0
	for chunk, err := range tk.Chunks(strings.Repeat(phrase, times)) {
		if err != nil {
			t.Fatal(err)
		}
		for _, tok := range chunk {
			if tok.Surface != want[n%len(want)] {
				t.Fatalf("token %d is %q", n, tok.Surface)
			}
			n++
		}
	}
	if n != times*len(want) {
		t.Errorf("%d tokens, want %d", n, times*len(want))
	}
	// With quadratic time, these would outlast the test's deadline.
	for _, unit := range []string{"ア", "🧦", "ab.", "a", " ", "も"} {
		text := strings.Repeat(unit, 1_000_000)
		checkCover(t, text, tk.Tokenize(text))
	}
}

func TestAllocations(t *testing.T) {
	lines := append(readLines(t, "../corpora/variety-ja.txt"), "猫"+strings.Repeat(" ", 999)+strings.Repeat("猫が好き", 2000))
	for i, tk := range onEveryTrie(t) {
		var buf []tokenizer.Token
		length := 0
		appendAll := func() {
			for _, line := range lines {
				buf = tk.Append(buf[:0], line)
				for _, tok := range buf {
					length += len(tok.Lemma()) + len(tok.Reading())
					if tok.HasPOS("名詞") {
						length++
					}
				}
			}
		}
		if n := testing.AllocsPerRun(3, appendAll); n != 0 {
			t.Errorf("%s: Append, Lemma, Reading and HasPOS allocate %v times", triestore.Kinds()[i], n)
		}
		if n := testing.AllocsPerRun(3, func() { buf = tk.Tokenize(lines[0]) }); n > 1 {
			t.Errorf("%s: Tokenize allocates %v times", triestore.Kinds()[i], n)
		}
	}
}

func TestConcurrentUse(t *testing.T) {
	tk, lines := newTokenizer(t), readLines(t, "../corpora/variety-ja.txt")
	var want [][]tokenizer.Token
	for _, line := range lines {
		want = append(want, tk.Tokenize(line))
	}
	var wg sync.WaitGroup
	for range 8 {
		wg.Go(func() {
			for i, line := range lines {
				if !slices.Equal(tk.Tokenize(line), want[i]) {
					t.Errorf("line %d differs", i+1)
				}
			}
		})
	}
	wg.Wait()
}

func TestErrors(t *testing.T) {
	if _, err := tokenizer.New(nil); err == nil {
		t.Error("New takes a nil dictionary")
	}
	broken := errors.New("broken")
	var got []error
	for _, err := range newTokenizer(t).Lines(io.MultiReader(strings.NewReader("猫\n"), iotest.ErrReader(broken))) {
		got = append(got, err)
	}
	if len(got) != 2 || got[0] != nil || !errors.Is(got[1], broken) {
		t.Errorf("Lines yields the errors %v", got)
	}
}

func BenchmarkAppend(b *testing.B) {
	lines := readLines(b, testenv.Data(b, "ja/wikipedia.txt"))
	for i, tk := range onEveryTrie(b) {
		b.Run(triestore.Kinds()[i].String(), func(b *testing.B) {
			b.SetBytes(int64(len(strings.Join(lines, "\n"))))
			var buf []tokenizer.Token
			for b.Loop() {
				for _, line := range lines {
					buf = tk.Append(buf[:0], line)
				}
			}
		})
	}
}

package filter_test

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/kugiri-nlp/kugiri/dict/ipadic"
	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/tokenizer/filter"
)

func everyFilter() []tokenizer.Filter {
	return []tokenizer.Filter{
		filter.Numerals(), filter.DropPOS("連体詞"), filter.Lemma(), filter.IterationMarks(), filter.FoldWidth(), filter.Lower(),
		filter.Stop(), filter.StopWords("猫"), filter.Stem(4), filter.Katakana(), filter.Hiragana(), filter.Romaji(),
	}
}

func TestChunksAgreeWithTokenize(t *testing.T) {
	phrases := strings.Fields(`東京に行った。 二千二十六年に 3万5千円の ３．５万人が 1,000個を 学生々活は 部分々々で
		ところゞゝゝ、 サーバーと ｶﾞｲﾄﾞの ＡＢＣも この猫が 走っちゃった。 すごいなー。 ぶっ叩く。 猫ー。`)
	for seed := range uint64(12) {
		random := rand.New(rand.NewPCG(seed, 0))
		var line strings.Builder
		for line.Len() < 100_000 {
			line.WriteString(phrases[random.IntN(len(phrases))])
		}
		filters := everyFilter()
		random.Shuffle(len(filters), func(i, j int) { filters[i], filters[j] = filters[j], filters[i] })
		tok := newTokenizer(t, ipadic.Dictionary(), filters[:len(filters)-random.IntN(6)]...)
		var got []tokenizer.Token
		chunks := 0
		for chunk, err := range tok.Chunks(line.String()) {
			if err != nil {
				t.Fatal(err)
			}
			got, chunks = append(got, chunk...), chunks+1
		}
		if chunks < 10 {
			t.Fatalf("seed %d: %d chunks are too few to show anything", seed, chunks)
		}
		if !slices.Equal(got, tok.Tokenize(line.String())) {
			t.Errorf("seed %d: Chunks and Tokenize differ", seed)
		}
	}
}

func TestNumeralsReadWhatIsSpelt(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	tok := newTokenizer(t, ipadic.Dictionary(), filter.Numerals())
	for range 2000 {
		var text string
		var value int64
		for _, large := range []string{"兆", "億", "万", ""} {
			var group string
			for _, small := range []string{"千", "百", "十", ""} {
				digit := random.IntN(2) * random.IntN(10)
				if value = value*10 + int64(digit); digit > 0 {
					group += string([]rune("〇１２３４５６７８９")[digit]) + small
				}
			}
			if group != "" {
				text += group + large
			}
		}
		if got := terms(tok.Tokenize(text + "円")); value > 0 && got != strconv.FormatInt(value, 10)+" 円" {
			t.Errorf("%s: got %s, want %d", text, got, value)
		}
	}
}

func TestNoChangeNoAllocation(t *testing.T) {
	const text = "ネコ go 2026 ねこ 々"
	plain := newTokenizer(t, ipadic.Dictionary()).Tokenize(text)
	for i, f := range everyFilter() {
		settled := f(text, slices.Clone(plain))
		tokens := slices.Clone(settled)
		if n := testing.AllocsPerRun(10, func() { f(text, append(tokens[:0], settled...)) }); n > 0 {
			t.Errorf("filter %d allocates %v times", i, n)
		}
	}
}

func FuzzFilters(f *testing.F) {
	for _, text := range []string{"1,000.5万〇", "ゞ部分々々\xff", "ーっヺャンｯ"} {
		f.Add(text)
	}
	tok := newTokenizer(f, ipadic.Dictionary(), everyFilter()...)
	f.Fuzz(func(t *testing.T, text string) {
		end := 0
		for _, token := range tok.Tokenize(text) {
			if token.Start < end || token.Surface != text[token.Start:token.End] || token.Term == "" {
				t.Fatalf("%q at %d has the term %q", token.Surface, token.Start, token.Term)
			}
			end = token.End
		}
	})
}

func BenchmarkFilters(b *testing.B) {
	text := strings.Repeat("二千二十六年、私は時々東京のサーバーを見に行った。", 40)
	plain := newTokenizer(b, ipadic.Dictionary()).Tokenize(text)
	names := strings.Fields("Numerals DropPOS Lemma IterationMarks FoldWidth Lower Stop StopWords Stem Katakana Hiragana Romaji")
	for i, f := range everyFilter() {
		b.Run(names[i], func(b *testing.B) {
			tokens := slices.Clone(plain)
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				f(text, append(tokens[:0], plain...))
			}
		})
	}
}

package format_test

import (
	"io"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/kugiri-nlp/kugiri/corpora"
	"github.com/kugiri-nlp/kugiri/tokenizer/format"
)

func TestCoNLLU(t *testing.T) {
	var got strings.Builder
	w := format.NewWriter(&got, newTokenizer(t), format.CoNLLU())
	w.Split = corpora.FirstSentence
	for _, line := range []string{"", "\u3000\t", " 勉強した。猫\u3000_\t犬"} {
		if err := w.WriteLine(line); err != nil {
			t.Fatal(err)
		}
	}
	want := `# text = 勉強した。
1	勉強	勉強	VERB	名詞-サ変接続	_	_	_	_	Reading=ベンキョウ|SpaceAfter=No
2	し	する	AUX	動詞-自立	_	_	_	_	Reading=シ|SpaceAfter=No
3	た	た	AUX	助動詞	_	_	_	_	Reading=タ|SpaceAfter=No
4	。	。	PUNCT	記号-句点	_	_	_	_	Reading=。|SpaceAfter=No

# text = 猫　_ 犬
1	猫	猫	NOUN	名詞-一般	_	_	_	_	Reading=ネコ
2	_	_	SYM	名詞-サ変接続	_	_	_	_	_
3	犬	犬	NOUN	名詞-接尾-一般	_	_	_	_	Reading=ケン

`
	if err := w.Flush(); err != nil || got.String() != want {
		t.Errorf("got %v and\n%s\nwant\n%s", err, &got, want)
	}
}

// The reader checks the columns, the IDs, and that the words spell the text.
func FuzzCoNLLU(f *testing.F) {
	for _, text := range []string{"", "#猫\t_|\x00\x1c\xff\xe3\x81\u2028!\u0085!\u00a0\r\n犬\u3000", strings.Repeat("東京に 行く", 3000)} {
		f.Add(text)
	}
	tk := newTokenizer(f)
	f.Fuzz(func(t *testing.T, text string) {
		var b strings.Builder
		write(t, &b, tk, format.CoNLLU(), text)
		out := b.String()
		unsafe := func(r rune) bool {
			return r != '\t' && r != '\n' && unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp)
		}
		if !utf8.ValidString(out) || strings.ContainsFunc(out, unsafe) || strings.Contains(out, "\t\t") ||
			(out == "") != (strings.TrimSpace(text) == "") {
			t.Fatalf("wrote %q", out)
		}
		_, uncommented, _ := strings.Cut(out, "\n")
		for _, file := range []string{out, uncommented} {
			for s, err := range corpora.ReadCoNLLU(strings.NewReader(file)) {
				if err != nil || len(strings.Fields(s.Text)) != len(strings.Fields(text)) {
					t.Fatalf("%q reads as %q, %v", file, s.Text, err)
				}
			}
		}
	})
}

func BenchmarkCoNLLU(b *testing.B) {
	const line = "彼女は東京の大学で日本語を勉強している。"
	w := format.NewWriter(io.Discard, newTokenizer(b), format.CoNLLU())
	b.SetBytes(int64(len(line)))
	b.ReportAllocs()
	for b.Loop() {
		if err := w.WriteLine(line); err != nil {
			b.Fatal(err)
		}
	}
}

package tokenizer_test

import (
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/triestore"
)

const ipadicSpaces = " \t\v\n"

// checkCover checks that the tokens are slices of text, in order, with nothing
// but spaces left out.
func checkCover(t *testing.T, text string, tokens []tokenizer.Token) {
	t.Helper()
	end := 0
	for _, tok := range tokens {
		if tok.Start < end || tok.End <= tok.Start || text[tok.Start:tok.End] != tok.Surface ||
			strings.Trim(text[end:tok.Start], ipadicSpaces) != "" {
			t.Fatalf("%.200q: after %d comes %q at [%d,%d)", text, end, tok.Surface, tok.Start, tok.End)
		}
		end = tok.End
	}
	if strings.Trim(text[end:], ipadicSpaces) != "" {
		t.Fatalf("%.200q: the text after %d is lost", text, end)
	}
}

func checkProperties(t *testing.T, tokenizers []*tokenizer.Tokenizer, text string) {
	t.Helper()
	want := tokenizers[0].Tokenize(text)
	checkCover(t, text, want)
	for i, other := range tokenizers {
		var got []tokenizer.Token
		for chunk, err := range other.Chunks(text) {
			if err != nil {
				t.Fatal(err)
			}
			got = append(got, chunk...)
		}
		if !slices.Equal(got, want) {
			t.Fatalf("%q: tokenizer %d gives other tokens", text, i)
		}
	}
	whole := tokensByLine(t, tokenizers[0], strings.NewReader(text))
	if !slices.EqualFunc(whole, tokensByLine(t, tokenizers[0], iotest.OneByteReader(strings.NewReader(text))), slices.Equal) {
		t.Fatalf("%q: the tokens depend on how it is read", text)
	}
}

func tokensByLine(t *testing.T, tk *tokenizer.Tokenizer, r io.Reader) (all [][]tokenizer.Token) {
	t.Helper()
	for line, err := range tk.Lines(r) {
		if err != nil {
			t.Fatal(err)
		}
		checkCover(t, line.Text, line.Tokens)
		all = append(all, line.Tokens)
	}
	return all
}

func onEveryTrie(tb testing.TB) (all []*tokenizer.Tokenizer) {
	tb.Helper()
	for _, kind := range triestore.Kinds() {
		all = append(all, newTokenizer(tb, tokenizer.WithTrie(kind)))
	}
	return all
}

func randomBytes(rng *rand.Rand) string {
	pieces := strings.Split("東京都|に|住む|も|もも|ガイド|ｶﾞ|ー|三|〇|12|ab|Ω|я|。|…|𠮷|🧦|\u3099|\u3000| |\t|\n|\r|\x00|\xff|\xe3\x81|\xed\xa0\x80|\uffff|\ufffd", "|")
	var b []byte
	for range rng.IntN(30) {
		switch piece := pieces[rng.IntN(len(pieces))]; rng.IntN(20) {
		case 0:
			b = append(b, byte(rng.Uint32()))
		case 1:
			b = append(b, strings.Repeat(piece, rng.IntN(300))...)
		default:
			b = append(b, piece...)
		}
	}
	return string(b)
}

func TestAnyBytes(t *testing.T) {
	tokenizers, rng := onEveryTrie(t), rand.New(rand.NewPCG(7, 8))
	for range 1000 {
		checkProperties(t, tokenizers, randomBytes(rng))
	}
}

func FuzzTokenize(f *testing.F) {
	tokenizers, rng := onEveryTrie(f), rand.New(rand.NewPCG(9, 10))
	for range 10 {
		f.Add(randomBytes(rng))
	}
	f.Fuzz(func(t *testing.T, text string) { checkProperties(t, tokenizers, text) })
}

package mecab

import (
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/kugiri-nlp/kugiri/dict/ipadic"
	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/tokenizer/format"
)

func TestTheFirstValueStands(t *testing.T) {
	s := NewSettings(map[string]string{"a": "flag", "b": ""})
	if err := s.AddRC("mecabrc", "a = rc\nb = rc\nc = rc\nnbest = 2\ndicdir = $(rcpath)/dic\n"); err != nil {
		t.Fatal(err)
	}
	if err := s.AddDicrc("c = dicrc\nd = dicrc\nd = again\noutput = victim\n"); err != nil {
		t.Fatal(err)
	}
	for key, want := range map[string]string{"a": "flag", "b": "", "c": "rc", "d": "dicrc", "nbest": "1", DicDir: "./dic", Output: ""} {
		if s[key] != want {
			t.Errorf("%s is %q, want %q", key, s[key], want)
		}
	}
}

func TestTemplates(t *testing.T) {
	for _, c := range []struct {
		flags  map[string]string
		want   format.Templates
		custom bool
	}{
		{map[string]string{EONFormat: "s"}, format.Templates{Node: defaultNode, Unknown: defaultNode, EOS: defaultEOS, EON: "s"}, false},
		{map[string]string{NodeFormat: "f"}, format.Templates{Node: "f", Unknown: "f", EOS: defaultEOS}, true},
		{map[string]string{FormatType: "x", "node-format-x": "n", BOSFormat: "b"}, format.Templates{Node: "n", OmitUnknown: true}, true},
	} {
		if got, custom := NewSettings(c.flags).Templates(); got != c.want || custom != c.custom {
			t.Errorf("%v gives %+v, %v", c.flags, got, custom)
		}
	}
}

func TestSentence(t *testing.T) {
	var s Sentence
	for _, line := range []string{"ab", "\tx", "c d\t*,\"e,f\"\tg"} {
		if s.Add(line) {
			t.Fatalf("%q ends the sentence", line)
		}
	}
	want := tokenizer.Constraints{
		Cuts: []int{2, 5}, Words: []tokenizer.FixedWord{{Start: 2, End: 5, Features: []string{"*", "e,f"}}}, SpacesAsMeCab: true,
	}
	if text, got := s.Take(); text != "abc d" || !reflect.DeepEqual(got, want) || s.Size() != 0 {
		t.Errorf("got %q, %+v", text, got)
	}
}

// Whatever the constraints, the words are the text's, in order, and only spaces are lost.
func FuzzSentence(f *testing.F) {
	for _, seed := range []string{"犬 \n東\n京", "a\n \t記号\nbc", "a \nbcd\t名詞\n \n ヴ\t\"", "か\n゙\tx"} {
		f.Add(seed)
	}
	tok, err := tokenizer.New(ipadic.Dictionary())
	if err != nil {
		f.Fatal(err)
	}
	f.Fuzz(func(t *testing.T, input string) {
		var s Sentence
		for line := range strings.SplitSeq(input, "\n") {
			s.Add(line)
		}
		text, c := s.Take()
		l, err := tok.Lattice(text, c)
		if err != nil {
			if utf8.ValidString(input) {
				t.Fatal(err)
			}
			return // Two lines may hold the halves of one character.
		}
		for path := range l.Paths(1) {
			done := 0
			for _, token := range append(path.Tokens, tokenizer.Token{Start: len(text), End: len(text)}) {
				if token.Start < done || strings.Trim(text[done:token.Start], " \vÐ\r") != "" {
					t.Fatalf("%q: a word starts at %d, after one that ends at %d", text, token.Start, done)
				}
				done = token.End
			}
		}
	})
}

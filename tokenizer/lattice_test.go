package tokenizer_test

import (
	"errors"
	"fmt"
	"log"
	"strings"
	"testing"

	"github.com/kugiri-nlp/kugiri/dict/ipadic"
	"github.com/kugiri-nlp/kugiri/tokenizer"
)

func TestModes(t *testing.T) {
	for _, c := range []struct {
		mode       tokenizer.Mode
		text, want string
	}{
		{tokenizer.Normal, "関西国際空港", "関西国際空港@0"},
		{tokenizer.Search, "関西国際空港", "関西@0 国際@6 空港@12"},
		{tokenizer.Search, "シニアソフトウェアエンジニア", "シニア@0 ソフトウェア@9 エンジニア@27"},
		{tokenizer.Search, "ヌポモ", "ヌポモ@0"},
		{tokenizer.Extended, "ヌポモ", "ヌ@0 ポ@3 モ@6"},
		{tokenizer.Extended, "日本経済新聞 ab", "日本@0 経済@6 新聞@12 a@19 b@20"},
	} {
		if got := cuts(newTokenizer(t, tokenizer.WithMode(c.mode)).Tokenize(c.text)); got != c.want {
			t.Errorf("%s in %s mode gives %s, want %s", c.text, c.mode, got, c.want)
		}
	}
	if got := cuts(withUser(t, "東京国際映画祭", tokenizer.WithMode(tokenizer.Search)).Tokenize("東京国際映画祭")); got != "東京国際映画祭@0" {
		t.Errorf("search mode splits a user's word into %s", got)
	}
	if _, err := tokenizer.New(ipadic.Dictionary(), tokenizer.WithMode("fast")); err == nil {
		t.Error("an unknown mode is accepted")
	}
}

func TestALatticeThatNeverConverges(t *testing.T) {
	tk, text := newTokenizer(t, tokenizer.WithMaxNodes(5000)), strings.Repeat("も", 100_000)
	var last error
	for _, err := range tk.Chunks(text) {
		last = err
	}
	if !errors.Is(last, tokenizer.ErrTooLarge) {
		t.Errorf("Chunks ends with the error %v", last)
	}
	checkCover(t, text, tk.Tokenize(text))
	for _, err := range tk.Chunks(strings.Repeat("青い傘を駅で借りた", 10_000)) {
		if err != nil {
			t.Fatalf("ordinary text meets the limit: %v", err)
		}
	}
}

func ExampleTokenizer_Compounds() {
	t, err := tokenizer.New(ipadic.Dictionary(), tokenizer.WithMode(tokenizer.Search))
	if err != nil {
		log.Fatal(err)
	}
	for _, c := range t.Compounds("関西国際空港へ行く") {
		fmt.Println(c.Whole.Surface, len(c.Parts), c.Parts[2].Surface)
	}
	// Output: 関西国際空港 3 空港
}

func ExampleTokenizer_Lattice() {
	t, err := tokenizer.New(ipadic.Dictionary())
	if err != nil {
		log.Fatal(err)
	}
	l, err := t.Lattice("外国人参政権", tokenizer.Constraints{Cuts: []int{len("外国")}})
	if err != nil {
		log.Fatal(err)
	}
	for path := range l.Paths(2) {
		for _, tok := range path.Tokens {
			fmt.Print(tok.Surface, " ")
		}
		fmt.Println(path.Cost)
	}
	for _, c := range l.Candidates(0.75 / 800) {
		if c.Probability > 0.1 {
			fmt.Printf("%s %.1f\n", c.Surface, c.Probability)
		}
	}
	// Output:
	// 外国 人参 政権 10964
	// 外国 人 参政 権 12402
	// 外国 1.0
	// 人 0.2
	// 人参 0.7
	// 参政 0.3
	// 政権 0.7
	// 権 0.3
}

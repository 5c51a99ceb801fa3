package filter_test

import (
	"fmt"
	"log"

	"github.com/kugiri-nlp/kugiri/dict/ipadic"
	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/tokenizer/filter"
)

func Example() {
	t, err := tokenizer.New(ipadic.Dictionary(), tokenizer.WithFilters(
		filter.Numerals(), filter.Lemma(), filter.Stop(), filter.Stem(filter.DefaultStemLength),
	))
	if err != nil {
		log.Fatal(err)
	}
	for _, tok := range t.Tokenize("そのサーバーを3万5千円で買った。") {
		fmt.Println(tok.Surface, tok.Term)
	}
	// Output:
	// サーバー サーバ
	// 3万5千 35000
	// 円 円
	// 買っ 買う
}

func ExampleRomaji() {
	t, err := tokenizer.New(ipadic.Dictionary(), tokenizer.WithFilters(filter.Romaji()))
	if err != nil {
		log.Fatal(err)
	}
	for _, tok := range t.Tokenize("抹茶を買った") {
		fmt.Print(tok.Term, " ")
	}
	// Output: matcha o kat ta
}

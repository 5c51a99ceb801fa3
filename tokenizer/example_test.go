package tokenizer_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/kugiri-nlp/kugiri/dict/ipadic"
	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/triestore"
)

func Example() {
	t, err := tokenizer.New(ipadic.Dictionary())
	if err != nil {
		log.Fatal(err)
	}
	for _, tok := range t.Tokenize("猫が魚を食べた") {
		fmt.Println(tok.Surface, tok.Start, tok.End, tok.POS(), tok.Lemma(), tok.Reading())
	}
	// Output:
	// 猫 0 3 [名詞 一般] 猫 ネコ
	// が 3 6 [助詞 格助詞 一般] が ガ
	// 魚 6 9 [名詞 一般] 魚 サカナ
	// を 9 12 [助詞 格助詞 一般] を ヲ
	// 食べ 12 18 [動詞 自立] 食べる タベ
	// た 18 21 [助動詞] た タ
}

func ExampleTokenizer_Append() {
	t, err := tokenizer.New(ipadic.Dictionary(), tokenizer.WithTrie(triestore.Xorshift))
	if err != nil {
		log.Fatal(err)
	}
	var buf []tokenizer.Token
	for _, line := range []string{"雨が降る", "青い傘を駅で借りた"} {
		buf = t.Append(buf[:0], line)
		for _, tok := range buf {
			if tok.HasPOS("名詞") {
				fmt.Println(tok.Surface)
			}
		}
	}
	// Output:
	// 雨
	// 傘
	// 駅
}

func ExampleTokenizer_Lines() {
	t, err := tokenizer.New(ipadic.Dictionary())
	if err != nil {
		log.Fatal(err)
	}
	for line, err := range t.Lines(strings.NewReader("雨が降る\r\n\r\nすもももももももものうち")) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(line.Number, len(line.Tokens))
	}
	// Output:
	// 1 3
	// 2 0
	// 3 7
}

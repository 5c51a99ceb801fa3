package triestore_test

import (
	"fmt"
	"log"

	"github.com/kugiri-nlp/kugiri/triestore"
)

func Example() {
	trie, err := triestore.Build(triestore.LOUDS, []string{"東京都", "東", "京都", "東京"})
	if err != nil {
		log.Fatal(err)
	}
	text := "東京都に住む"
	for _, m := range trie.AppendPrefixes(nil, text) {
		fmt.Println(text[:m.Len])
	}
	// Output:
	// 東
	// 東京
	// 東京都
}

func ExampleLoad() {
	trie, err := triestore.Build(triestore.DoubleArray, []string{"tea", "ten", "to"})
	if err != nil {
		log.Fatal(err)
	}
	image, err := triestore.Marshal(trie) // to be written to a file, or embedded
	if err != nil {
		log.Fatal(err)
	}
	if trie, err = triestore.Load(image); err != nil {
		log.Fatal(err)
	}
	for key := range trie.ByPrefix("te") {
		fmt.Println(key)
	}
	// Output:
	// tea
	// ten
}

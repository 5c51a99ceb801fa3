package dict_test

import (
	"fmt"
	"log"
	"os"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/dict/ipadic"
)

func ExampleDictionary_Lookup() {
	for _, e := range ipadic.Dictionary().Lookup("東京") {
		fmt.Println(e.POS(), e.Reading(), e.Pronunciation())
	}
	// Output: [名詞 固有名詞 地域 一般] トウキョウ トーキョー
}

func ExampleDictionary_ByPrefix() {
	for surface, e := range ipadic.Dictionary().ByPrefix("形態") {
		fmt.Println(surface, e.Reading())
	}
	// Output:
	// 形態 ケイタイ
	// 形態素 ケイタイソ
}

func ExampleDictionary_ByLemma() {
	for surface, e := range ipadic.Dictionary().ByLemma("食べる") {
		if e.ConjugationForm() == "仮定形" {
			fmt.Println(surface + "ば")
		}
	}
	// Output: 食べれば
}

func ExampleDictionary_WithSchema() {
	// Take IPAdic's ninth column, the pronunciation, for the reading.
	d, err := ipadic.Dictionary().WithSchema("pos,-,-,-,-,-,lemma,-,reading")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(d.Lookup("東京")[0].Reading())
	// Output: トーキョー
}

func ExampleDictionary_Info() {
	info := ipadic.Dictionary().Info()
	fmt.Println(info.Entries, "entries,", info.RightIDs, "x", info.LeftIDs, "connections")
	// Output: 392127 entries, 1316 x 1316 connections
}

func ExampleDictionary_Check() {
	image, err := os.ReadFile("testdata/format1.kgd")
	if err != nil {
		log.Fatal(err)
	}
	image[len(image)/2]++
	d, err := dict.Load(image) // Loading reads only the header.
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(d.Check())
	// Output: damaged dictionary image: section "CHAR" fails its checksum
}

func ExampleDictionary_Export() {
	d, err := dict.Open("testdata/format1.kgd")
	if err != nil {
		log.Fatal(err)
	}
	dir, err := os.MkdirTemp("", "sources")
	if err == nil {
		err = d.Export(dir)
	}
	if err == nil {
		d, err = dict.Build(dir)
	}
	fmt.Println(d.Len(), err, os.RemoveAll(dir))
	// Output: 18 <nil> <nil>
}

package kugiribleve_test

import (
	"fmt"
	"log"

	"github.com/blevesearch/bleve/v2"

	kugiribleve "github.com/kugiri-nlp/kugiri/integrations/bleve"
)

func Example() {
	mapping := bleve.NewIndexMapping()
	mapping.DefaultAnalyzer = kugiribleve.Mixed
	index, err := bleve.NewMemOnly(mapping)
	if err != nil {
		log.Fatal(err)
	}
	if err := index.Index("trip", map[string]string{"text": "関西国際空港で寿司を食べた。\nThen I was running."}); err != nil {
		log.Fatal(err)
	}

	request := bleve.NewSearchRequest(bleve.NewMatchQuery("空港 食べる run"))
	request.Highlight = bleve.NewHighlight()
	result, err := index.Search(request)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Hits[0].Fragments["text"][0])
	// Output:
	// 関西国際<mark>空港</mark>で寿司を<mark>食べ</mark>た。
	// Then I was <mark>running</mark>.
}

func Example_settings() {
	mapping := bleve.NewIndexMapping()
	err := mapping.AddCustomAnalyzer("places", map[string]any{
		"type":       kugiribleve.Japanese,
		"compounds":  true,
		"stop_words": []string{"国際"},
	})
	if err != nil {
		log.Fatal(err)
	}
	tokens, err := mapping.AnalyzeText("places", []byte("関西国際空港"))
	if err != nil {
		log.Fatal(err)
	}
	for _, token := range tokens {
		fmt.Println(token.Position, string(token.Term))
	}
	// Output:
	// 1 関西国際空港
	// 1 関西
	// 3 空港
}

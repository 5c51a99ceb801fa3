package config_test

import (
	"encoding/json"
	"fmt"
	"log"

	"github.com/kugiri-nlp/kugiri/tokenizer/config"
)

func Example() {
	var c config.Config
	if err := json.Unmarshal([]byte(`{"mode": "search", "lemma": true, "stop": true}`), &c); err != nil {
		log.Fatal(err)
	}
	t, err := c.New()
	if err != nil {
		log.Fatal(err)
	}
	for _, tok := range t.Tokenize("関西国際空港で食べた") {
		fmt.Println(tok.Term)
	}
	// Output:
	// 関西
	// 国際
	// 空港
	// 食べる
}

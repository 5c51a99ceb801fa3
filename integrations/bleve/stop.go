package kugiribleve

import (
	"slices"
	"strings"

	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/tokenizer/config"
	"github.com/kugiri-nlp/kugiri/tokenizer/filter"
)

// newStop returns [filter.Stop], except that an English word goes by its spelling
// and not by its tag: "like" must not be dropped in one place and sought in another.
// A word in capitals, such as IT or WHO, stays.
func newStop() tokenizer.Filter {
	byTag := config.Config{Lemma: true, FoldWidth: true, Lower: true, Stop: true}.Filters()
	fold := config.Config{FoldWidth: true}.Filters()
	listed := map[string]bool{}
	for _, word := range filter.DefaultStopWords() {
		listed[word] = true
	}
	return func(text string, tokens []tokenizer.Token) []tokenizer.Token {
		one := make([]tokenizer.Token, 1)
		return slices.DeleteFunc(tokens, func(tok tokenizer.Token) bool {
			if one[0] = tok; isJapanese(tok.Surface) || isBound(text, tok) {
				return len(apply(byTag, text, one)) == 0
			}
			word := apply(fold, text, one)[0].Term
			return listed[strings.ToLower(word)] && (len(word) == 1 || word != strings.ToUpper(word))
		})
	}
}

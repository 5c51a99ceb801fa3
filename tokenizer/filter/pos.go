package filter

import (
	"slices"
	"strings"

	"github.com/kugiri-nlp/kugiri/internal/lexicon"
	"github.com/kugiri-nlp/kugiri/tokenizer"
)

// KeepPOS keeps only the tokens that have one of the parts of speech. Each is
// written with "-" between its levels, and covers all that lies below it:
// "名詞-固有名詞" matches 名詞,固有名詞,地域,一般.
func KeepPOS(pos ...string) tokenizer.Filter {
	set := newPOSSet(pos)
	return drop(func(t *tokenizer.Token) bool { return !set.matches(t) })
}

// DropPOS drops the tokens that [KeepPOS] would keep.
func DropPOS(pos ...string) tokenizer.Filter { return drop(newPOSSet(pos).matches) }

// A posSet holds parts of speech, each as its levels, under their first level.
type posSet map[string][][]string

func newPOSSet(pos []string) posSet {
	set := posSet{}
	for _, name := range pos {
		levels := strings.Split(name, "-")
		// Entries omit the placeholders that MeCab's output shows.
		if levels = slices.DeleteFunc(levels, func(level string) bool { return level == "*" }); len(levels) > 0 {
			set[levels[0]] = append(set[levels[0]], levels)
		}
	}
	return set
}

func (s posSet) matches(t *tokenizer.Token) bool {
	for class := range lexicon.Word(t.Entry).POS() {
		return slices.ContainsFunc(s[class], func(levels []string) bool { return t.HasPOS(levels...) })
	}
	return false
}

func drop(unwanted func(*tokenizer.Token) bool) tokenizer.Filter {
	return func(_ string, tokens []tokenizer.Token) []tokenizer.Token {
		kept := tokens[:0]
		for i := range tokens {
			if !unwanted(&tokens[i]) {
				kept = append(kept, tokens[i])
			}
		}
		return kept
	}
}

package config

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/triestore"
)

// An Error is a field with a value that it cannot take.
type Error struct {
	Field   string // by its JSON name
	Problem string // the rest of a sentence that starts with the field
}

func (e *Error) Error() string { return e.Field + " " + e.Problem }

// Check returns the first faulty field as an [*Error]. It opens no dictionary, and
// so does not read UserEntries.
func (c Config) Check() error {
	if c.MaxGroupingSize < 0 {
		return &Error{"max_grouping_size", "must not be negative"}
	}
	return cmp.Or(
		checkChoice("lang", c.Lang, tokenizer.Auto, tokenizer.Japanese, tokenizer.English, tokenizer.Mixed),
		checkChoice("trie", c.Trie, triestore.Kinds()...),
		checkChoice("mode", c.Mode, tokenizer.Normal, tokenizer.Search, tokenizer.Extended),
		checkChoice("normalize", c.Normalize, tokenizer.Compose, tokenizer.NFKC, tokenizer.Verbatim),
		checkPOS("keep_pos", c.KeepPOS),
		checkPOS("drop_pos", c.DropPOS),
		checkChoice("reading", c.Reading, katakana, hiragana, romaji),
	)
}

func checkChoice[T ~string](field string, value T, choices ...T) error {
	if value == "" || slices.Contains(choices, value) {
		return nil
	}
	names := make([]string, len(choices))
	for i, choice := range choices {
		names[i] = string(choice)
	}
	return &Error{field, fmt.Sprintf("%.60q is unknown: choose from %s", value, strings.Join(names, ", "))}
}

func checkPOS(field string, names []string) error {
	for _, name := range names {
		if slices.Contains(strings.Split(name, "-"), "") {
			return &Error{field, fmt.Sprintf("takes parts of speech such as 名詞-固有名詞 and 動詞, not %.60q", name)}
		}
	}
	return nil
}

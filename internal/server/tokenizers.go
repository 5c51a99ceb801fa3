package server

import (
	"encoding/json"
	"fmt"
	"net/http"
	"sync"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/tokenizer/config"
)

// maxTokenizers bounds the cache, since each holds its own fitted user words.
const maxTokenizers = 32

// tokenizers holds those made for one set of user dictionaries, by their options.
// Fitting a large user dictionary takes far longer than a request.
type tokenizers struct {
	extras     config.Extras
	defaultKey string
	standard   *tokenizer.Tokenizer

	mu     sync.Mutex
	others map[string]func() (*tokenizer.Tokenizer, error)
}

func newTokenizers(s *Settings, user []*dict.User) (t *tokenizers, err error) {
	t = &tokenizers{
		extras:     config.Extras{Dictionary: s.Dictionary, User: user, Options: []tokenizer.Option{tokenizer.WithMaxNodes(s.MaxNodes)}},
		defaultKey: keyOf(s.Defaults),
		others:     map[string]func() (*tokenizer.Tokenizer, error){},
	}
	t.standard, err = s.Defaults.NewWith(t.extras)
	return t, err
}

func keyOf(c config.Config) string {
	key, _ := json.Marshal(c) // which is plain data
	return string(key)
}

// get makes a tokenizer once, however many requests ask for it together.
func (t *tokenizers) get(c config.Config) (*tokenizer.Tokenizer, error) {
	key := keyOf(c)
	switch {
	case key == t.defaultKey:
		return t.standard, nil
	case len(key) > len(t.defaultKey)+maxOptions:
		return nil, refusal{http.StatusRequestEntityTooLarge, fmt.Errorf("user_entries and stop_words are past the limit of %d bytes; give them to the server with -u and --stop-words", maxOptions)}
	case len(c.KeepPOS)+len(c.DropPOS) > maxPOS || c.MaxGroupingSize > maxGrouping:
		return nil, refusal{http.StatusBadRequest, fmt.Errorf("the limits are %d parts of speech, and a max_grouping_size of %d", maxPOS, maxGrouping)}
	}
	t.mu.Lock()
	build := t.others[key]
	if build == nil {
		for other := range t.others { // in random order
			if len(t.others) < maxTokenizers {
				break
			}
			delete(t.others, other)
		}
		build = sync.OnceValues(func() (*tokenizer.Tokenizer, error) { return c.NewWith(t.extras) })
		t.others[key] = build
	}
	t.mu.Unlock()
	return build()
}

package kugiribeam

import (
	"encoding/json"
	"fmt"
	"slices"
	"sync"
	"unicode/utf8"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"

	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/tokenizer/config"
)

// tokenizers belongs to the process, because Beam makes a new copy of a function
// for each thread and each stage, and building a trie can take seconds.
var tokenizers = &cache{build: config.Config.New}

// A cache holds a tokenizer for each config. It never drops one: a pipeline's
// configs are fixed when it is built.
type cache struct {
	build func(config.Config) (*tokenizer.Tokenizer, error)

	mu    sync.Mutex
	built map[string]func() (*tokenizer.Tokenizer, error)
}

// get takes settings from [encodeSettings].
func (c *cache) get(settings string) (*tokenizer.Tokenizer, error) {
	c.mu.Lock()
	once := c.built[settings]
	if once == nil {
		once = sync.OnceValues(func() (*tokenizer.Tokenizer, error) {
			var decoded config.Config
			if err := json.Unmarshal([]byte(settings), &decoded); err != nil {
				return nil, fmt.Errorf("reading the transform's config: %w", err)
			}
			return c.build(decoded)
		})
		if c.built == nil {
			c.built = map[string]func() (*tokenizer.Tokenizer, error){}
		}
		c.built[settings] = once
	}
	c.mu.Unlock()
	return once()
}

// encodeSettings returns a config in the form that travels, once that form has
// made a tokenizer just as it will on a worker.
func encodeSettings(c config.Config) (string, error) {
	// JSON would turn bad bytes into U+FFFD, and the words would silently not match.
	for _, field := range []struct {
		name  string
		texts []string
	}{
		{"user_entries", []string{c.UserEntries}}, {"keep_pos", c.KeepPOS}, {"drop_pos", c.DropPOS}, {"stop_words", c.StopWords},
	} {
		if slices.ContainsFunc(field.texts, func(text string) bool { return !utf8.ValidString(text) }) {
			return "", &config.Error{Field: field.name, Problem: "must be text in UTF-8"}
		}
	}
	encoded, err := json.Marshal(c)
	if err != nil {
		return "", err
	}
	settings := string(encoded)
	_, err = tokenizers.get(settings)
	return settings, err
}

// prepare checks the arguments that every analysing transform takes.
func prepare(s beam.Scope, c config.Config, col beam.PCollection) (settings string, lines beam.PCollection, err error) {
	if settings, err = encodeSettings(c); err != nil {
		return "", beam.PCollection{}, err
	}
	lines, err = asLines(s, col)
	return settings, lines, err
}

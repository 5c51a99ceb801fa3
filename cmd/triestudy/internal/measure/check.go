package measure

import (
	"fmt"
	"slices"

	"github.com/kugiri-nlp/kugiri/triestore"
)

// prefixLengths finds, by binary search, the keys that each text starts with.
func prefixLengths(keys, texts []string) [][]int {
	all := make([][]int, len(texts))
	for i, text := range texts {
		rest := keys
		for n := 1; n <= len(text); n++ {
			at, found := slices.BinarySearch(rest, text[:n])
			if rest = rest[at:]; found {
				all[i] = append(all[i], n)
			} else if len(rest) == 0 || len(rest[0]) < n || rest[0][:n] != text[:n] {
				break
			}
		}
	}
	return all
}

// check verifies every answer that will be timed, and that all the keys have
// ids of their own.
func check(t triestore.Trie, keys []string, q queries, wantLengths [][]int) error {
	taken := make([]bool, len(keys))
	for _, key := range keys {
		id, ok := t.Lookup(key)
		if !ok || id < 0 || id >= len(keys) || taken[id] {
			return fmt.Errorf("wrong answer: the key %q gives the id %d, %t", key, id, ok)
		}
		taken[id] = true
	}
	for _, miss := range q.misses {
		if _, ok := t.Lookup(miss); ok {
			return fmt.Errorf("wrong answer: it finds %q, which is no key", miss)
		}
	}
	var matches []triestore.Match
	for i, text := range q.texts {
		matches = t.AppendPrefixes(matches[:0], text)
		right := slices.EqualFunc(matches, wantLengths[i], func(m triestore.Match, length int) bool {
			id, _ := t.Lookup(text[:length])
			return m == triestore.Match{ID: id, Len: length}
		})
		if !right {
			return fmt.Errorf("wrong answer: the prefixes of %q are not %v", text, matches)
		}
	}
	return nil
}

package doublearray

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/kugiri-nlp/kugiri/internal/trie"
	"github.com/kugiri-nlp/kugiri/internal/trie/trietest"
)

// The contract is tested in package triestore. These tests reach what only
// large key sets use.

func kanjiKeys(n, maxChars int) []string {
	rng := rand.New(rand.NewPCG(3, 4))
	keys := make([]string, n)
	for i := range keys {
		for range 1 + rng.IntN(maxChars) {
			keys[i] += string(rune(0x4E00 + rng.IntN(700)*17))
		}
	}
	return keys
}

func TestShortcutsKeepShorterKeys(t *testing.T) {
	keys := trietest.Sorted(append(kanjiKeys(3*shortcutMinKeys, 3), "\xe4", "\xe5\x80", "a", "\xe6\x80a"))
	tr, err := Build(keys)
	if err != nil || tr.shortcuts == nil {
		t.Fatalf("Build gives no shortcuts; error %v", err)
	}
	trietest.Check(t, tr, keys)
}

func TestFarOffsets(t *testing.T) {
	keys := trietest.Sorted(append(kanjiKeys(30_000, 30), "\xf0", "\xf0far"))
	tr, err := BuildWithIDs(keys, func(i int) int { return 1<<31 - 1 - i })
	if err != nil {
		t.Fatal(err)
	}
	if _, u := tr.walk("\xf0"); u&isFar == 0 {
		t.Fatalf("%d units are too few to need a far offset", len(tr.units))
	}
	for i, key := range keys {
		if id, ok := tr.Lookup(key); !ok || id != 1<<31-1-i {
			t.Fatalf("Lookup(%q) = %d, %t", key, id, ok)
		}
	}
}

func BenchmarkAppendPrefixes(b *testing.B) {
	queries := kanjiKeys(200_000, 4)
	tr, err := Build(trietest.Sorted(queries))
	if err != nil {
		b.Fatal(err)
	}
	for _, shortcuts := range []*[shortcutCount]unit{nil, tr.shortcuts} {
		b.Run(fmt.Sprint("shortcuts=", shortcuts != nil), func(b *testing.B) {
			tr.shortcuts = shortcuts
			var matches []trie.Match
			for i := 0; b.Loop(); i++ {
				matches = tr.AppendPrefixes(matches[:0], queries[i%len(queries)])
			}
		})
	}
}

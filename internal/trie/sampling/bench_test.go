package sampling

import (
	"math/rand/v2"
	"testing"

	"github.com/kugiri-nlp/kugiri/internal/trie"
)

const benchKeys = 1 << 17

// words returns random words of 3 to 12 letters.
func words(seed uint64) []string {
	rng := rand.New(rand.NewPCG(seed, 0))
	keys := make([]string, benchKeys)
	for i := range keys {
		word := make([]byte, 3+rng.IntN(10))
		for j := range word {
			word[j] = 'a' + byte(rng.IntN(1+rng.IntN(26)))
		}
		keys[i] = string(word)
	}
	return keys
}

func BenchmarkStandard(b *testing.B)    { benchmarkSearch(b, standard) }
func BenchmarkAlternating(b *testing.B) { benchmarkSearch(b, alternating) }

func benchmarkSearch(b *testing.B, s sampler) {
	keys, others := words(1), words(2)
	tr := mustBuild(b, keys, s)
	b.Run("hit", func(b *testing.B) {
		for i := 0; b.Loop(); i++ {
			tr.Lookup(keys[i%benchKeys])
		}
	})
	b.Run("mostly miss", func(b *testing.B) {
		for i := 0; b.Loop(); i++ {
			tr.Lookup(others[i%benchKeys])
		}
	})
	b.Run("prefixes", func(b *testing.B) {
		var matches []trie.Match
		for i := 0; b.Loop(); i++ {
			matches = tr.AppendPrefixes(matches[:0], others[i%benchKeys])
		}
	})
}

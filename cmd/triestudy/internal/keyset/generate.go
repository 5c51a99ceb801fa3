package keyset

import (
	"fmt"
	"math/rand/v2"
)

// maxMillions bounds a generated set.
const maxMillions = 20

// fuketaSets returns those of Fuketa's sets of keys of one length that a name
// stands for: "fuketa" all of them, "digits4" a family, "digits4-30" one set.
func fuketaSets(name string) (sets []Set) {
	for _, family := range []struct {
		name, alphabet string
		length         int
	}{{"digits4", "0123456789", 4}, {"digits5", "0123456789", 5}, {"letters4", "abcdefghijklmnopqrstuvwxyz", 4}} {
		for percent := 10; percent <= 100; percent += 10 {
			own := fmt.Sprintf("%s-%d", family.name, percent)
			if name == "fuketa" || name == family.name || name == own {
				sets = append(sets, Set{Name: own, load: func() ([]string, error) {
					return fixedLength(family.alphabet, family.length, percent), nil
				}})
			}
		}
	}
	return sets
}

// fixedLength returns a seeded sample of all the strings of one length.
func fixedLength(alphabet string, length, percent int) []string {
	keys := []string{""}
	for range length {
		var longer []string
		for _, key := range keys {
			for _, c := range alphabet {
				longer = append(longer, key+string(c))
			}
		}
		keys = longer
	}
	rand.New(rand.NewPCG(1, uint64(percent))).Shuffle(len(keys), func(i, j int) { keys[i], keys[j] = keys[j], keys[i] })
	return keys[:len(keys)*percent/100]
}

func generatedSet(millions int) Set {
	return Set{Name: fmt.Sprintf("generated-%dm", millions), Huge: true, load: func() ([]string, error) {
		return wordLike(millions * 1_000_000), nil
	}}
}

// wordLike returns n distinct keys of two to seven syllables, of which the common
// ones are much commoner, so that the keys share prefixes as words do.
func wordLike(n int) []string {
	const consonants, vowels = "tnsrkmhdgbpyzwfj", "aiueo"
	rng := rand.New(rand.NewPCG(2, 3))
	skewed := func(letters string) byte { return letters[rng.IntN(1+rng.IntN(len(letters)))] }
	keys, seen := make([]string, 0, n), make(map[string]struct{}, n)
	var key []byte
	for len(keys) < n {
		key = key[:0]
		for range 2 + rng.IntN(6) {
			key = append(key, skewed(consonants), skewed(vowels))
		}
		if _, taken := seen[string(key)]; !taken {
			keys = append(keys, string(key))
			seen[keys[len(keys)-1]] = struct{}{}
		}
	}
	return keys
}

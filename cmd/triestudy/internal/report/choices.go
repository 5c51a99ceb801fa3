package report

import (
	"fmt"
	"slices"

	"github.com/kugiri-nlp/kugiri/cmd/triestudy/internal/result"
)

// storedKinds are the tuned structures, which a dictionary image can hold.
func storedKinds() []string { return []string{"double-array", "xorshift", "louds"} }

// least returns our row with the least measured cost, or a row of zeros.
func least(rows []result.Row, cost func(result.Row) float64) result.Row {
	var best result.Row
	for _, r := range rows {
		if !r.Peer && measured(cost(r)) && (best.Trie == "" || cost(r) < cost(best)) {
			best = r
		}
	}
	return best
}

func only(set *result.KeySet, kinds []string) []result.Row {
	return slices.DeleteFunc(built(set), func(r result.Row) bool { return !slices.Contains(kinds, r.Trie) })
}

// choices names the winner for each thing that a reader may want.
func choices(s *result.Study) []table {
	t := table{align: "lll", head: []string{"for", "choose", "measured"}}
	if fastest := fastestTokenizer(s.Tokenizing); fastest.Trie != "" {
		t.add("the fastest tokenizing from a stored trie", fastest.Trie,
			fmt.Sprintf("%s MB/s with %s", figure(fastest.MBPerSecond.Median), s.Tokenizing.Dictionary))
	}
	pick := func(want string, set *result.KeySet, rows []result.Row, cost func(result.Row) float64) {
		if r := least(rows, cost); r.Trie != "" {
			t.add(want, r.Trie, fmt.Sprintf("%s bytes a key and %s ns a hit on %s", figure(bytesPerKey(set, r)), figure(hitOf(r)), set.Name))
		}
	}
	for _, kind := range []struct{ name, keys string }{{"ipadic", "Japanese"}, {"wordnet", "English"}} {
		set := findSet(s, kind.name)
		stored := only(set, storedKinds())
		pick("the fastest stored trie of "+kind.keys+" words", set, stored, hitOf)
		pick("the smallest of those", set, stored, bytesOf)
		pick("the least product of size and time", set, stored, func(r result.Row) float64 { return bytesOf(r) * hitOf(r) })
	}
	full := findSet(s, "letters4-100")
	pick("the smallest trie of dense keys of one length", full, built(full), bytesOf)
	return []table{t}
}

func fastestTokenizer(t result.Tokenizing) result.TokenizingRow {
	var best result.TokenizingRow
	for _, r := range t.Rows {
		if r.Error == "" && slices.Contains(storedKinds(), r.Trie) && r.MBPerSecond.Median > best.MBPerSecond.Median {
			best = r
		}
	}
	return best
}

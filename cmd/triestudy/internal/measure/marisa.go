package measure

import (
	"bytes"
	"fmt"
	"os/exec"
	"slices"
	"strings"

	"github.com/kugiri-nlp/kugiri/cmd/triestudy/internal/result"
)

// marisa returns a row for marisa-trie with its default three tries, as its own
// benchmark reports it, or no row if that is not installed. The benchmark looks
// the keys up in the order given, so its hit time is comparable only when the
// queries are shuffled keys; it has no misses.
func marisa(keys []string, shuffled bool) []result.Row {
	path, err := exec.LookPath("marisa-benchmark")
	if err != nil || slices.ContainsFunc(keys, func(key string) bool { return strings.ContainsAny(key, "\t\n") }) {
		return nil // It would read what follows a tab as a weight.
	}
	input := shuffle(keys)
	cmd := exec.Command(path, "-N", "3", "-n", "3", "--print-time")
	cmd.Stdin = strings.NewReader(strings.Join(input, "\n") + "\n")
	out, err := cmd.Output()
	row := result.Row{Trie: "marisa", Peer: true, Error: fmt.Sprint("marisa-benchmark printed no figures: ", err)}
	for line := range bytes.Lines(out) {
		var buildNS, hitNS float64
		if _, err := fmt.Sscanf(strings.TrimSpace(string(line)), "3 %d %f %f", &row.Bytes, &buildNS, &hitNS); err == nil {
			row.Error, row.BuildMS = "", buildNS*float64(len(keys))/1e6
			if shuffled {
				row.Hit = spread([]float64{hitNS})
			}
			break
		}
	}
	return []result.Row{row}
}

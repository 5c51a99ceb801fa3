package louds

import (
	"os"
	"strings"
	"testing"

	"github.com/kugiri-nlp/kugiri/internal/testenv"
)

func TestWordNetFitsItsBudget(t *testing.T) {
	var keys []string
	for _, part := range []string{"noun", "verb", "adj", "adv"} {
		index, err := os.ReadFile(testenv.Path(t, "/usr/share/wordnet/index."+part, "wordnet-base"))
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(index)) {
			if key, _, _ := strings.Cut(line, " "); key != "" {
				keys = append(keys, key)
			}
		}
	}
	tr := mustBuild(t, keys)
	if tr.Len() != 147_306 || tr.Size() > 800_000 {
		t.Errorf("%d keys take %d bytes, want 147306 in at most 800000", tr.Len(), tr.Size())
	}
	for _, key := range keys {
		if _, ok := tr.Lookup(key); !ok {
			t.Fatalf("%q is missing", key)
		}
	}
}

package lattice

import (
	"os"
	"slices"
	"strings"
	"testing"
	"unsafe"

	"github.com/kugiri-nlp/kugiri/dict/ipadic"
	"github.com/kugiri-nlp/kugiri/internal/lexicon"
	"github.com/kugiri-nlp/kugiri/internal/testenv"
)

// variants returns IPAdic's model, and the same without each of its tricks in turn.
func variants(tb testing.TB) (names []string, models []*Model) {
	tb.Helper()
	m, err := NewModel(ipadic.Dictionary(), Config{})
	if err != nil || m.bounds == nil {
		tb.Fatalf("IPAdic has no bounds; error %v", err)
	}
	portable, unpruned := *m, *m
	portable.portable, unpruned.bounds = true, nil
	return []string{"default", "portable", "unpruned"}, []*Model{m, &portable, &unpruned}
}

func linesOf(tb testing.TB, path string) []string {
	tb.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return strings.Split(string(text), "\n")
}

func TestTheKernelAndPruningChangeNothing(t *testing.T) {
	lines := linesOf(t, "../corpora/variety-ja.txt")
	names, models := variants(t)
	for _, line := range append(lines, strings.Join(lines, ""), strings.Repeat("アイスも", 3000)) {
		want := bestPath(new(Viterbi), models[len(models)-1], line, settleEvery)
		for i, m := range models {
			if !slices.Equal(bestPath(new(Viterbi), m, line, settleEvery), want) {
				t.Fatalf("%s gives another path through %.60s", names[i], line)
			}
		}
	}
}

func TestTheLayoutThatTheKernelAssumes(t *testing.T) {
	var e lexicon.Entry
	got := []uintptr{unsafe.Sizeof(e), unsafe.Offsetof(e.Left), unsafe.Offsetof(e.Right), unsafe.Offsetof(e.Cost), unsafe.Offsetof(e.Links), unsafe.Sizeof(tip{})}
	if !slices.Equal(got, []uintptr{12, 0, 2, 4, 6, 16}) || rareRank != lexicon.BoundedRanks-1 {
		t.Errorf("the sizes and offsets are %v", got)
	}
}

func BenchmarkViterbi(b *testing.B) {
	lines := linesOf(b, testenv.Data(b, "ja/wikipedia.txt"))
	names, models := variants(b)
	for i, m := range models {
		b.Run(names[i], func(b *testing.B) {
			b.SetBytes(int64(len(strings.Join(lines, "\n"))))
			var v Viterbi
			for b.Loop() {
				for _, line := range lines {
					for v.Reset(m, line); v.Next(); {
						_ = v.Words()
					}
				}
			}
		})
	}
}

package corpora

import (
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

// naiveLines is the oracle.
func naiveLines(text string) []string {
	text = strings.TrimPrefix(text, "\xEF\xBB\xBF")
	text = strings.ReplaceAll(text, "\r\n", "\n")
	text = strings.ReplaceAll(text, "\r", "\n")
	if text == "" {
		return nil
	}
	return strings.Split(strings.TrimSuffix(text, "\n"), "\n")
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

// ragged reads random amounts, none included.
func ragged(r io.Reader) io.Reader {
	rng := rand.New(rand.NewPCG(3, 4))
	return readerFunc(func(p []byte) (int, error) {
		return r.Read(p[:min(len(p), rng.IntN(2<<rng.IntN(12)))])
	})
}

var splitters = map[string]func(io.Reader) io.Reader{
	"whole":         func(r io.Reader) io.Reader { return r },
	"one byte":      iotest.OneByteReader,
	"half":          iotest.HalfReader,
	"EOF with data": iotest.DataErrReader,
	"ragged":        ragged,
}

func allLines(t *testing.T, r *Reader) (lines []string) {
	t.Helper()
	for line, err := range r.Lines() {
		if err != nil {
			t.Fatal(err)
		}
		lines = append(lines, line)
	}
	return lines
}

// allBlocks reuses one buffer, and divides its blocks into lines.
func allBlocks(t *testing.T, r *Reader) (lines []string) {
	t.Helper()
	block, err := r.ReadBlock([]byte("stale"))
	for ; err == nil; block, err = r.ReadBlock(block) {
		text, ok := strings.CutSuffix(string(block), "\n")
		if !ok {
			t.Fatalf("block %.80q does not end a line", block)
		}
		lines = append(lines, strings.Split(text, "\n")...)
	}
	if err != io.EOF || len(block) > 0 { //nolint:errorlint // EOF must come bare.
		t.Fatalf("ended with %.80q, %v", block, err)
	}
	return lines
}

func checkAgainstNaive(t *testing.T, text string) {
	t.Helper()
	want := naiveLines(text)
	for name, split := range splitters {
		if got := allLines(t, NewReader(split(strings.NewReader(text)))); !slices.Equal(got, want) {
			t.Fatalf("Lines of %.80q, read %s:\n got %.80q\nwant %.80q", text, name, got, want)
		}
		if got := allBlocks(t, NewReader(split(strings.NewReader(text)))); !slices.Equal(got, want) {
			t.Fatalf("blocks of %.80q, read %s:\n got %.80q\nwant %.80q", text, name, got, want)
		}
	}
}

func TestRandomTexts(t *testing.T) {
	pieces := []string{"\n", "\r", "\r\n", "\uFEFF", "\xEF", "\xBB", "\xBF", "\x00", "\xFF", "a", "猫", " "}
	rng := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		var text strings.Builder
		for range rng.IntN(12) {
			text.WriteString(pieces[rng.IntN(len(pieces))])
		}
		checkAgainstNaive(t, text.String())
	}
}

func TestEndingsAtWindowEdges(t *testing.T) {
	for _, edge := range []int{blockSize, 2 * blockSize} {
		for n := edge - 2; n <= edge+1; n++ {
			line := strings.Repeat("0123456", edge)[:n]
			for _, tail := range []string{"", "\n", "\r", "\r\nb", "\r\r\n\n", "\n\uFEFF"} {
				checkAgainstNaive(t, line+tail)
			}
			checkAgainstNaive(t, "\uFEFF"+line+"\r\n"+line)
		}
	}
}

func FuzzReader(f *testing.F) {
	for _, seed := range []string{"", "\uFEFF", "\uFEFF\uFEFF", "\xEF\xBB", "a\r\r\n\nb", "\x00\xFF\n猫\r"} {
		f.Add(seed)
	}
	f.Fuzz(checkAgainstNaive)
}

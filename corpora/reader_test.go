package corpora

import (
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

func TestOpenPipeIsAnsweredAtOnce(t *testing.T) {
	var ready []string
	r := NewReader(readerFunc(func(p []byte) (int, error) {
		if len(ready) == 0 {
			t.Fatal("waited for input with a whole line in hand")
		}
		n := copy(p, ready[0])
		ready = ready[1:]
		return n, nil
	}))
	for _, step := range []struct {
		writes []string
		want   string
	}{
		{[]string{"\r"}, "\n"}, // shorter than a byte-order mark
		{[]string{"\n", "a\r"}, "a\n"},
		{[]string{"\nb\nc"}, "b\n"},
		{[]string{"d", "\r\n"}, "cd\n"},
		{[]string{"\n"}, "\n"},
	} {
		ready = step.writes
		if got, err := r.ReadBlock(nil); string(got) != step.want || err != nil {
			t.Fatalf("after %q: got %q, %v; want %q", step.writes, got, err, step.want)
		}
	}
}

func TestTextComesBeforeError(t *testing.T) {
	broken := fmt.Errorf("cut short: %w", io.EOF)
	for name, split := range splitters {
		r := NewReader(split(io.MultiReader(strings.NewReader("a\nb"), iotest.ErrReader(broken))))
		var got []string
		for line, err := range r.Lines() {
			got = append(got, fmt.Sprint(line, ",", err))
		}
		if want := []string{"a,<nil>", "b,<nil>", ",cut short: EOF"}; !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
		if _, err := r.ReadBlock(nil); !errors.Is(err, broken) {
			t.Errorf("%s: the next call gave %v, want the same error", name, err)
		}
	}
}

func TestStuckSource(t *testing.T) {
	r := NewReader(readerFunc(func([]byte) (int, error) { return 0, nil }))
	if _, err := r.ReadBlock(nil); !errors.Is(err, io.ErrNoProgress) {
		t.Errorf("got %v, want %v", err, io.ErrNoProgress)
	}
}

func TestBreakLosesNothing(t *testing.T) {
	r := NewReader(strings.NewReader("a\nb\nc\nd"))
	var got []string
	for range 2 {
		for line, err := range r.Lines() {
			if err != nil {
				t.Fatal(err)
			}
			got = append(got, line)
			break
		}
	}
	if got = append(got, allBlocks(t, r)...); !slices.Equal(got, []string{"a", "b", "c", "d"}) {
		t.Errorf("got %q", got)
	}
}

func TestBlocksAreFullAndReuseMemory(t *testing.T) {
	const line = "青い傘を駅で借りた。\n"
	r := NewReader(strings.NewReader(strings.Repeat(line, blockSize)))
	var block []byte
	allocs := testing.AllocsPerRun(10, func() {
		block, _ = r.ReadBlock(block)
		if len(block) <= blockSize-len(line) || len(block) > blockSize {
			t.Errorf("a block of %d bytes", len(block))
		}
	})
	if allocs > 0 {
		t.Errorf("%v allocations a block", allocs)
	}
}

func TestLongLineTakesTwiceItsSize(t *testing.T) {
	text := strings.Repeat("a", 16<<20)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	lines := allLines(t, NewReader(strings.NewReader(text)))
	runtime.ReadMemStats(&after)
	if !slices.Equal(lines, []string{text}) {
		t.Error("the line changed")
	}
	if ratio := float64(after.TotalAlloc-before.TotalAlloc) / float64(len(text)); ratio > 2.1 {
		t.Errorf("allocated %.2f times the line", ratio)
	}
}

func BenchmarkReader(b *testing.B) {
	for _, c := range []struct{ name, ending string }{{"LF", "\n"}, {"CRLF", "\r\n"}, {"one line", ""}} {
		text := strings.Repeat("駅前の本屋で雨宿りをしていたら、古い地図を見つけた。"+c.ending, 100_000)
		b.Run("ReadBlock/"+c.name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			var block []byte
			for b.Loop() {
				r := NewReader(strings.NewReader(text))
				for err := error(nil); err == nil; {
					block, err = r.ReadBlock(block)
				}
			}
		})
		b.Run("Lines/"+c.name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				for _, err := range NewReader(strings.NewReader(text)).Lines() {
					if err != nil {
						b.Fatal(err)
					}
				}
			}
		})
	}
}

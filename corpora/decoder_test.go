package corpora_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	"github.com/kugiri-nlp/kugiri/corpora"
	"github.com/kugiri-nlp/kugiri/internal/charset"
)

func encoded(t *testing.T, e charset.Encoding, text string) []byte {
	t.Helper()
	b, err := e.Encode(text)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func gzipped(t *testing.T, b []byte) []byte {
	t.Helper()
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	if _, err := w.Write(b); errors.Join(err, w.Close()) != nil {
		t.Fatal(err)
	}
	return packed.Bytes()
}

func TestDecoderGivesCleanText(t *testing.T) {
	// In EUC-JP the first line alone is also valid UTF-8.
	const japanese, western = "2012年\n東京〜大阪は−3度です。\r\n青い傘を駅で借りた", "café “au lait”\nnaïve résumé\n"
	far := strings.Repeat("plain ASCII for a long while\n", 30_000)
	check := func(name string, input []byte, want string) {
		readers := []io.Reader{bytes.NewReader(input), bytes.NewReader(gzipped(t, input)), iotest.DataErrReader(bytes.NewReader(input))}
		if len(input) < 1000 {
			readers = append(readers, iotest.OneByteReader(bytes.NewReader(input)))
		}
		for i, r := range readers {
			if got, err := io.ReadAll(corpora.NewDecoder(r)); err != nil || string(got) != want {
				t.Errorf("%s, reader %d: ...%q, %v", name, i, got[max(0, len(got)-80):], err)
			}
		}
	}
	for _, e := range []charset.Encoding{charset.UTF8, charset.ShiftJIS, charset.EUCJP, charset.ISO2022JP, charset.UTF16LE, charset.UTF16BE} {
		check(e.String(), encoded(t, e, japanese), japanese)
		check(e.String()+" far in", encoded(t, e, far+japanese), far+japanese)
	}
	for _, e := range []charset.Encoding{charset.UTF8, charset.UTF16LE, charset.UTF16BE} {
		check(e.String()+" with a mark", encoded(t, e, "\uFEFF"+japanese), japanese)
	}
	check("Windows-1252", encoded(t, charset.Windows1252, western), western)
	for _, text := range []string{"", "a", "猫\x00犬\n", "a\x00b\n", "猫が\xff好きです\n", strings.Repeat("\x1b[1mbold\x1b[0m\n", 9000) + "猫"} {
		check("as it is", []byte(text), text)
	}
}

func TestDecoderAnswersAnOpenPipe(t *testing.T) {
	in, feed := io.Pipe()
	defer feed.Close()
	lines := corpora.NewReader(corpora.NewDecoder(in))
	for _, line := range []string{"a\n", "b\n", "猫が好きです\n", "犬\n"} {
		go func(b []byte) { _, _ = feed.Write(b) }(encoded(t, charset.ShiftJIS, line))
		if got, err := lines.ReadBlock(nil); string(got) != line {
			t.Fatalf("got %q, %v; want %q", got, err, line)
		}
	}
}

func TestDecoderRefusals(t *testing.T) {
	for seed := range byte(20) {
		noise := make([]byte, 600<<(seed%8))
		_, _ = rand.NewChaCha8([32]byte{seed}).Read(noise)
		if _, err := io.ReadAll(corpora.NewDecoder(bytes.NewReader(noise))); !errors.Is(err, corpora.ErrBinary) {
			t.Errorf("%d random bytes give the error %v", len(noise), err)
		}
	}
	const pdf = "%PDF-1.7\n"
	if _, err := io.ReadAll(corpora.NewDecoder(strings.NewReader(pdf))); !errors.Is(err, corpora.ErrBinary) {
		t.Errorf("a PDF gives the error %v", err)
	}
	named := corpora.NewDecoder(strings.NewReader(pdf))
	named.Encoding = "utf-8"
	if got, err := io.ReadAll(named); string(got) != pdf {
		t.Errorf("with a named encoding, a PDF gives %q, %v", got, err)
	}
	packed := gzipped(t, []byte("猫\n"))
	if _, err := io.ReadAll(corpora.NewDecoder(bytes.NewReader(packed[:len(packed)-3]))); !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("a cut gzip file gives the error %v", err)
	}
}

func TestReaderChecks(t *testing.T) {
	for _, limit := range []int{5, 100_000} {
		r := corpora.NewReader(strings.NewReader("a\nb\xff\n" + strings.Repeat("c", limit) + "\n" + strings.Repeat("d", limit+1) + "\ne\n"))
		var problems []string
		r.MaxLine, r.Warn = limit, func(err error) { problems = append(problems, err.Error()[:12]) }
		lines := 0
		for _, err := range r.Lines() {
			if errors.Is(err, corpora.ErrLineTooLong) {
				r.Warn(err)
			} else {
				lines++
			}
		}
		if lines != 3 || !slices.Equal(problems, []string{"line 2: byte", "line 4: the "}) {
			t.Errorf("limit %d: %d lines and the problems %q", limit, lines, problems)
		}
	}
	endless := corpora.NewReader(iotest.HalfReader(strings.NewReader(strings.Repeat("x", 1<<20))))
	endless.MaxLine = 1000
	if _, err := endless.ReadBlock(nil); !errors.Is(err, corpora.ErrLineTooLong) {
		t.Errorf("a line with no end gives the error %v", err)
	}
}

func FuzzDecoder(f *testing.F) {
	for _, s := range []string{"猫\n", "\x94\x4c\n", "\x1b$BG-\x1b(B\n", "\xff\xfe+s", "\x1f\x8b\x08", "a\x00b\x00"} {
		f.Add([]byte(s))
	}
	f.Fuzz(func(t *testing.T, input []byte) {
		got, err := io.ReadAll(corpora.NewDecoder(bytes.NewReader(input)))
		if err == nil && utf8.Valid(input) && !bytes.ContainsAny(input, "\x00\x1b\uFEFF") && !bytes.Equal(got, input) {
			t.Fatalf("valid UTF-8 %q became %q", input, got)
		}
	})
}

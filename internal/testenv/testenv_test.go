package testenv

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"unicode/utf8"
)

// spy notes how a test would have ended.
type spy struct {
	testing.TB
	ending string
}

func (s *spy) Skipf(format string, args ...any)  { s.end("skip: " + fmt.Sprintf(format, args...)) }
func (s *spy) Fatalf(format string, args ...any) { s.end("fail: " + fmt.Sprintf(format, args...)) }

func (s *spy) end(how string) {
	s.ending = how
	runtime.Goexit()
}

func ending(t *testing.T, need func(*spy)) string {
	t.Helper()
	s, done := &spy{TB: t}, make(chan struct{})
	go func() {
		defer close(done)
		need(s)
	}()
	<-done
	return s.ending
}

func TestMissing(t *testing.T) {
	empty := t.TempDir()
	for _, c := range []struct {
		name, data, advice string
		need               func(*spy)
	}{
		{"no data folder", "", "KUGIRI_DATA", func(s *spy) { Data(s, "testenv.go") }},
		{"no data file", empty, "KUGIRI_DATA", func(s *spy) { Data(s, "ja/a.txt") }},
		{"path", "", "Debian's pkg", func(s *spy) { Path(s, filepath.Join(empty, "a"), "pkg") }},
		{"command", "", "Debian's pkg", func(s *spy) { Command(s, "kugiri-no-such-command", "pkg") }},
	} {
		t.Run(c.name, func(t *testing.T) {
			log := filepath.Join(t.TempDir(), "skips")
			t.Setenv("KUGIRI_DATA", c.data)
			t.Setenv("KUGIRI_SKIP_LOG", log)
			for strict, want := range map[string]string{"": "skip: ", "1": "fail: "} {
				t.Setenv("KUGIRI_STRICT", strict)
				if got := ending(t, c.need); !strings.HasPrefix(got, want) || !strings.Contains(got, c.advice) {
					t.Errorf("KUGIRI_STRICT=%s: got %q, want %q and %q", strict, got, want, c.advice)
				}
			}
			got, err := os.ReadFile(log)
			if err != nil || bytes.Count(got, []byte("\n")) != 1 || !bytes.HasPrefix(got, []byte(t.Name())) {
				t.Errorf("skip log = %q, %v; want one line that names the test", got, err)
			}
		})
	}
}

func TestDataFindsFile(t *testing.T) {
	t.Setenv("KUGIRI_DATA", "..")
	t.Setenv("KUGIRI_STRICT", "1")
	if got, want := Data(t, "testenv/mecab.go"), filepath.Join("..", "testenv", "mecab.go"); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestDebianReferenceIsJapanese(t *testing.T) {
	if text := DebianReference(t); !utf8.Valid(text) || !bytes.Contains(text, []byte("パッケージ")) {
		t.Errorf("not Japanese in UTF-8: %.100q", text)
	}
}

func TestMeCabKeepsLongLineWhole(t *testing.T) {
	line := strings.Repeat("猫が鳴く。", 2000) + "\n"
	out := MeCab(t, []byte(line), "-d", Path(t, IPAdicUTF8, "mecab-ipadic-utf8"))
	if n := bytes.Count(out, []byte("EOS\n")); n != 1 {
		t.Errorf("MeCab saw %d lines, want 1", n)
	}
}

package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"strings"
	"testing"

	"github.com/kugiri-nlp/kugiri/internal/charset"
)

func TestFilesAsSaved(t *testing.T) {
	const clean = "東京〜大阪は−3度です。\n\n  \n青い傘を駅で借りた\n"
	want := tokenize(t, []byte(clean), "-Ojson")
	if lines := bytes.Count(want, []byte("\n")); lines != 4 {
		t.Fatalf("4 lines give %d results", lines)
	}
	for e := charset.UTF8; e <= charset.ISO2022JP; e++ {
		for i, text := range []string{strings.ReplaceAll(clean, "\n", "\r\n"), strings.ReplaceAll(clean, "\n", "\r"), strings.TrimSpace(clean)} {
			if i == 0 && e <= charset.UTF16BE {
				text = "\uFEFF" + text
			}
			saved, err := e.Encode(text)
			if i == 1 {
				var packed bytes.Buffer
				w := gzip.NewWriter(&packed)
				_, writeErr := w.Write(saved)
				err, saved = errors.Join(err, writeErr, w.Close()), packed.Bytes()
			}
			if got := tokenize(t, saved, "-Ojson"); err != nil || !bytes.Equal(got, want) {
				t.Errorf("%s, variant %d: %v\n%s", e, i, err, got)
			}
		}
	}
	if got := tokenize(t, []byte("un caf\xe9 au lait, na\xefve\n"), "-Owakati"); !bytes.Contains(got, []byte(" café ")) {
		t.Errorf("Windows-1252 gives %q", got)
	}
	if got := tokenize(t, []byte("猫\n"), "-Owakati", "--output-encoding", "shift_jis"); string(got) != "\x94\x4c \n" {
		t.Errorf("the output in Shift_JIS is %q", got)
	}
}

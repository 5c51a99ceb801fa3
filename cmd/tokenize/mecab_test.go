package main

import (
	"bytes"
	"strings"
	"testing"

	"github.com/kugiri-nlp/kugiri/internal/testenv"
	"github.com/kugiri-nlp/kugiri/triestore"
	"github.com/kugiri-nlp/kugiri/triestore/study"
)

const varietyPath = "../../corpora/variety-ja.txt"

// sameOutput reports the first line that differs.
func sameOutput(t *testing.T, what string, got, want []byte) {
	t.Helper()
	if bytes.Equal(got, want) {
		return
	}
	gotLines, wantLines := append(strings.Split(string(got), "\n"), "(end)"), append(strings.Split(string(want), "\n"), "(end)")
	i := 0
	for gotLines[i] == wantLines[i] {
		i++
	}
	t.Errorf("%s: line %d of the output is\n%.300q, and MeCab's is\n%.300q", what, i+1, gotLines[i], wantLines[i])
}

func ipadicFolder(t *testing.T) string {
	t.Helper()
	return testenv.Path(t, testenv.IPAdicUTF8, "mecab-ipadic-utf8")
}

// The answers were recorded with "mecab -d ipadic-utf8 variety-ja.txt".
func TestRecordedAnswers(t *testing.T) {
	const copies = 20 // enough for several threads
	text, want := bytes.Repeat(readFile(t, varietyPath), copies), bytes.Repeat(readFile(t, "testdata/variety-ja.mecab"), copies)
	for _, kind := range study.Builders() {
		if kind != study.Matrix && kind != study.SingleArray { // both are too large for IPAdic
			sameOutput(t, kind.String(), tokenize(t, text, "--lang", "ja", "--trie", kind.String(), "-j", "3"), want)
		}
	}
}

func TestAgainstMeCab(t *testing.T) {
	for name, load := range map[string]func(*testing.T) []byte{
		"variety":          func(t *testing.T) []byte { t.Helper(); return readFile(t, varietyPath) },
		"wikipedia":        func(t *testing.T) []byte { t.Helper(); return readFile(t, testenv.Data(t, "ja/wikipedia.txt")) },
		"bocchan":          func(t *testing.T) []byte { t.Helper(); return readFile(t, testenv.Data(t, "ja/bocchan.txt")) },
		"debian-reference": func(t *testing.T) []byte { t.Helper(); return testenv.DebianReference(t) },
		"open rivals": func(*testing.T) (text []byte) {
			for _, n := range []int{1023, 1024, 1025, 20_001} {
				text = append(append(text, strings.Repeat("も", n)...), '\n')
			}
			return text
		},
	} {
		t.Run(name, func(t *testing.T) {
			text := load(t)
			want := testenv.MeCab(t, text, "-d", ipadicFolder(t))
			for i, kind := range triestore.Kinds() {
				threads := []string{"1", "2", "5"}[i]
				sameOutput(t, kind.String(), tokenize(t, text, "--lang", "ja", "--trie", kind.String(), "-j", threads), want)
			}
			want = testenv.MeCab(t, text, "-d", ipadicFolder(t), "-Owakati")
			sameOutput(t, "wakati", tokenize(t, text, "--lang", "ja", "-Owakati"), want)
		})
	}
}

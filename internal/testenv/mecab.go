package testenv

import (
	"bytes"
	"os/exec"
	"strconv"
	"testing"
)

// mecabBuffer is the largest input buffer that MeCab accepts. With its default
// of 8 KiB it cuts longer lines in two.
const mecabBuffer = 8192 * 640

// MeCab runs mecab on input and returns what it prints. Callers pass -d,
// because installing another dictionary changes MeCab's default:
//
//	dic := testenv.Path(t, testenv.IPAdicUTF8, "mecab-ipadic-utf8")
//	want := testenv.MeCab(t, text, "-d", dic)
func MeCab(tb testing.TB, input []byte, args ...string) []byte {
	tb.Helper()
	cmd := exec.CommandContext(tb.Context(), Command(tb, "mecab", "mecab"), "-b", strconv.Itoa(mecabBuffer))
	cmd.Args = append(cmd.Args, args...)
	var stderr bytes.Buffer
	cmd.Stdin, cmd.Stderr = bytes.NewReader(input), &stderr
	out, err := cmd.Output()
	if err != nil {
		// MeCab prints some of its errors on standard output.
		tb.Fatalf("%s: %v: %s%.500s", cmd, err, &stderr, out)
	}
	if stderr.Len() > 0 {
		tb.Fatalf("%s complained: %s", cmd, &stderr)
	}
	return out
}

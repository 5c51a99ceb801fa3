package format_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/tokenizer/format"
)

func TestOffsets(t *testing.T) {
	const line = "雨🌂が a\xff降る"
	for unit, want := range map[format.Unit]string{
		format.Bytes: "[{0 3} {3 7} {7 10} {11 12} {12 13} {13 19}]",
		format.Runes: "[{0 1} {1 2} {2 3} {4 5} {5 6} {6 8}]",
		format.UTF16: "[{0 1} {1 3} {3 4} {5 6} {6 7} {7 9}]",
	} {
		var out bytes.Buffer
		write(t, &out, newTokenizer(t), format.JSON(format.WithOffsets(unit)), line, line)
		for row := range bytes.Lines(out.Bytes()) {
			var got struct{ Tokens []struct{ Start, End int } }
			if err := json.Unmarshal(row, &got); err != nil || fmt.Sprint(got.Tokens) != want {
				t.Errorf("in %s the offsets are %v, %v; want %s", unit, got.Tokens, err, want)
			}
		}
	}
}

// Candidates overlap, so their offsets go back as well as forward.
func TestOffsetsOfEveryCandidate(t *testing.T) {
	const line = "雨🌂🌂が降る𠮷日"
	user, err := dict.ReadUser(strings.NewReader("雨🌂🌂が"), "words.csv") // to go back over a surrogate pair
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	w := format.NewWriter(&out, newTokenizer(t, tokenizer.WithUserDictionaries(user)), format.JSON(format.WithOffsets(format.UTF16)))
	w.AllCandidates = true
	var got struct {
		Tokens []struct {
			Surface    string
			Start, End int
		}
	}
	if err := errors.Join(w.WriteLine(line), w.Flush(), json.Unmarshal(out.Bytes(), &got)); err != nil || len(got.Tokens) == 0 {
		t.Fatalf("error %v, and the output %s", err, &out)
	}
	units := utf16.Encode([]rune(line))
	for _, tok := range got.Tokens {
		if tok.Start < 0 || tok.End > len(units) || string(utf16.Decode(units[tok.Start:tok.End])) != tok.Surface {
			t.Errorf("%s is not at [%d, %d)", tok.Surface, tok.Start, tok.End)
		}
	}
}

func TestFrequencies(t *testing.T) {
	var f format.Frequencies
	write(t, io.Discard, newTokenizer(t), &f, "猫と犬と猫", `"`)
	write(t, io.Discard, newTokenizer(t), &f, "猫\x00犬\xff")
	var table strings.Builder
	const want = "猫\t3\nと\t2\n犬\t2\n\\x00\t1\n\\x22\t1\n\\xff\t1\n"
	if _, err := f.WriteTo(&table); err != nil || table.String() != want {
		t.Errorf("the table is %q, %v; want %q", table.String(), err, want)
	}
}

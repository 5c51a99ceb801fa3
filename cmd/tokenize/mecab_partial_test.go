package main

import (
	"errors"
	"io"
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"
	"unicode/utf8"
)

// constrain cuts a line at random, and makes a third of the pieces fixed words.
func constrain(r *rand.Rand, line string) string {
	patterns := []string{"*", "*", "名詞", "名詞,固有名詞", "*,一般", "動詞", "助詞,*,*", "記号", `"a,b",c`, "感動詞"}
	var b strings.Builder
	for rest := []rune(strings.ReplaceAll(line, "\t", " ")); len(rest) > 0; {
		fixed, n := r.IntN(3) == 0, 1+r.IntN(12)
		if fixed {
			n = 1 + r.IntN(5)
		}
		n = min(n, len(rest))
		// After spaces that end a piece, MeCab may die or split a character,
		// unless a single byte is free to follow them.
		if n < len(rest) && rest[n-1] == ' ' && (!fixed || strings.TrimSpace(string(rest[:n])) == "") {
			for n < len(rest) && rest[n-1] == ' ' && (rest[n] >= utf8.RuneSelf || rest[n] == ' ' || fixed) {
				n++
			}
			if n < len(rest) && rest[n-1] == ' ' {
				b.WriteString(string(rest[:n]) + "\n")
				rest, n, fixed = rest[n:], 1, false
			}
		}
		piece := string(rest[:n])
		if rest = rest[n:]; fixed || piece == "EOS" {
			piece += "\t" + patterns[r.IntN(len(patterns))]
		}
		b.WriteString(piece + "\n")
	}
	return b.String() + "EOS\n"
}

func TestPartialAgainstMeCab(t *testing.T) {
	var input strings.Builder
	r := rand.New(rand.NewPCG(1, 2))
	for _, line := range realLines(t, 25) {
		input.WriteString(constrain(r, line))
	}
	likeMeCab(t, []byte(input.String()), "-d", ipadicFolder(t), "-p", `-F%M|%m|%ps|%s|%phl|%c|%H\n`)
}

func TestPartialCornersAgainstMeCab(t *testing.T) {
	input := []byte(strings.Join([]string{
		"にわ\t*\nに\t助詞\nはにわ\t*\nにわとり\t*\nが\t接続詞\nいる\t*,非自立", "こんな長い入力を一形態素にしてみる\t動詞",
		"犬 \n猫", "犬 \n東\n京", "a \nbcd", "a \n猫\t動詞", "a\n \t*\n猫", "a\n \t記号\nbc", "a\n 猫\t名詞", "a\n猫 \t名詞\nb",
		"New York\t名詞", "a ", "a\n \t*", "a \n b", "a\n\nb\nEOS", "犬\t\n\t名詞\n猫\t名詞\tx\nEOS\t*", "鬱鬱一\t名詞", "",
	}, "\nEOS\n"))
	for _, flag := range []string{"-N1", "-Owakati", "-x名詞,未知"} {
		likeMeCab(t, input, "-d", ipadicFolder(t), "--partial", flag)
	}
	likeMeCab(t, []byte("東京\n都庁\t名詞\nEOS\n"), "-d", ipadicFolder(t), "-p", "-a")
	likeMeCab(t, []byte("すもも\nもももの\nうち\t名詞\nEOS\n"), "-d", ipadicFolder(t), "-p", "-N2")
}

func TestPartialWhereMeCabFails(t *testing.T) {
	for input, want := range map[string]string{
		"a \nbcd\t名詞\nEOS\n": "a bcd \n", "a \nヴヴヴ\nEOS\n": "a ヴヴヴ \n", "東\n京": "東 京 \n",
	} {
		if got := string(tokenize(t, []byte(input), "-p", "-Owakati")); got != want {
			t.Errorf("%q gives %q, want %q", input, got, want)
		}
	}
	if got := string(tokenize(t, []byte("東\n東\nEOS\n"), "-p", "-Ofreq")); got != "東\t2\n" {
		t.Errorf("-Ofreq gives %q", got)
	}
}

// If the answer were held back, this would block until the test's deadline.
func TestPartialAnswersAnOpenPipeAtEOS(t *testing.T) {
	cmd := exec.CommandContext(t.Context(), "tokenize", "-p", "-Owakati")
	in, inErr := cmd.StdinPipe()
	out, outErr := cmd.StdoutPipe()
	if err := errors.Join(inErr, outErr, cmd.Start()); err != nil {
		t.Fatal(err)
	}
	const want = "東 京 \n"
	for range 2 {
		got := make([]byte, len(want))
		_, writeErr := io.WriteString(in, "東\n京\nEOS\n")
		if _, err := io.ReadFull(out, got); writeErr != nil || err != nil || string(got) != want {
			t.Fatalf("the answer is %q, %v", got, err)
		}
	}
	if err := errors.Join(in.Close(), cmd.Wait()); err != nil {
		t.Error(err)
	}
}

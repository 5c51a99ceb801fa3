package corpora_test

import (
	"errors"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/kugiri-nlp/kugiri/corpora"
	"github.com/kugiri-nlp/kugiri/internal/testenv"
)

func readCoNLLU(text string) (all []corpora.Sentence, err error) {
	for s, err := range corpora.ReadCoNLLU(strings.NewReader(text)) {
		if err != nil {
			return all, err
		}
		all = append(all, s)
	}
	return all, nil
}

func readTreebank(t *testing.T, name string) []corpora.Sentence {
	t.Helper()
	data, err := os.ReadFile(testenv.Data(t, name))
	if err != nil {
		t.Fatal(err)
	}
	all, err := readCoNLLU(string(data))
	if want := strings.Count(string(data), "# text = "); err != nil || len(all) != want {
		t.Fatalf("%s: %d sentences of %d, %v", name, len(all), want, err)
	}
	return all
}

func row(id, form, misc string) string {
	return id + "\t" + form + "\tl\tu\tx\tf\t_\t_\t_\t" + misc + "\n"
}

var smallTreebank = "\uFEFF# text = only a comment\n\n" +
	row("1-2", "don't", "A=b|SpaceAfter=No") + row("1", "do", "_") + row("2", "n't", "_") + row("2.1", "gone", "_") +
	row("3", ",", "_") + row("4", "_", "_") + "\r\n\n# text_en = no\n# text = a = \u3000del\n" +
	row("1", "a =", "_") + row("2-3", "del", "_") + row("2", "de", "_") + row("3", "el", "_")

func TestReadCoNLLU(t *testing.T) {
	word := func(form string, start, end int) corpora.Word {
		return corpora.Word{Form: form, Lemma: "l", UPOS: "u", XPOS: "x", Feats: "f", Start: start, End: end}
	}
	want := []corpora.Sentence{
		{Text: "don't, _", Words: []corpora.Word{word("do", 0, 2), word("n't", 2, 5), word(",", 5, 6), word("_", 7, 8)}},
		{Text: "a = \u3000del", Words: []corpora.Word{word("a =", 0, 3), word("de", 7, 10), word("el", 7, 10)}},
	}
	got, err := readCoNLLU(smallTreebank)
	if diff := cmp.Diff(want, got); diff != "" || err != nil {
		t.Error(diff, err)
	}
}

func TestCoNLLUFaults(t *testing.T) {
	a := row("1", "a", "_")
	for text, want := range map[string]string{
		a + "\nplain text":       "line 3: CoNLL-U has 10 columns",
		a + a:                    `line 2: the ID is "1" where word 2`,
		row("1", "", "_"):        "line 1: the FORM",
		row("1-x", "a", "_"):     "line 1: the range",
		row("1-2", "a", "_") + a: "line 1: the range goes past",
		row("1-2", "a", "") + row("1-3", "a", ""): "line 2: the range",
		"# text = b\n" + a:                        `line 2: the word is "a"`,
		"# text = a b\n" + a:                      "line 2: the words end here",
	} {
		if _, err := readCoNLLU(text); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func FuzzReadCoNLLU(f *testing.F) {
	f.Add(smallTreebank)
	f.Add(row("1-99999999999999999999", "a", "_"))
	f.Fuzz(func(t *testing.T, text string) {
		all, err := readCoNLLU(text)
		if fault, ok := errors.AsType[*corpora.LineError](err); err != nil && (!ok || fault.Line < 1) {
			t.Fatalf("%v names no line", err)
		}
		for _, s := range all {
			var scores corpora.Scores
			if scores.Add(s.Words, s.Words); scores.Lemmas.F1() != 1 {
				t.Errorf("%+v scores %+v against itself", s, scores)
			}
			for i, w := range s.Words {
				if w.Start >= w.End || w.End > len(s.Text) || i > 0 && w.Start < s.Words[i-1].Start {
					t.Errorf("%+v is misplaced in %q", w, s.Text)
				}
			}
		}
	})
}

func TestScores(t *testing.T) {
	word := func(form string, start int, lemma, upos string) corpora.Word {
		return corpora.Word{Form: form, Lemma: lemma, UPOS: upos, XPOS: "gold", Start: start, End: start + len(form)}
	}
	gold := []corpora.Word{word("ab", 0, "ab", "X"), word("c", 2, "_", "X"), word("d", 3, "d", "X"), word("e", 4, "e", "X")}
	found := []corpora.Word{word("a", 0, "ab", "X"), word("b", 1, "ab", "X"), word("c", 2, "c", "X"), word("d", 3, "d", "SYM"), word("e", 4, "E", "SYM")}
	for i := range found {
		found[i].XPOS = "other"
	}
	var got corpora.Scores
	got.Add(gold, found)
	score := func(correct int) corpora.Score { return corpora.Score{Gold: 4, Found: 5, Correct: correct} }
	if want := (corpora.Scores{Words: score(3), UPOS: score(1), XPOS: score(0), Lemmas: score(2)}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	if w := got.Words; w.Precision() != 0.6 || w.Recall() != 0.75 || w.F1() != 2.0/3 || (corpora.Score{}).F1() != 0 {
		t.Errorf("precision %v, recall %v, F1 %v", w.Precision(), w.Recall(), w.F1())
	}
}

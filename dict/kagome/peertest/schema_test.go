package peertest

import (
	"bytes"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/dict/kagome"
	"github.com/kugiri-nlp/kugiri/internal/testenv"
)

func TestLemmasAndReadings(t *testing.T) {
	const text = "私は東京の学校で寿司を食べた"
	const want = "は/は/ハ/ワ/助詞 東京/東京/トウキョウ/トーキョー/名詞 の/の/ノ/ノ/助詞 学校/学校/ガッコウ/ガッコー/名詞 " +
		"で/で/デ/デ/助詞 寿司/寿司/スシ/スシ/名詞 食べ/食べる/タベ/タベ/動詞 た/た/タ/タ/助動詞"
	for _, p := range []peer{uniDic, ipaDic} {
		var got []string
		for _, tok := range p.tokenizer(t).Tokenize(text) {
			got = append(got, strings.Join([]string{tok.Surface, tok.Lemma(), tok.Reading(), tok.Pronunciation(), tok.POS()[0]}, "/"))
		}
		for word := range strings.FieldsSeq(want) {
			if !slices.Contains(got, word) {
				t.Errorf("%s: no %s in %q", p.name, word, got)
			}
		}
	}
}

// IPAdic has real readings, so it can judge the derived ones wherever it has the
// same word with the same pronunciation.
func TestDerivedReadingsMatchIPAdic(t *testing.T) {
	tok, judge := uniDic.tokenizer(t), ipaDic.dictionary(t)
	var judged, derived, spoken int
	for _, line := range lines(t, testenv.Data(t, "ja/wikipedia.txt")) {
		for _, word := range tok.Tokenize(line) {
			var readings []string
			for _, e := range judge.Lookup(word.Surface) {
				if e.Pronunciation() == word.Pronunciation() && e.Reading() != "" {
					readings = append(readings, e.Reading())
				}
			}
			if readings != nil {
				judged++
				derived += count(slices.Contains(readings, word.Reading()))
				spoken += count(slices.Contains(readings, word.Pronunciation()))
			}
		}
	}
	t.Logf("of %d tokens, the derived reading is IPAdic's in %d, the pronunciation in %d", judged, derived, spoken)
	if judged == 0 || percent(derived, judged) < 99.9 {
		t.Error("want 99.9% for the derived reading")
	}
}

func TestFileEqualsLoaded(t *testing.T) {
	for _, p := range []peer{uniDic, ipaDic} {
		dir, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}", "github.com/ikawaha/kagome-dict/"+p.name).Output()
		if err != nil {
			t.Fatal(err)
		}
		d, err := kagome.BuildFile(filepath.Join(strings.TrimSpace(string(dir)), p.name+".dict"), dict.WithWarnings(func(err error) { t.Log(err) }))
		if err != nil {
			t.Fatal(err)
		}
		if !bytes.Equal(image(t, d), image(t, p.dictionary(t))) {
			t.Errorf("%s: the file and the loaded dictionary give different images", p.name)
		}
		if want := len(p.original().Morphs); d.Len() != want {
			t.Errorf("%s: %d entries, want %d", p.name, d.Len(), want)
		}
	}
}

func image(t *testing.T, d *dict.Dictionary) []byte {
	t.Helper()
	var b bytes.Buffer
	if _, err := d.WriteTo(&b); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

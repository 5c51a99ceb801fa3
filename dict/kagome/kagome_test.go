package kagome

import (
	"strings"
	"testing"

	kagomedict "github.com/ikawaha/kagome-dict/dict"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/tokenizer"
)

func describe(d *dict.Dictionary, text string) string {
	var words []string
	for _, tok := range must(tokenizer.New(d)).Tokenize(text) {
		words = append(words, tok.Surface+"/"+strings.Join(tok.POS(), "-")+"/"+tok.Lemma()+"/"+tok.Reading())
	}
	return strings.Join(words, "|")
}

func TestBuild(t *testing.T) {
	d := must(Build(tiny()))
	// The one cost in the matrix rules out the cheaper 猫 before a left id of 0.
	const want = `猫舌/名-普/猫舌/ネコジタ|猫/名-普/b,"c"/ a|食べ/動/食べる/タベ|x/未知/x/|y/未知/y/`
	if got := describe(d, "猫舌猫食べ xy"); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	if e := d.Lookup("猫"); len(e) != 2 || e[0].LeftID() != 1 || e[0].RightID() != 2 || e[0].Cost() != 10 {
		t.Errorf("猫 has the entries %v", e)
	}
}

func TestOptions(t *testing.T) {
	from := tiny()
	from.Contents[2][0] = "\xff"
	var warnings []string
	var done int64
	d := must(Build(from,
		dict.WithWarnings(func(err error) { warnings = append(warnings, err.Error()) }),
		dict.WithProgress(func(step string, n, _ int64) {
			if step == "entries" {
				done = n
			}
		})))
	if got := must(d.WithSchema("pos,pos,lemma")).Lookup("食べ")[0].Lemma(); got != "タベ" {
		t.Errorf("with a schema of the caller's, the lemma is %q", got)
	}
	if d.Len() != 3 || done != 4 || len(warnings) != 1 || !strings.Contains(warnings[0], "not UTF-8: 1") {
		t.Errorf("%d entries, progress %d, warnings %q", d.Len(), done, warnings)
	}
}

func TestBuildRefuses(t *testing.T) {
	type kd = kagomedict.Dict
	for want, damage := range map[string]func(*kd){
		"no entries":        func(d *kd) { *d = kd{} },
		"3 parts of speech": func(d *kd) { d.POSTable.POSs = d.POSTable.POSs[1:] },
		"3 rows":            func(d *kd) { d.Contents = d.Contents[1:] },
		"has no name":       func(d *kd) { d.POSTable.NameList = nil },
		"longer than 255":   func(d *kd) { d.POSTable.NameList[1] = strings.Repeat("x", 300) },
		"cannot hold":       func(d *kd) { d.Connection.Row = 4 },
		"ids 2 and 2":       func(d *kd) { d.Morphs[0].LeftID = 2 },
		"ids 0 and -1":      func(d *kd) { d.UnkDict.Morphs[0].RightID = -1 },
		"share an entry":    func(d *kd) { d.Index.Dup[0] = 2 },
		"entries 3 to 12":   func(d *kd) { d.Index.Dup[3] = 9 },
		"keys loop": func(d *kd) {
			d.Index.Da = append(d.Index.Da[:1], []struct{ Base, Check int32 }{{0, 1}, {3, 1}, {0, 2}}...)
		},
		"no entry has":     func(d *kd) { d.Index.Da = nil },
		"differ in number": func(d *kd) { d.GroupList = nil },
		"repeated":         func(d *kd) { d.CharClass[1] = "DEFAULT" },
		"U+0041":           func(d *kd) { d.CharCategory['A'] = 2 },
		"no character":     func(d *kd) { d.CharCategory = nil },
		"entries 5 to 5":   func(d *kd) { d.UnkDict.Index[0] = 5 },
	} {
		d := tiny()
		damage(d)
		if _, err := Build(d); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
	if _, err := Build(nil); err == nil {
		t.Error("nil was accepted")
	}
}

func TestUniDicGainsAReading(t *testing.T) {
	from := tiny()
	from.ContentsMeta = kagomedict.ContentsMeta{kagomedict.BaseFormIndex: 7, kagomedict.PronunciationIndex: 9}
	for i := range from.Contents {
		from.Contents[i] = strings.Split("*,*,下一段,連用形,タベル,喰べる,食べ,タベ,食べる,タベル,和,*,*,*,*", ",")
	}
	if got := describe(must(Build(from)), "食べ"); got != "食べ/動/食べる/タベ" {
		t.Error(got)
	}
}

func TestReading(t *testing.T) {
	for _, row := range []string{ // surface, pronunciation, the lemma's kana, reading
		"食べ タベ タベル タベ", "東京 トーキョー トウキョウ トウキョウ", "は ワ ハ ハ", "通っ トーッ トオル トオッ",
		"行こう イコー イク イコウ", "来 コ クル コ", "続く ツズク ツヅク ツヅク", "作り ズクリ ツクリ ヅクリ",
		"言う ユー イウ イウ", "工場 ゴージョー コウジョウ ゴウジョウ", "拉麺 ラーメン ラーメン ラーメン", "。 * * *",
	} {
		f := strings.Fields(row)
		if got := reading(f[0], f[1], f[2]); got != f[3] {
			t.Errorf("%s: got %s", row, got)
		}
	}
}

package filter_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/tokenizer/filter"
)

// smallDictionary builds a dictionary of words, each written surface,features.
func smallDictionary(t *testing.T, schema, words string) *dict.Dictionary {
	t.Helper()
	var csv strings.Builder
	for word := range strings.FieldsSeq(words) {
		csv.WriteString(strings.Replace(word, ",", ",0,0,1,", 1) + "\n")
	}
	d, err := dict.BuildFS(fstest.MapFS{
		"words.csv":  {Data: []byte(csv.String())},
		"matrix.def": {Data: []byte("1 1\n0 0 0\n")},
		"char.def":   {Data: []byte("DEFAULT 0 1 0\nSPACE 0 1 0\n0x0020 SPACE\n")},
		"unk.def":    {Data: []byte("DEFAULT,0,0,100,X\nSPACE,0,0,100,X\n")},
		"dicrc":      {Data: []byte("cost-factor = 800\nbos-feature = BOS/EOS\n")},
	})
	if err == nil && schema != "" {
		d, err = d.WithSchema(schema)
	}
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func TestJUMANLayout(t *testing.T) {
	d := smallDictionary(t, "pos,pos,conjugation-type,conjugation-form,lemma,reading", `
		３,名詞,数詞,*,*,３,さん ．,特殊,句点,*,*,．,． ５万,名詞,数詞,*,*,*,* だ,判定詞,*,判定詞,基本形,だ,だ
		は,助詞,副助詞,*,*,は,は 買った,動詞,*,子音動詞ワ行,タ形,買う,かった`)
	cases{"３．５万は買っただ．": "35000 買う"}.check(t, d, filter.Numerals(), filter.Lemma(), filter.Stop())
	cases{"買ったは": "カッタ ハ"}.check(t, d, filter.Katakana())
	cases{"買ったは": "katta wa"}.check(t, d, filter.Romaji())
}

func TestUniDicLayoutWithoutReadings(t *testing.T) {
	d := smallDictionary(t, "pos,pos,lemma,pronunciation", `
		二十,名詞,数詞,二十,ニジュー 六,名詞,数詞,六,ロク 。,補助記号,句点,。,* し,動詞,非自立可能,為る,シ 東京,名詞,固有名詞,トウキョウ,トーキョー`)
	cases{"二十六し。": "26"}.check(t, d, filter.Numerals(), filter.Lemma(), filter.Stop())
	cases{"東京": "トーキョー"}.check(t, d, filter.Katakana())
}

func TestUniversalTags(t *testing.T) {
	d := smallDictionary(t, "pos,pos,lemma", "The,DET,DT,the Cats,NOUN,NNS,cat ran,VERB,VBD,run ３,NUM,CD,* !,PUNCT,.,!")
	cases{"The ３ Cats ran!": "3 cat run"}.check(t, d, filter.Stop(), filter.Numerals(), filter.Lemma(), filter.Romaji())
	cases{"The Cats ran!": "Cats"}.check(t, d, filter.KeepPOS("NOUN"))
}

package kagome

import (
	"slices"
	"strings"

	kagomedict "github.com/ikawaha/kagome-dict/dict"
)

// UniDic's narrow layout, as kagome-dict/uni has it.
const (
	lFormColumn    = 6  // the kana of the lemma
	pronColumn     = 9  // the surface as it is spoken
	orthBaseColumn = 10 // the dictionary form as the surface spells it
	uniDicColumns  = 17

	uniDicSchema = "pos,pos,pos,pos,conjugation-type,conjugation-form,-,-,-,pronunciation,lemma,-,-,-,-,-,-,reading"
)

// isNarrowUniDic goes by the width and the pronunciation's place. Releases of
// kagome-dict/uni disagree on which column is the base form.
func isNarrowUniDic(d *kagomedict.Dict) bool {
	_, hasReading := d.ContentsMeta[kagomedict.ReadingIndex]
	base := d.ContentsMeta[kagomedict.BaseFormIndex]
	return !hasReading && d.ContentsMeta[kagomedict.PronunciationIndex] == pronColumn &&
		(base == orthBaseColumn || base == lFormColumn+1) &&
		len(d.Contents) > 0 && len(d.POSTable.POSs[0])+len(d.Contents[0]) == uniDicColumns
}

// reading spells a word in katakana. Its pronunciation has the right form, but
// not the right spelling (トーッ for 通っ), and its lemma's kana the reverse
// (トオル). So each sound takes its spelling from the lemma or from the surface's
// own last kana, where one of them spells that sound.
func reading(surface, pron, lForm string) string {
	if pron == "" || pron == "*" {
		return "*"
	}
	tail, whole := trailingKana(surface)
	if whole {
		return string(tail)
	}
	if stem, ok := strings.CutSuffix(pron, "ユー"); ok && strings.HasSuffix(lForm, "イウ") {
		pron = stem + "イウ" // 言う, the one verb whose stem is not spoken as it is spelt
	}
	sounds := []rune(pron)
	kana, lemma := slices.Clone(sounds), []rune(lForm)
	for i := range min(len(sounds), len(lemma)) {
		letter, ok := spell(sounds[i], lemma[i])
		if !ok && i > 0 { // a first sound may be voiced, as in ガイシャ, with the rest in step
			break
		}
		kana[i] = letter
	}
	for i, j := len(sounds)-1, len(tail)-1; i >= 0 && j >= 0; i, j = i-1, j-1 {
		letter, ok := spell(sounds[i], tail[j])
		if !ok {
			break
		}
		kana[i] = letter
	}
	return string(kana)
}

// spell returns how a sound is written where a related word has letter, and
// whether the two match at all.
func spell(sound, letter rune) (rune, bool) {
	switch [2]rune{sound, letter} {
	case [2]rune{'ズ', 'ツ'}, [2]rune{'ズ', 'ヅ'}:
		return 'ヅ', true
	case [2]rune{'ジ', 'チ'}, [2]rune{'ジ', 'ヂ'}:
		return 'ヂ', true
	case [2]rune{'ワ', 'ハ'}, [2]rune{'エ', 'ヘ'}, [2]rune{'オ', 'ヲ'}:
		return letter, true
	}
	if sound == 'ー' && strings.ContainsRune("アイウエオ", letter) {
		return letter, true
	}
	return sound, sound == letter
}

// trailingKana returns the kana that end surface, in katakana, and whether they
// are all of it.
func trailingKana(surface string) (kana []rune, whole bool) {
	letters := []rune(surface)
	for i, r := range slices.Backward(letters) {
		switch {
		case 'ぁ' <= r && r <= 'ゔ':
			letters[i] += 'ァ' - 'ぁ'
		case 'ァ' <= r && r <= 'ヴ', r == 'ー':
		default:
			return letters[i+1:], false
		}
	}
	return letters, true
}

package filter

import "strings"

// syllable returns the consonant and the vowel of a kana. Both are empty for ン,
// ッ and whatever is not kana.
func syllable(r rune) (onset, vowel string) {
	// Each katakana from ァ to ヺ has four columns, in Unicode's order.
	const table = "" +
		"   a   a   i   i   u   u   e   e   o   o" +
		"  ka  ga  ki  gi  ku  gu  ke  ge  ko  go" +
		"  sa  za shi  ji  su  zu  se  ze  so  zo" +
		"  ta  da chi  ji     tsu  zu  te  de  to  do" +
		"  na  ni  nu  ne  no" +
		"  ha  ba  pa  hi  bi  pi  fu  bu  pu  he  be  pe  ho  bo  po" +
		"  ma  mi  mu  me  mo" +
		"  ya  ya  yu  yu  yo  yo" +
		"  ra  ri  ru  re  ro" +
		"  wa  wa   i   e   o    " +
		"  vu  ka  ke  va  vi  ve  vo"
	if r = katakanaOf(r); !isKatakana(r) {
		return "", ""
	}
	cell := table[4*(r-'ァ'):][:4]
	return strings.TrimSpace(cell[:3]), strings.TrimSpace(cell[3:])
}

// combine spells a kana, and with it the next if that is a small one that joins
// it in one syllable, as in キャ, ファ and ウィ.
func combine(r, next rune) (onset, glide, vowel string, joined bool) {
	onset, vowel = syllable(r)
	_, small := syllable(next)
	switch katakanaOf(next) {
	case 'ャ', 'ュ', 'ョ':
		if onset != "" {
			return onset, palatal(onset), small, true
		}
	case 'ァ', 'ィ', 'ゥ', 'ェ', 'ォ', 'ヮ':
		if glide, ok := glideTo(katakanaOf(r), small); ok && small != vowel {
			return onset, glide, small, true
		}
	}
	return onset, "", vowel, false
}

// glideTo returns what comes between a katakana's consonant and a small vowel.
// Where the two do not join, the small vowel is a drawl, as in ねぇ.
func glideTo(r rune, small string) (glide string, ok bool) {
	switch r {
	case 'ウ', 'ク', 'グ':
		return "w", true
	case 'フ', 'ヴ', 'ツ':
		return "", true
	case 'ス', 'ズ', 'テ', 'デ':
		return "", small == "i"
	case 'ト', 'ド':
		return "", small == "u"
	}
	onset, vowel := syllable(r)
	return palatal(onset), vowel == "i" && small == "e"
}

// palatal returns the y that follows a consonant, unless its spelling has that sound.
func palatal(onset string) string {
	if onset == "sh" || onset == "ch" || onset == "j" {
		return ""
	}
	return "y"
}

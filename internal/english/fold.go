package english

import (
	"unicode"
	"unicode/utf8"
)

// AppendFolded appends a word as the dictionary spells its keys: in lower case,
// with straight apostrophes.
func AppendFolded(dst []byte, word string) []byte {
	for i := 0; i < len(word); {
		if c := word[i]; c < utf8.RuneSelf {
			if isUpper(c) {
				c |= 0x20
			}
			dst, i = append(dst, c), i+1
			continue
		}
		r, width := utf8.DecodeRuneInString(word[i:])
		switch {
		case r == '’':
			dst = append(dst, '\'')
		case width == 1: // not UTF-8
			dst = append(dst, word[i])
		default:
			dst = utf8.AppendRune(dst, unicode.ToLower(r))
		}
		i += width
	}
	return dst
}

// unfoldedLength returns how many bytes of text fold to n bytes.
func unfoldedLength(text string, n int) (length int) {
	var buf [utf8.UTFMax]byte
	for n > 0 && length < len(text) {
		_, width := utf8.DecodeRuneInString(text[length:])
		n -= len(AppendFolded(buf[:0], text[length:length+width]))
		length += width
	}
	return length
}

// IsEnglish reports whether a line is to be analysed as English: it has a Latin
// letter, and no Han character, no kana, and nothing from the blocks of
// Japanese punctuation and of full and half widths.
func IsEnglish(line string) bool {
	latin := false
	for _, r := range line {
		switch {
		case r < utf8.RuneSelf:
			latin = latin || isASCIILetter(byte(r))
		case IsJapanese(r):
			return false
		default:
			latin = latin || unicode.Is(unicode.Latin, r)
		}
	}
	return latin
}

// IsJapanese reports whether a character makes its line Japanese.
func IsJapanese(r rune) bool {
	return 0x3000 <= r && r <= 0x30FF || 0x4E00 <= r && r <= 0x9FFF || 0xFF00 <= r && r <= 0xFFEF ||
		r >= 0x2E80 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana)
}

package corpora

import (
	"bytes"
	"fmt"
	"unicode"
	"unicode/utf8"
)

// plainPrefix returns how many bytes at the start of b mean the same in every
// encoding but UTF-16.
func plainPrefix(b []byte) int {
	for i, c := range b {
		if c >= utf8.RuneSelf || c == 0 || c == '\x1b' {
			return i
		}
	}
	return len(b)
}

// surelyUTF8 reports whether b starts with more well-formed UTF-8 than another
// encoding gives by chance. Most input does, and needs no further look.
func surelyUTF8(b []byte) bool {
	const enough, within = 16, 1024 // continuation bytes; bytes
	b = b[plainPrefix(b):]
	b = b[:min(len(b), within)]
	for found := 0; found < enough; {
		r, size := utf8.DecodeRune(b)
		if r == utf8.RuneError || r == 0 || r == '\x1b' {
			return false
		}
		found, b = found+size-1, b[size:]
	}
	return true
}

// signatureSize is the length of the longest signature.
const signatureSize = 10

// checkSignature refuses the kinds of file that are often mistaken for text.
func checkSignature(b []byte) error {
	for _, s := range []struct{ prefix, what string }{
		{"PK\x03\x04", "a zip archive or an Office document: extract the text first"},
		{"\xd0\xcf\x11\xe0\xa1\xb1", "an Office document: save it as text first"},
		{"%PDF-1.", "a PDF: extract the text first"},
		{"%PDF-2.", "a PDF: extract the text first"},
		{"\xfd7zXZ\x00", "packed with xz: unpack it first"},
		{"\x28\xb5\x2f\xfd", "packed with zstd: unpack it first"},
		{"BZh91AY&SY", "packed with bzip2: unpack it first"},
		{"\x89PNG\r\n", "a picture"},
		{"\xff\xd8\xff", "a picture"},
		{"\x7fELF", "a program"},
	} {
		if bytes.HasPrefix(b, []byte(s.prefix)) {
			return fmt.Errorf("%w, but %s", ErrBinary, s.what)
		}
	}
	return nil
}

// looksBinary reports whether a decoded sample is thick with characters that
// text does not hold. A few of them, or many of one or two kinds, are only
// untidy text.
func looksBinary(sample string) bool {
	const minOdd, minKinds, oneIn = 16, 5, 25
	all, odd, kinds := 0, 0, map[rune]bool{}
	for _, r := range sample {
		all++
		control := r < ' ' && r != '\x1b' && (r < '\a' || r > '\r')
		if control || r == utf8.RuneError || unicode.Is(unicode.Co, r) {
			odd++
			kinds[r] = true
		}
	}
	return odd >= minOdd && len(kinds) >= minKinds && odd*oneIn >= all
}

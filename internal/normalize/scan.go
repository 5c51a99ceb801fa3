package normalize

import (
	"encoding/binary"
	"math/bits"

	"golang.org/x/text/unicode/norm"

	"github.com/kugiri-nlp/kugiri/internal/view"
)

// settled reports, quickly, that a form surely leaves a text as it is.
func settled(text string, f Form) bool {
	switch f {
	case Compose:
		return indexMark(text) == len(text)
	case NFKC:
		return spanNFKC(text) == len(text)
	default:
		return true
	}
}

// spanNFKC returns the length of a prefix that is surely in NFKC.
func spanNFKC(text string) int {
	n := norm.NFKC.QuickSpanString(text)
	// x/text takes a stray lead of four bytes, three from the end, for an
	// unfinished character, and overlooks a whole one after it.
	if n == len(text) && n >= 3 && text[n-3] >= 0xF0 {
		return n - 3
	}
	return n
}

// indexMark returns the offset of a combining mark, or else the text's length.
// No character before it can join the one that it follows.
func indexMark(text string) int {
	b := view.StringBytes(text)
	for at := 0; at < len(b); at++ {
		if at += indexSuspect(b[at:]); at == len(b) {
			break
		}
		start := at
		if b[at] == kanaMarkMiddle && at > 0 && b[at-1] == kanaMarkLead {
			start--
		}
		if !norm.NFC.PropertiesString(text[start:]).BoundaryBefore() {
			return start
		}
	}
	return len(text)
}

// U+3099 and U+309A are E3 82 99 and E3 82 9A.
const (
	kanaMarkLead   = 0xE3
	kanaMarkMiddle = 0x82
	kanaMarkLast   = 0x98 // apart from its two lowest bits
)

// indexSuspect returns the offset of the first byte that suspects picks, or len(b).
func indexSuspect(b []byte) int {
	const step = 8
	if len(b) <= step {
		var word uint64
		for i, c := range b {
			word |= uint64(c) << (8 * i & 63)
		}
		return min(firstByte(suspects(word, word>>8)), len(b))
	}
	for at := 0; at < len(b)-step; at += step {
		window := b[at : at+step+1 : at+step+1]
		if found := suspects(binary.LittleEndian.Uint64(window), binary.LittleEndian.Uint64(window[1:])); found != 0 {
			return at + firstByte(found)
		}
	}
	last := binary.LittleEndian.Uint64(b[len(b)-step:])
	return len(b) - step + firstByte(suspects(last, last>>8))
}

// suspects tests eight bytes at once, given also the byte after each. Its lowest
// set bit is in the first that may belong to a joining mark: a lead byte of
// U+0300 to U+1FFF or of a supplementary plane, or the middle of a kana mark.
// Japanese has next to none of these.
func suspects(word, following uint64) uint64 {
	const each = 0x0101010101010101
	// Adding 0x100-c to a byte's low seven bits carries into its top bit from c up.
	low := word & (0x7F * each)
	lead := word & ((low+(0x100-0xCC)*each)&^(low+(0x100-0xE2)*each) | (low + (0x100-0xF0)*each))
	differs := (word ^ kanaMarkMiddle*each) | (following^kanaMarkLast*each)&(0xFC*each)
	return (lead | (differs-each)&^differs) & (0x80 * each)
}

func firstByte(found uint64) int { return bits.TrailingZeros64(found) / 8 }

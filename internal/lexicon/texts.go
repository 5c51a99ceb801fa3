package lexicon

import (
	"encoding/binary"
	"maps"
	"slices"

	"github.com/kugiri-nlp/kugiri/internal/view"
)

// encodeTexts lays out named texts, in name order, each name and each text
// after its length.
func encodeTexts(texts map[string]string) []byte {
	var b []byte
	for _, name := range slices.Sorted(maps.Keys(texts)) {
		for _, s := range []string{name, texts[name]} {
			b = append(binary.AppendUvarint(b, uint64(len(s))), s...)
		}
	}
	return b
}

// lookUpText returns the text of that name in the output of encodeTexts.
func lookUpText(b []byte, name string) string {
	for len(b) > 0 {
		var key, text []byte
		key, b = cutCounted(b)
		text, b = cutCounted(b)
		if string(key) == name {
			return view.String(text)
		}
	}
	return ""
}

// cutCounted splits off bytes that follow their length. Both results are empty
// if b is too short.
func cutCounted(b []byte) (counted, rest []byte) {
	length, n := binary.Uvarint(b)
	if n <= 0 || length > uint64(len(b)-n) {
		return nil, nil
	}
	return b[n:][:length], b[n:][length:]
}

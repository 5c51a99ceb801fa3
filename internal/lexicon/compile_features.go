package lexicon

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/kugiri-nlp/kugiri/internal/csvfield"
	"github.com/kugiri-nlp/kugiri/internal/source"
)

// maxHeadColumns bounds the search for the longest head worth sharing.
const maxHeadColumns = 8

type headKey struct {
	text  string
	posID uint16
}

// storeFeatures gives t.Entries[i] the feature of from[i]. Equal heads are
// stored once, and so are equal tails.
func (t *Table) storeFeatures(from []*source.Entry) error {
	columns := chooseHeadColumns(from)
	heads := map[headKey]uint16{}
	for i, e := range from {
		if repeats(from, i) {
			t.Entries[i].Links |= t.Entries[i-1].Links >> headShift << headShift
			continue
		}
		length, n := splitHead(e.Feature, columns)
		key := headKey{e.Feature[:length], e.POSID}
		number, ok := heads[key]
		if !ok {
			if len(t.heads) == maxHeads {
				return fmt.Errorf("the entries have more than %d part-of-speech ids", maxHeads)
			}
			number, heads[key] = uint16(len(t.heads)), uint16(len(t.heads))
			t.heads = append(t.heads, head{uint32(len(t.text)), uint32(length), uint16(n), e.POSID})
			t.text = append(t.text, key.text...)
		}
		t.Entries[i].Links |= number << headShift
	}
	return t.storeTails(from)
}

func (t *Table) storeTails(from []*source.Entry) error {
	distinct, size := 0, 0
	for i, e := range from {
		if !repeats(from, i) {
			distinct, size = distinct+1, size+2+len(e.Feature)-int(t.head(t.Entries[i]).Length)
		}
	}
	t.text = slices.Grow(t.text, size)
	tails := make(map[string]uint32, distinct)
	for i, e := range from {
		if repeats(from, i) {
			t.Entries[i].Tail = t.Entries[i-1].Tail
			continue
		}
		tail := e.Feature[t.head(t.Entries[i]).Length:]
		offset, ok := tails[tail]
		if !ok {
			offset, tails[tail] = uint32(len(t.text)), uint32(len(t.text))
			if t.text = appendTail(t.text, tail); int64(len(t.text)) > math.MaxUint32 {
				return errors.New("the features take more than 4 GiB")
			}
		}
		t.Entries[i].Tail = offset
	}
	return nil
}

// repeats reports whether entry i has the features of the one before, as two in
// three of a user dictionary's do.
func repeats(entries []*source.Entry, i int) bool {
	return i > 0 && entries[i].Feature == entries[i-1].Feature && entries[i].POSID == entries[i-1].POSID
}

// chooseHeadColumns returns the most leading columns that are still shared by
// several entries each, and whose heads an entry can number.
func chooseHeadColumns(entries []*source.Entry) int {
	limit := min(len(entries)/4, maxHeads)
	fits := func(columns int) bool {
		heads := map[headKey]struct{}{}
		for i, e := range entries {
			if repeats(entries, i) {
				continue
			}
			length, _ := splitHead(e.Feature, columns)
			if heads[headKey{e.Feature[:length], e.POSID}] = struct{}{}; len(heads) > limit {
				return false
			}
		}
		return true
	}
	// Too many columns fail after a few thousand entries, so count down.
	columns := maxHeadColumns
	for columns > 0 && !fits(columns) {
		columns--
	}
	return columns
}

// splitHead returns the length of the first columns of a feature, with their
// commas, and their number. The last column is always left for the tail.
func splitHead(feature string, columns int) (length, n int) {
	for rest := feature; n < columns; n++ {
		var more bool
		if _, rest, more = csvfield.Cut(rest); !more {
			break
		}
		length = len(feature) - len(rest)
	}
	return length, n
}

// appendTail appends the record that [Word.feature] reads.
func appendTail(text []byte, tail string) []byte {
	previous, rest, more := csvfield.Cut(tail)
	repeat := 0
	for more {
		var column string
		if column, rest, more = csvfield.Cut(rest); !more && column == previous && column != "" {
			repeat, tail = len(column), tail[:len(tail)-len(column)-1]
		}
		previous = column
	}
	text = binary.AppendUvarint(text, uint64(repeat))
	return append(binary.AppendUvarint(text, uint64(len(tail))), tail...)
}

package kagome

import (
	"errors"
	"fmt"
	"slices"

	kagomedict "github.com/ikawaha/kagome-dict/dict"
	"github.com/ikawaha/kagome-dict/dict/trie"
)

// The surfaces together may take this many bytes for each cell of the trie, and
// a fixed allowance besides. Real ones take under 5. The bound ends a cycle, and
// keeps a deep comb of keys from costing the square of its size.
const (
	surfaceBytesPerCell = 32
	surfaceAllowance    = 1 << 16
)

// surfacesOf returns the surface of each of n entries, or "" if it has none.
// kagome keeps surfaces only as paths in its double array, where a key ends in
// an edge labelled 0, to a cell whose base is minus the key's first entry.
func surfacesOf(index kagomedict.IndexTable, n int) ([]string, error) {
	cells, surfaces := index.Da, make([]string, n)
	budget := surfaceAllowance + surfaceBytesPerCell*int64(len(cells))
	var key []byte
	for i, cell := range cells {
		parent := cell.Check
		if parent <= 0 || int(parent) >= len(cells) || int(cells[parent].Base) != i || cell.Base > 0 {
			continue
		}
		var err error
		if key, err = appendKey(key[:0], cells, parent, budget); err != nil {
			return nil, err
		}
		budget -= int64(len(key))
		first, more := -int64(cell.Base), int64(index.Dup[-cell.Base])
		if more < 0 || first+more >= int64(n) {
			return nil, fmt.Errorf("%.40q has entries %d to %d, of %d", key, first, first+more, n)
		}
		if err := claim(surfaces[first:first+more+1], string(key)); err != nil {
			return nil, err
		}
	}
	return surfaces, nil
}

// appendKey appends to an empty key the labels from the root down to node.
func appendKey(key []byte, cells trie.DoubleArray, node int32, limit int64) ([]byte, error) {
	for node != 0 {
		parent := cells[node].Check
		if parent < 0 || int(parent) >= len(cells) {
			return nil, fmt.Errorf("cell %d has no parent", node)
		}
		label := int64(node) - int64(cells[parent].Base)
		if label < 1 || label > 0xFF {
			return nil, fmt.Errorf("cell %d is no child of its parent", node)
		}
		if int64(len(key)) >= limit {
			return nil, errors.New("its keys loop, or are too long")
		}
		key, node = append(key, byte(label)), parent
	}
	slices.Reverse(key)
	return key, nil
}

func claim(surfaces []string, surface string) error {
	for i, other := range surfaces {
		if other != "" {
			return fmt.Errorf("%.40q and %.40q share an entry", other, surface)
		}
		surfaces[i] = surface
	}
	return nil
}

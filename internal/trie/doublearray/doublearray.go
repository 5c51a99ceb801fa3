// Package doublearray is the tuned double array: four bytes to a node, and one
// load to a transition.
//
// Every node has a base that no other node has. Its child for label c is the
// unit at base+1+c, and if a key ends at the node, the key's id is the unit at
// base. Because bases are distinct, a unit proves that it is the wanted child
// by its label alone, so BASE and CHECK fit in one word.
//
// Most Japanese characters are three bytes long, and a search starts at every
// one of them. A large trie of such keys therefore carries a table from a whole
// first character to its node, which replaces three dependent loads with one.
package doublearray

import (
	"encoding/binary"
	"iter"

	"github.com/kugiri-nlp/kugiri/internal/trie"
	"github.com/kugiri-nlp/kugiri/internal/view"
)

// Magic starts every image.
const Magic = "kDA1"

const (
	headerSize = 16 // magic, keys, units, shortcuts
	// shortcutCount covers every three-byte sequence 1110xxxx 10xxxxxx 10xxxxxx.
	shortcutCount = 1 << 16
)

// A unit is a node if its lowest bit is set, and otherwise an id or unused.
type unit uint32

const (
	isNode      unit = 1 << 0
	hasID       unit = 1 << 1
	isFar       unit = 1 << 2 // the offset counts in steps of farStep
	labelShift       = 3
	offsetShift      = 11

	farStep   = 256
	maxOffset = 1<<(31-offsetShift) - 1
	maxUnits  = maxOffset * farStep
)

// is reports whether u is a node that is entered by label.
func (u unit) is(label byte) bool {
	return u&(0xFF<<labelShift|isNode) == unit(label)<<labelShift|isNode
}

// offset is the distance from a node's unit to its base.
func (u unit) offset() int {
	// A branch, nearly never taken, keeps the multiplication out of the chain of
	// dependent loads that a search is.
	if u&isFar != 0 {
		return int(int32(u)>>offsetShift) * farStep
	}
	return int(int32(u) >> offsetShift)
}

func (u unit) id() int { return int(u >> 1) }

// A Trie is a double array in its image. The root is unit 0.
type Trie struct {
	image []byte
	units []unit
	// shortcuts is nil, or holds for each first character 0 if no key starts
	// with it, and else its node's base shifted left by two, with hasID.
	shortcuts *[shortcutCount]unit
	keys      int
}

// Open uses an image in place.
func Open(image []byte) (*Trie, error) {
	if len(image) < headerSize || string(image[:4]) != Magic {
		return nil, trie.ErrDamaged
	}
	field := func(i int) int64 { return int64(binary.LittleEndian.Uint32(image[4*i:])) }
	keys, units, shortcuts := field(1), field(2), field(3)
	if keys >= units || shortcuts != 0 && shortcuts != shortcutCount || headerSize+4*(units+shortcuts) != int64(len(image)) {
		return nil, trie.ErrDamaged
	}
	all := view.Of[unit](image[headerSize:])
	t := &Trie{image: image, units: all[:units], keys: int(keys)}
	if shortcuts != 0 {
		t.shortcuts = (*[shortcutCount]unit)(all[units:])
	}
	return t, nil
}

// Len returns the number of keys.
func (t *Trie) Len() int { return t.keys }

// Size returns the length of the image.
func (t *Trie) Size() int { return len(t.image) }

// Image returns the bytes that the trie lives in.
func (t *Trie) Image() []byte { return t.image }

// Lookup returns the id of key.
func (t *Trie) Lookup(key string) (int, bool) {
	return t.idAt(t.walk(key))
}

// AppendPrefixes appends the keys that text starts with, shortest first.
func (t *Trie) AppendPrefixes(dst []trie.Match, text string) []trie.Match {
	units := t.units
	u, i := t.shortcut(text), 3
	base := int(u >> 2)
	if u == 0 {
		base, u, i = units[0].offset(), units[0], 0
	}
	for ; ; i++ {
		if u&hasID != 0 && uint(base) < uint(len(units)) {
			dst = append(dst, trie.Match{ID: units[base].id(), Len: i})
		}
		if uint(i) >= uint(len(text)) {
			return dst
		}
		child := base + 1 + int(text[i])
		if uint(child) >= uint(len(units)) {
			return dst
		}
		if u = units[child]; !u.is(text[i]) {
			return dst
		}
		base = child + u.offset()
	}
}

// shortcut returns the table's entry for the first character of text, or 0.
func (t *Trie) shortcut(text string) unit {
	if t.shortcuts == nil || len(text) < 3 {
		return 0
	}
	c := uint32(text[0]) | uint32(text[1])<<8 | uint32(text[2])<<16
	if c&0xC0C0F0 != 0x8080E0 {
		return 0
	}
	return t.shortcuts[uint16(c<<12|c>>2&0xFC0|c>>16&0x3F)]
}

// walk follows key from the root. Where that leads nowhere, base is negative.
func (t *Trie) walk(key string) (base int, u unit) {
	units := t.units
	if u = t.shortcut(key); u != 0 {
		base, key = int(u>>2), key[3:]
	} else {
		base, u = units[0].offset(), units[0]
	}
	for i := range len(key) {
		child := base + (1 + int(key[i]))
		if uint(child) >= uint(len(units)) {
			return -1, 0
		}
		if u = units[child]; !u.is(key[i]) {
			return -1, 0
		}
		base = child + u.offset()
	}
	return base, u
}

func (t *Trie) idAt(base int, u unit) (int, bool) {
	if u&hasID == 0 || uint(base) >= uint(len(t.units)) {
		return 0, false
	}
	return t.units[base].id(), true
}

// WithPrefix yields the keys that start with prefix, in byte order.
func (t *Trie) WithPrefix(prefix string) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		base, u := t.walk(prefix)
		type visit struct {
			base, depth int
			node        unit
		}
		key := []byte(prefix)
		stack := []visit{{base, len(key), u}}
		// A damaged image may have cycles, which these two budgets end.
		for nodes, keys := len(t.units), t.keys; len(stack) > 0 && nodes > 0 && keys > 0; {
			v := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if v.depth > len(prefix) {
				key = append(key[:v.depth-1], byte(v.node>>labelShift))
			}
			if id, ok := t.idAt(v.base, v.node); ok {
				if keys--; !yield(string(key), id) {
					return
				}
			}
			if uint(v.base) >= uint(len(t.units)) {
				continue
			}
			children := t.units[v.base+1 : min(v.base+257, len(t.units))]
			for label := len(children) - 1; label >= 0; label-- {
				if u := children[label]; u.is(byte(label)) {
					stack = append(stack, visit{v.base + 1 + label + u.offset(), v.depth + 1, u})
					nodes--
				}
			}
		}
	}
}

package xorshift

import "math/bits"

const (
	labelBits = 8 // the paper's W
	// maxSlotBits keeps the product in hash.slot within 64 bits.
	maxSlotBits = 28
	maxSlots    = 1 << maxSlotBits
	// stride is added to the word between probes.
	stride = 0x9e3779b9
)

// A triplet is three shift distances: left, right, left.
type triplet [3]uint8

// A hash turns edges into sequences of probes for a table of one size.
type hash struct {
	mask    uint64 // the bits of a word
	scale   uint64 // the table's size over the number of words, in fixed point
	a, b, c uint8
}

func newHash(slots uint32, shifts triplet) hash {
	width := wordBits(slots)
	return hash{
		mask:  1<<width - 1,
		scale: uint64(slots) << (maxSlotBits + labelBits - width),
		a:     shifts[0], b: shifts[1], c: shifts[2],
	}
}

// wordBits returns the width of a word that holds any node and any label.
func wordBits(slots uint32) int {
	return bits.Len32(slots-1) + labelBits
}

// first returns the word of an edge's first probe.
func (h *hash) first(node uint32, label byte) uint64 {
	return h.scramble(uint64(node)<<labelBits | uint64(label))
}

// next returns the word of the probe that follows a collision.
func (h *hash) next(word uint64) uint64 {
	return h.scramble(word + stride)
}

// scramble is a bijection on words, provided that no distance is zero. Masking
// the distances spares the compiler a test for oversized shifts.
func (h *hash) scramble(x uint64) uint64 {
	x = (x ^ x<<(h.a&63)) & h.mask
	x ^= x >> (h.b & 63)
	return (x ^ x<<(h.c&63)) & h.mask
}

// slot scales a word to the table. The words of one slot are consecutive and at
// most 512, so their low nine bits tell them apart.
func (h *hash) slot(word uint64) uint32 {
	return uint32(word * h.scale >> (maxSlotBits + labelBits))
}

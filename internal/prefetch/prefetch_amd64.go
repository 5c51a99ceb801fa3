//go:build !purego

package prefetch

// Bytes starts to load data at each offset. It ignores one that is out of range.
//
//go:noescape
func Bytes(data []byte, offsets []uint32)

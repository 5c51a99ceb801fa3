package view

import "unsafe"

// At returns the bytes at an address that Windows gave out, outside Go's heap.
func At(address uintptr, size int) []byte {
	return unsafe.Slice((*byte)(unsafe.Add(nil, address)), size)
}

// Address is the inverse of [At].
func Address(b []byte) uintptr { return uintptr(unsafe.Pointer(unsafe.SliceData(b))) }

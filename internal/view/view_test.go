package view

import (
	"bytes"
	"slices"
	"testing"
)

type record struct {
	A uint16
	B int16
	C uint32
}

func TestRecordsSurviveAnyAlignment(t *testing.T) {
	want := []record{{1, -2, 3}, {0x0102, 0x0304, 0x05060708}}
	encoded := Bytes(want)
	if !bytes.HasSuffix(encoded, []byte{2, 1, 4, 3, 8, 7, 6, 5}) {
		t.Fatalf("Bytes = % x, want little-endian fields", encoded)
	}
	for shift := range 8 {
		b := slices.Concat(make([]byte, shift), encoded, []byte{0xFF})[shift:]
		if got := Of[record](b); !slices.Equal(got, want) {
			t.Errorf("Of at offset %d = %v, want %v", shift, got, want)
		}
		if got := decode[record](b, len(want)); !slices.Equal(got, want) {
			t.Errorf("decode at offset %d = %v, want %v", shift, got, want)
		}
	}
}

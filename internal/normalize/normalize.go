// Package normalize puts text into the form in which it is looked up, and maps
// offsets between that and the original.
//
// Both texts are sequences of the same units. A unit is a character of the
// original, with any that were joined to it; no word may end inside one.
package normalize

// A Form is a way of normalising.
type Form uint8

// The forms.
const (
	None Form = iota
	Compose
	NFKC
)

// Options say how to normalise.
type Options struct {
	Form Form
	// Graphemes makes each grapheme cluster a unit, and leaves variation
	// selectors out.
	Graphemes bool
}

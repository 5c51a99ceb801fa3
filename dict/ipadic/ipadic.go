// Package ipadic embeds IPAdic, the Japanese dictionary that MeCab is most used
// with: version 2.7.0-20070801 as Debian ships it, with 392,127 entries and all
// three tries. The operating system reads only the pages that a program uses.
//
// IPAdic is copyright the Nara Institute of Science and Technology, and holds
// entries from ICOT Free Software. A program that imports this package must
// pass on the notice in the file COPYING beside it.
package ipadic

import (
	_ "embed" // for the image
	"sync"

	"github.com/kugiri-nlp/kugiri/dict"
)

//go:embed ipadic.kgd
var image []byte

var load = sync.OnceValue(func() *dict.Dictionary {
	d, _ := dict.Load(image) // The image is fixed at compile time, and a test loads it.
	return d
})

// Dictionary returns IPAdic. Every call returns the same one.
func Dictionary() *dict.Dictionary { return load() }

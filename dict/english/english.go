// Package english embeds kugiri's English dictionary, with all three tries. Each
// entry has a Universal POS tag, a Penn tag and a lemma.
//
// Its words and lemmas come from WordNet 3.0, copyright 2006 Princeton
// University, under WordNet's licence. Further words, and all the costs, are
// estimated from the annotations of UD English EWT, by Stanford University and
// its annotators, under CC BY-SA 4.0; the image is therefore under CC BY-SA 4.0
// too. A program that imports this package must pass on the file COPYING beside it.
package english

import (
	_ "embed" // for the image
	"sync"

	"github.com/kugiri-nlp/kugiri/dict"
)

//go:embed english.kgd
var image []byte

var load = sync.OnceValue(func() *dict.Dictionary {
	d, _ := dict.Load(image) // The image is fixed at compile time, and a test loads it.
	return d
})

// Dictionary returns the English dictionary. Every call returns the same one.
func Dictionary() *dict.Dictionary { return load() }

package tokenizer

import (
	"sync"
	"sync/atomic"

	"github.com/kugiri-nlp/kugiri/lattice"
)

// A worker is the memory that one call needs.
type worker struct {
	viterbi      lattice.Viterbi
	tokens, held []Token
}

// A pool holds idle workers. The first is kept out of the sync.Pool, which may
// drop one at any time, so that a lone caller never allocates again. Busy
// goroutines each find their own in the sync.Pool, and share no cache line.
type pool struct {
	first atomic.Pointer[worker]
	rest  sync.Pool
}

// acquire returns a worker that has started on text.
func (t *Tokenizer) acquire(model *lattice.Model, text string) *worker {
	w, _ := t.workers.rest.Get().(*worker)
	if w == nil {
		w = t.workers.first.Swap(nil)
	}
	if w == nil {
		w = new(worker)
	}
	w.viterbi.Reset(model, text)
	return w
}

func (t *Tokenizer) release(w *worker) {
	w.viterbi.Reset(nil, "") // An idle worker must not keep the caller's text alive.
	if t.workers.first.Load() != nil || !t.workers.first.CompareAndSwap(nil, w) {
		t.workers.rest.Put(w)
	}
}

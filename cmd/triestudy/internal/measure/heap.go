package measure

import (
	"runtime"
	"runtime/metrics"
	"time"
)

// watchHeap samples the heap every millisecond until stop is called, which
// returns the most by which it grew. Garbage not yet collected counts.
func watchHeap() (stop func() uint64) {
	runtime.GC()
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	size := func() uint64 {
		metrics.Read(sample)
		return sample[0].Value.Uint64()
	}
	before, done, growth := size(), make(chan struct{}), make(chan uint64)
	go func() {
		ticker, peak := time.NewTicker(time.Millisecond), before
		defer ticker.Stop()
		for {
			select {
			case <-ticker.C:
				peak = max(peak, size())
			case <-done:
				growth <- max(peak, size()) - before
				return
			}
		}
	}()
	return func() uint64 {
		close(done)
		return <-growth
	}
}

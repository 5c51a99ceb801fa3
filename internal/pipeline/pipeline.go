// Package pipeline spreads blocks of lines over threads and writes the results
// in order, so that the output is the same for any number of threads.
package pipeline

import (
	"errors"
	"io"
	"strings"

	"github.com/kugiri-nlp/kugiri/internal/view"
)

// A Source returns whole lines, each ended by '\n', in buf's memory if they
// fit, and io.EOF at the end. It is called by one goroutine at a time.
type Source func(buf []byte) ([]byte, error)

// A Worker turns lines into output. It must not keep a line after the call.
type Worker interface {
	WriteLine(text string) error
	Flush() error
}

// Run passes every line to one of the workers that newWorker makes, of which at
// most threads run at once. A block's output is written as soon as that of the
// blocks before it has been, without waiting for more input.
//
// Run returns the first error in the order of the input, and everything before
// it has then been written. It does not wait for a read that is under way.
func Run(out io.Writer, source Source, threads int, newWorker func(io.Writer) Worker) error {
	if threads > 1 {
		return runParallel(out, source, threads, newWorker)
	}
	worker := newWorker(out)
	var block []byte
	for {
		var err error
		if block, err = source(block); err == nil {
			err = process(worker, block)
		}
		if err != nil {
			return ignoreEOF(err)
		}
	}
}

func process(w Worker, block []byte) error {
	var err error
	for rest := view.String(block); rest != "" && err == nil; {
		var line string
		line, rest, _ = strings.Cut(rest, "\n")
		err = w.WriteLine(line)
	}
	if flushErr := w.Flush(); flushErr != nil {
		return flushErr
	}
	return err
}

func ignoreEOF(err error) error {
	if errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

package corpora

import (
	"bytes"
	"io"
	"time"

	"github.com/kugiri-nlp/kugiri/internal/charset"
)

// patience is how long a source may be silent, after a whole line, before it is
// taken for an open pipe and judged by what it has sent.
const patience = 20 * time.Millisecond

// A sampler is a reader that can look ahead without waiting for an open pipe.
type sampler struct {
	src     io.Reader
	buf     []byte     // read from src, and not yet from the sampler
	err     error      // what ended src
	pending chan chunk // a read that is under way
}

type chunk struct {
	data []byte
	err  error
}

func (s *sampler) Read(p []byte) (int, error) {
	if s.pending != nil {
		s.fill(1)
	}
	if len(s.buf) > 0 {
		n := copy(p, s.buf)
		s.buf = s.buf[n:]
		return n, nil
	}
	if s.err != nil {
		return 0, s.err
	}
	return s.src.Read(p)
}

// fill waits until n bytes are buffered, or the source has ended.
func (s *sampler) fill(n int) {
	for len(s.buf) < n && s.err == nil {
		if s.pending != nil {
			s.accept(<-s.pending)
		} else {
			s.accept(readChunk(s.src, len(s.buf)))
		}
	}
}

func (s *sampler) accept(c chunk) { s.buf, s.err, s.pending = append(s.buf, c.data...), c.err, nil }

// readChunk reads at least one byte, or fails. It asks for little unless the
// source has given much, so that a slow source makes little garbage.
func readChunk(src io.Reader, buffered int) chunk {
	data := make([]byte, max(4<<10, min(buffered, blockSize)))
	for range maxEmptyReads {
		if n, err := src.Read(data); n > 0 || err != nil {
			return chunk{data[:n], err}
		}
	}
	return chunk{err: io.ErrNoProgress}
}

// startsWith waits only while what has come could still be the prefix.
func (s *sampler) startsWith(prefix string) bool {
	for i := range len(prefix) {
		if s.fill(i + 1); len(s.buf) <= i || s.buf[i] != prefix[i] {
			return false
		}
	}
	return true
}

// gather returns enough to judge an encoding by, or all that has arrived.
func (s *sampler) gather() []byte {
	plain, lineEnded := 0, false
	for seen := 0; s.err == nil; {
		if plain == seen {
			plain += plainPrefix(s.buf[seen:])
		}
		lineEnded = lineEnded || bytes.ContainsAny(s.buf[seen:], "\r\n")
		seen = len(s.buf)
		if plain >= charset.SampleSize {
			return s.buf[:plain]
		}
		if seen-plain >= charset.SampleSize || surelyUTF8(s.buf[plain:]) && seen >= signatureSize {
			break
		}
		if !lineEnded {
			s.fill(seen + 1)
		} else if !s.readUnlessSilent() {
			break
		}
	}
	return s.buf
}

func (s *sampler) readUnlessSilent() bool {
	if s.pending == nil {
		pending, buffered := make(chan chunk, 1), len(s.buf)
		go func() { pending <- readChunk(s.src, buffered) }()
		s.pending = pending
	}
	select {
	case c := <-s.pending:
		s.accept(c)
		return true
	case <-time.After(patience):
		return false
	}
}

package lexicon

import (
	"slices"

	"github.com/kugiri-nlp/kugiri/internal/prefetch"
	"github.com/kugiri-nlp/kugiri/internal/trie/doublearray"
	"github.com/kugiri-nlp/kugiri/triestore"
)

// A Scanner searches one text at rising positions. On the double array it
// searches a window ahead, all at once. The zero value is ready for Reset.
type Scanner struct {
	index    *Index
	entries  []byte
	ahead    *doublearray.Trie // nil if the index cannot fill a window
	window   *doublearray.Window
	from, to int // the window's range of the text
	matches  []triestore.Match
	offsets  []uint32 // of the window's entries, to prefetch them
}

// Reset starts on a new text.
func (s *Scanner) Reset(x *Index, t *Table) {
	s.index, s.entries, s.ahead, s.to = x, t.stored, nil, 0
	if trie, ok := x.trie.(*doublearray.Trie); ok && len(x.entries) == 0 && trie.FillsWindows() {
		if s.ahead = trie; s.window == nil {
			s.window = new(doublearray.Window)
		}
	}
}

// At is [Index.AppendPrefixes] on text[pos:]. The caller must not append to the
// result, which is valid until the next call.
func (s *Scanner) At(text string, pos int) []triestore.Match {
	if pos >= s.to {
		if s.ahead == nil {
			s.matches = s.index.AppendPrefixes(s.matches[:0], text[pos:])
			return s.matches
		}
		s.fill(text, pos)
	}
	return s.window.At(pos - s.from)
}

func (s *Scanner) fill(text string, pos int) {
	s.ahead.Fill(s.window, text[pos:])
	s.from, s.to = pos, pos+doublearray.WindowSize
	s.offsets = slices.Grow(s.offsets[:0], len(s.window.Matches))[:len(s.window.Matches)]
	for i, m := range s.window.Matches {
		s.offsets[i] = uint32(m.ID * entrySize)
	}
	prefetch.Bytes(s.entries, s.offsets)
}

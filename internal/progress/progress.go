// Package progress shows one line of progress on a terminal, and nothing in a
// pipe or a file.
package progress

import (
	"fmt"
	"os"
	"strings"
	"sync"
	"time"
	"unicode"

	"golang.org/x/term"
)

// interval is both the time before the first showing, so that a quick job shows
// nothing, and the time between showings.
const interval = 250 * time.Millisecond

// A Line is the line of progress. It is safe for concurrent use.
type Line struct {
	mu       sync.Mutex
	file     *os.File
	terminal bool
	next     time.Time
	shown    bool
}

// New returns the line of progress on f.
func New(f *os.File) *Line {
	return &Line{file: f, terminal: IsTerminal(f), next: time.Now().Add(interval)}
}

// IsTerminal reports whether f is one.
func IsTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

// Show reports that done of total is done. A total of 0 is unknown.
func (l *Line) Show(step string, done, total int64) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if !l.terminal || time.Now().Before(l.next) {
		return
	}
	text := fmt.Sprintf("%.32s", Printable(step))
	if total > 0 {
		text = fmt.Sprintf("%3d%% %s", min(100*done/total, 100), text)
	}
	fmt.Fprint(l.file, "\r", text, "\x1b[K")
	l.next, l.shown = time.Now().Add(interval), true
}

// Clear wipes the line.
func (l *Line) Clear() {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.shown {
		fmt.Fprint(l.file, "\r\x1b[K")
		l.shown = false
	}
}

// Println writes a message that stays, on one line, terminal or not.
func (l *Line) Println(message string) {
	l.Clear()
	fmt.Fprintln(l.file, Printable(message))
}

// Printable escapes control characters, so that a file's name or a user's text
// can neither break a line nor drive the terminal.
func Printable(s string) string {
	var b strings.Builder
	for _, r := range s {
		if unicode.IsControl(r) {
			fmt.Fprintf(&b, `\x%02x`, r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

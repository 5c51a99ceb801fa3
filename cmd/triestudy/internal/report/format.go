package report

import (
	"math"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/kugiri-nlp/kugiri/cmd/triestudy/internal/result"
)

// missing stands for a figure that was not measured.
const missing = "-"

func finite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

// measured reports whether v is a real size or time. Zero means not reported.
func measured(v float64) bool { return v > 0 && finite(v) }

// count writes n with commas between thousands.
func count(n int) string {
	s := strconv.Itoa(n)
	for i := len(s) - 3; i > 0 && s[i-1] != '-'; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}

// figure writes a size or time to three digits, or to the unit if it is larger.
func figure(v float64) string {
	switch {
	case !measured(v):
		return missing
	case v >= math.MaxInt32:
		return strconv.FormatFloat(v, 'f', 0, 64)
	case v >= 99.95:
		return count(int(math.Round(v)))
	case v >= 9.995:
		return strconv.FormatFloat(v, 'f', 1, 64)
	case v >= 0.9995:
		return strconv.FormatFloat(v, 'f', 2, 64)
	}
	return strconv.FormatFloat(v, 'f', 3, 64)
}

// exact is figure for a measure that may be a count, or truly zero.
func exact(v float64) string {
	if v == math.Trunc(v) && math.Abs(v) < math.MaxInt32 {
		return count(int(v))
	}
	return figure(v)
}

// spread writes a median, then its least and greatest rounds.
func spread(t result.Timing) string {
	if !measured(t.Min) || t.Min == t.Max {
		return figure(t.Median)
	}
	return figure(t.Median) + " (" + figure(t.Min) + "-" + figure(t.Max) + ")"
}

func times(v float64) string {
	if !measured(v) {
		return missing
	}
	return figure(v) + "×"
}

// printable spells out what could move a cursor, reorder a line or break XML.
func printable(s string) string {
	var b strings.Builder
	for _, r := range s {
		if unicode.IsGraphic(r) {
			b.WriteRune(r) // an invalid byte has become U+FFFD
		} else {
			b.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		}
	}
	return b.String()
}

// cells is the width of s on a terminal.
func cells(s string) int {
	n := 0
	for _, r := range s {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.Is(unicode.Mn, r):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			n += 2
		default:
			n++
		}
	}
	return n
}

// shorten keeps the last limit cells of a name, since paths differ at the end.
func shorten(name string, limit int) string {
	runes := []rune(printable(name))
	for i := len(runes) - 1; i >= 0; i-- {
		if limit -= cells(string(runes[i])); limit < 0 {
			return "…" + string(runes[i+1:])
		}
	}
	return string(runes)
}

// escape makes s literal text in Markdown, in a table's cell or outside one.
func escape(s string) string {
	var b strings.Builder
	for _, r := range printable(s) {
		if strings.ContainsRune("\\`*_[]<>|&#~$!@", r) {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return strings.NewReplacer("://", `\://`, "www.", `www\.`).Replace(b.String()) // these start links
}

package kugiribeam

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
)

func init() {
	beam.RegisterDoFn(&writeTableFn{})
	register.Iter2[[]byte, int64]()
}

// writeTable writes the result of [countTerms] as tokenize -O freq does. The counts
// are a side input so that the file is written even if there are none.
func writeTable(s beam.Scope, name string, counts beam.PCollection) {
	s = s.Scope("kugiri.WriteTable")
	beam.ParDo0(s, &writeTableFn{Name: name}, beam.Impulse(s), beam.SideInput{Input: counts})
}

type writeTableFn struct{ Name string }

func (f *writeTableFn) ProcessElement(ctx context.Context, _ []byte, next func(*[]byte, *int64) bool) error {
	var rows []WordCount
	for term, count := []byte(nil), int64(0); next(&term, &count); {
		rows = append(rows, newWordCount(term, count))
	}
	slices.SortFunc(rows, func(a, b WordCount) int {
		return cmp.Or(cmp.Compare(b.Count, a.Count), strings.Compare(a.Term, b.Term))
	})
	return writeFile(ctx, f.Name, func(w *bufio.Writer) error {
		for _, row := range rows {
			if _, err := fmt.Fprintf(w, "%s\t%d\n", escapeCell(row.Term), row.Count); err != nil {
				return err
			}
		}
		return nil
	})
}

// escapeCell spells a term as format.Frequencies does, which cannot be given
// counts that were made elsewhere. The tests hold the two to the same bytes.
func escapeCell(term string) string {
	var cell strings.Builder
	for term != "" {
		r, width := utf8.DecodeRuneInString(term)
		char := term[:width]
		switch {
		case r == '"':
			char = `\x22`
		case r == '\\', unicode.IsControl(r), r == '\u2028', r == '\u2029', r == utf8.RuneError && width == 1:
			char = strings.Trim(strconv.Quote(char), `"`)
		}
		cell.WriteString(char)
		term = term[width:]
	}
	return cell.String()
}

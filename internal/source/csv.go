package source

import (
	"cmp"
	"fmt"
	"math"
	"strings"
)

// A Row is one line of a lexicon in MeCab's form:
//
//	surface,left id,right id,cost,feature...
type Row struct {
	// Entry has no POSID yet.
	Entry
	// NeedsIDs is set if either id is -1 or empty. MeCab then takes both from
	// the feature: see [Resolver.ContextIDs].
	NeedsIDs bool
	// NeedsCost is set if the cost is empty, as a user dictionary's may be.
	NeedsCost bool
}

// ParseRow parses a line that has no line end. The surface may be empty.
func ParseRow(line string) (Row, error) {
	var head [4]string
	for i := range head {
		if head[i], line = cutField(line); line == "" {
			return Row{}, fmt.Errorf("want at least 5 fields (surface,left id,right id,cost,feature), found %d", i+1)
		}
	}
	left, leftErr := parseID("left id", head[1])
	right, rightErr := parseID("right id", head[2])
	if err := cmp.Or(leftErr, rightErr); err != nil {
		return Row{}, err
	}
	row := Row{
		Entry:     Entry{Surface: head[0], Feature: skipBlanks(line)},
		NeedsIDs:  left < 0 || right < 0,
		NeedsCost: head[3] == "",
	}
	if !row.NeedsIDs {
		row.Left, row.Right = uint16(left), uint16(right)
	}
	if row.NeedsCost {
		return row, nil
	}
	cost, err := parseInt("cost", head[3], math.MinInt16, math.MaxInt16)
	if err != nil {
		return Row{}, err
	}
	row.Cost = int16(cost)
	return row, nil
}

func parseID(what, field string) (int, error) {
	if field == "" {
		return -1, nil
	}
	return parseInt(what, field, -1, math.MaxUint16)
}

// AppendFields appends the unquoted fields of a line or a feature to dst. As in
// MeCab, blanks before a field are skipped and a final comma starts no field.
func AppendFields(dst []string, text string) []string {
	for text != "" {
		var field string
		field, text = cutField(text)
		dst = append(dst, field)
	}
	return dst
}

// QuoteField quotes a field if it holds a comma or a quote, as MeCab does.
func QuoteField(field string) string {
	if !strings.ContainsAny(field, `,"`) {
		return field
	}
	return `"` + strings.ReplaceAll(field, `"`, `""`) + `"`
}

// cutField returns the first field, unquoted, and what follows its comma. Like
// MeCab, it drops text after a closing quote and lets an open one run to the end.
func cutField(text string) (field, rest string) {
	text = skipBlanks(text)
	if text == "" || text[0] != '"' {
		field, rest, _ = strings.Cut(text, ",")
		return field, rest
	}
	end := 1
	for ; end < len(text); end++ {
		if text[end] == '"' {
			if !strings.HasPrefix(text[end+1:], `"`) {
				break
			}
			end++
		}
	}
	_, rest, _ = strings.Cut(text[end:], ",")
	return strings.ReplaceAll(text[1:end], `""`, `"`), rest
}

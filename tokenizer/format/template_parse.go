package format

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A program is one compiled template.
type program []step

// A step writes some text, and then the value of one directive.
type step struct {
	text      string
	op        op
	separator byte  // between columns, or between links
	columns   []int // for opColumns
}

type op uint8

const (
	opNone op = iota
	opPercent
	opKind
	opSentence
	opSentenceLength
	opTerm
	opSpacedTerm
	opSpaces
	opFeatures
	opColumns
	opPOSID
	opCategory
	opID
	opStart
	opEnd
	opLength
	opSpacedLength
	opLeftID
	opRightID
	opWordCost
	opConnectionCost
	opStepCost
	opPathCost
	opBestMark
	opBestDigit
	opProbability
	opForward
	opBackward
	opLinkIDs
	opLinkCosts
	opLinkProbabilities
	opLinks // all three, as the dump has them
)

// directives names each op as it is written after the %. No name starts another.
func directives() map[string]op {
	return map[string]op{
		"%": opPercent, "s": opKind, "S": opSentence, "L": opSentenceLength,
		"m": opTerm, "M": opSpacedTerm, "pS": opSpaces,
		"H": opFeatures, "f": opColumns, "F": opColumns, "h": opPOSID, "t": opCategory,
		"pi": opID, "ps": opStart, "pe": opEnd, "pl": opLength, "pL": opSpacedLength,
		"phl": opLeftID, "phr": opRightID,
		"c": opWordCost, "pw": opWordCost, "pC": opConnectionCost, "pn": opStepCost, "pc": opPathCost,
		"pb": opBestMark, "P": opProbability, "pP": opProbability, "pA": opForward, "pB": opBackward,
		"ppi": opLinkIDs, "ppc": opLinkCosts, "ppP": opLinkProbabilities,
	}
}

const longestDirective = 3

// A parser consumes a template from the front.
type parser struct {
	rest       string
	directives map[string]op
}

func compile(text string) (program, error) {
	p := parser{text, directives()}
	var steps program
	for p.rest != "" {
		s, err := p.step()
		if err != nil {
			return nil, err
		}
		steps = append(steps, s)
	}
	return steps, nil
}

func (p *parser) step() (s step, err error) {
	var text []byte
	for p.rest != "" && p.rest[0] != '%' {
		b, err := p.literal()
		if err != nil {
			return s, err
		}
		text = append(text, b)
	}
	if p.rest != "" {
		s, err = p.directive()
	}
	s.text = string(text)
	return s, err
}

// literal reads one byte, which may be escaped.
func (p *parser) literal() (byte, error) {
	const names, values = `0abtnvfrs\`, "\x00\a\b\t\n\v\f\r \\"
	if p.rest == "" || p.rest == `\` {
		return 0, errors.New("it ends too soon")
	}
	b, width := p.rest[0], 1
	if b == '\\' {
		i := strings.IndexByte(names, p.rest[1])
		if i < 0 {
			return 0, fmt.Errorf("the escape %#.2q is unknown", p.rest)
		}
		b, width = values[i], 2
	}
	p.rest = p.rest[width:]
	return b, nil
}

func (p *parser) directive() (s step, err error) {
	name := ""
	for n := 1; s.op == opNone; n++ {
		if n > longestDirective || n >= len(p.rest) {
			return s, fmt.Errorf("no directive starts %#.4q", p.rest)
		}
		name = p.rest[1 : 1+n]
		s.op = p.directives[name]
	}
	p.rest, s.separator = p.rest[1+len(name):], '\t'
	if name == "F" || strings.HasPrefix(name, "pp") {
		if s.separator, err = p.literal(); err != nil {
			return s, err
		}
		if s.separator >= utf8.RuneSelf {
			return s, fmt.Errorf("the separator after %%%s must be one ASCII character", name)
		}
	}
	if s.op == opColumns {
		s.columns, err = p.columns()
	}
	return s, err
}

// columns reads a list such as [0,1]. As in MeCab, a missing number is 0.
func (p *parser) columns() (columns []int, err error) {
	list, opened := strings.CutPrefix(p.rest, "[")
	list, rest, closed := strings.Cut(list, "]")
	if !opened || !closed {
		return nil, errors.New("want columns in brackets, as in %f[0] or %F-[0,1]")
	}
	for number := range strings.SplitSeq(list, ",") {
		n, err := strconv.ParseUint("0"+number, 10, 16)
		if err != nil {
			return nil, fmt.Errorf("%q is not the number of a column", number)
		}
		columns = append(columns, int(n))
	}
	p.rest = rest
	return columns, nil
}

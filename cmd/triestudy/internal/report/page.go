package report

import (
	"slices"
	"strings"
)

// A table holds raw text. A page escapes it.
type table struct {
	head []string
	// align has a letter for each leading column, l or r. The rest are r.
	align string
	rows  [][]string
}

func (t *table) add(row ...string) { t.rows = append(t.rows, row) }

func (t *table) left(column int) bool { return column < len(t.align) && t.align[column] == 'l' }

// A page lays out raw text in one format. It leaves out a table with no rows.
type page interface {
	heading(text string)
	paragraph(text string)
	table(t table)
}

type terminalPage struct{ strings.Builder }

func (p *terminalPage) heading(text string) {
	text = printable(text)
	p.WriteString(text + "\n" + strings.Repeat("=", min(cells(text), 100)) + "\n")
}

func (p *terminalPage) paragraph(text string) { p.WriteString(printable(text) + "\n\n") }

func (p *terminalPage) table(t table) {
	if len(t.rows) == 0 {
		return
	}
	rows := slices.Concat([][]string{t.head}, t.rows)
	widths := make([]int, len(t.head))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], cells(printable(cell)))
		}
	}
	for _, row := range rows {
		line := make([]string, len(row))
		for i, cell := range row {
			cell = printable(cell)
			pad := strings.Repeat(" ", widths[i]-cells(cell))
			if t.left(i) {
				line[i] = cell + pad
			} else {
				line[i] = pad + cell
			}
		}
		p.WriteString(strings.TrimRight(strings.Join(line, "  "), " ") + "\n")
	}
	p.WriteString("\n")
}

type markdownPage struct{ strings.Builder }

func (p *markdownPage) heading(text string)   { p.WriteString("## " + escape(text) + "\n\n") }
func (p *markdownPage) paragraph(text string) { p.WriteString(escape(text) + "\n\n") }

func (p *markdownPage) table(t table) {
	if len(t.rows) == 0 {
		return
	}
	p.row(t.head)
	for i := range t.head {
		if t.left(i) {
			p.WriteString("| --- ")
		} else {
			p.WriteString("| ---: ")
		}
	}
	p.WriteString("|\n")
	for _, row := range t.rows {
		p.row(row)
	}
	p.WriteString("\n")
}

func (p *markdownPage) row(row []string) {
	for _, cell := range row {
		p.WriteString("| " + escape(cell) + " ")
	}
	p.WriteString("|\n")
}

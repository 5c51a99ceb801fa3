package report

import (
	"fmt"

	"github.com/kugiri-nlp/kugiri/cmd/triestudy/internal/result"
)

// These sections are the same on a terminal and in Markdown.

func writeSet(p page, set *result.KeySet) {
	p.heading(set.Name)
	p.paragraph(describeSet(set))
	p.table(lookupTable(set))
	p.table(statsTable(set))
	p.table(errorTable(set))
}

func writeTokenizing(p page, t result.Tokenizing) {
	p.heading("Tokenizing")
	p.paragraph(describeTokenizing(t))
	for _, t := range tokenizingTables(t) {
		p.table(t)
	}
}

func writeSeries(p page, s series) {
	p.heading(s.name + ", by fill")
	sets := make([]*result.KeySet, len(s.fills))
	for i, f := range s.fills {
		sets[i] = f.set
	}
	p.paragraph(fmt.Sprintf("From %s to %s keys. JSON and CSV have the other measures.", count(sets[0].Keys), count(sets[len(sets)-1].Keys)))
	for _, t := range seriesTables(s) {
		p.table(t)
	}
	p.table(errorTable(sets...))
}

func writeScaling(p page, s *result.Study) {
	if t := scalingTable(s); len(t.rows) > 0 {
		p.heading("Scaling")
		p.paragraph("A ratio of 1 means that the cost grows in proportion to the keys.")
		p.table(t)
	}
}

func writeMethod(p page, s *result.Study) {
	p.paragraph(legend)
	if s.Machine != "" {
		p.paragraph("Machine: " + s.Machine)
	}
}

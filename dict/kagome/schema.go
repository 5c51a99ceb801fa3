package kagome

import (
	"math"
	"slices"
	"strings"

	kagomedict "github.com/ikawaha/kagome-dict/dict"
)

// schemaOf returns the schema that the ContentsMeta of d describes. If there is
// none it returns "", which has the layout detected.
func schemaOf(d *kagomedict.Dict) string {
	roles, end := slices.Repeat([]string{"-"}, math.MaxInt8+1), 0
	for _, named := range [...]struct{ key, role string }{
		{kagomedict.InflectionalType, "conjugation-type"},
		{kagomedict.InflectionalForm, "conjugation-form"},
		{kagomedict.BaseFormIndex, "lemma"},
		{kagomedict.PronunciationIndex, "pronunciation"},
		{kagomedict.ReadingIndex, "reading"},
	} {
		if i, ok := d.ContentsMeta[named.key]; ok && i >= 0 {
			roles[i], end = named.role, max(end, int(i)+1)
		}
	}
	if len(d.ContentsMeta) == 0 {
		return ""
	}
	// The part of speech of a known word is whatever the POS table holds.
	for i := range min(len(d.POSTable.POSs[0]), len(roles)) {
		if roles[i] == "-" {
			roles[i], end = "pos", max(end, i+1)
		}
	}
	return strings.Join(roles[:end], ",")
}

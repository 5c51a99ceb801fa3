package lexicon

import (
	"fmt"
	"slices"
	"strings"
)

// A Role is what a feature column means.
type Role uint8

// The roles. Several columns may be POS, from the general to the particular.
const (
	Other Role = iota
	POS
	ConjugationType
	ConjugationForm
	Lemma
	Reading
	Pronunciation
	roleCount
)

func roleNames() []string {
	return []string{"-", "pos", "conjugation-type", "conjugation-form", "lemma", "reading", "pronunciation"}
}

// A Schema gives the role of each feature column.
type Schema struct {
	roles   []Role
	columns [roleCount]int // the first column of each role, or -1
	posEnd  int            // one past the last POS column
}

// ParseSchema reads role names separated by commas. Columns beyond them, and
// those named "-", have no role.
func ParseSchema(text string) (Schema, error) {
	var s Schema
	for role := range s.columns {
		s.columns[role] = -1
	}
	if text == "" {
		return s, nil
	}
	for name := range strings.SplitSeq(text, ",") {
		found := slices.Index(roleNames(), strings.TrimSpace(name))
		if found < 0 {
			return s, fmt.Errorf("schema: unknown column name %q: choose from %s", name, strings.Join(roleNames(), ", "))
		}
		role := Role(found)
		if s.columns[role] < 0 {
			s.columns[role] = len(s.roles)
		} else if role != POS && role != Other {
			return s, fmt.Errorf("schema: two columns are named %q", name)
		}
		if s.roles = append(s.roles, role); role == POS {
			s.posEnd = len(s.roles)
		}
	}
	return s, nil
}

// Roles returns the role of each column that the schema names.
func (s *Schema) Roles() []Role { return s.roles }

// String is the inverse of [ParseSchema].
func (s *Schema) String() string {
	names := make([]string, len(s.roles))
	for i, role := range s.roles {
		names[i] = roleNames()[role]
	}
	return strings.Join(names, ",")
}

package kugiribeam

import (
	"errors"
	"fmt"
	"reflect"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
)

func init() {
	beam.RegisterType(reflect.TypeFor[Line]())
	register.Function1x1(unnumbered)
}

// A Line is a text to analyse, and where it came from. Beam keeps no order, so
// File and Number are what ties a result to its input. For text that is not from
// a file they may be any key, such as a table and a row.
type Line struct {
	File   string
	Number int64  // from 1
	Text   string // without the line's end
}

// fault says which line an error is about.
func (l Line) fault(err error) error {
	if l.File == "" && l.Number == 0 {
		return fmt.Errorf("the line that starts %.40q: %w", l.Text, err)
	}
	return fmt.Errorf("%s: line %d: %w", l.File, l.Number, err)
}

// asLines takes a collection of Line or of string.
func asLines(s beam.Scope, col beam.PCollection) (beam.PCollection, error) {
	if !col.IsValid() {
		return beam.PCollection{}, errors.New("the collection of lines is not part of a pipeline")
	}
	switch col.Type().Type() {
	case reflect.TypeFor[Line]():
		return col, nil
	case reflect.TypeFor[string]():
		return beam.ParDo(s, unnumbered, col), nil
	}
	return beam.PCollection{}, fmt.Errorf("lines must be of type kugiribeam.Line or string, not %v", col.Type())
}

func unnumbered(text string) Line { return Line{Text: text} }

package kugiribeam

import (
	"bytes"
	"cmp"
	"encoding/json"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"

	"github.com/kugiri-nlp/kugiri/tokenizer/config"
	"github.com/kugiri-nlp/kugiri/tokenizer/format"
)

func init() { beam.RegisterDoFn(&jsonFn{}) }

// JSONLines turns a collection of [Line] or of string into one of string: for each
// line, the object that tokenize -O json writes, without a newline. A line's File
// and Number come first, as "file" and "line", if it has them.
func JSONLines(s beam.Scope, c config.Config, lines beam.PCollection) (beam.PCollection, error) {
	s = s.Scope("kugiri.JSONLines")
	settings, lines, err := prepare(s, c, lines)
	if err != nil {
		return beam.PCollection{}, err
	}
	return beam.ParDo(s, &jsonFn{Settings: settings, Terms: c.Filters() != nil}, lines), nil
}

type jsonFn struct {
	Settings string
	Terms    bool
	object   *bytes.Buffer
	writer   *format.Writer // to object
}

func (f *jsonFn) Setup() error {
	t, err := tokenizers.get(f.Settings)
	if err != nil {
		return err
	}
	var opts []format.JSONOption
	if f.Terms {
		opts = append(opts, format.WithTerms())
	}
	f.object = new(bytes.Buffer)
	f.writer = format.NewWriter(f.object, t, format.JSON(opts...))
	return nil
}

func (f *jsonFn) ProcessElement(line Line) (string, error) {
	f.object.Reset()
	if err := cmp.Or(f.writer.WriteLine(line.Text), f.writer.Flush()); err != nil {
		return "", line.fault(err)
	}
	object := bytes.TrimSuffix(f.object.Bytes(), []byte("\n"))
	if line.File == "" && line.Number == 0 {
		return string(object), nil
	}
	origin, err := json.Marshal(struct {
		File string `json:"file,omitempty"`
		Line int64  `json:"line"`
	}{line.File, line.Number})
	if err != nil {
		return "", line.fault(err)
	}
	// Two objects become one where the first closes and the second opens.
	return string(origin[:len(origin)-1]) + "," + string(object[1:]), nil
}

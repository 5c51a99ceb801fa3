package report

import (
	_ "embed"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"text/template"

	"github.com/kugiri-nlp/kugiri/cmd/triestudy/internal/result"
)

//go:embed tries.md.tmpl
var docTemplate string

// WriteDoc writes the documentation's page on tries to path, and the plots that
// it shows to the folder "tries" beside it. A section is left out if the study
// lacks its key sets.
func WriteDoc(path string, s *result.Study) error {
	t, err := template.New("tries.md").Funcs(template.FuncMap{"escape": escape}).Parse(docTemplate)
	if err != nil {
		return err
	}
	var out strings.Builder
	if err := t.Execute(&out, docPage{s, filepath.Dir(path)}); err != nil {
		return err
	}
	text := regexp.MustCompile(`\n{3,}`).ReplaceAllString(out.String(), "\n\n")
	return writeFile(path, []byte(strings.TrimSpace(text)+"\n"))
}

func markdown(tables []table) string {
	var p markdownPage
	for _, t := range tables {
		p.table(t)
	}
	return p.String()
}

// A docPage is what the template sees. Its methods return Markdown, or nothing
// if the study has nothing to say.
type docPage struct {
	*result.Study
	dir string
}

func (d docPage) Legend() string  { return legend }
func (d docPage) Choices() string { return markdown(choices(d.Study)) }
func (d docPage) Goals() string   { return markdown(goals(d.Study)) }
func (d docPage) Morita() string  { return markdown(morita(d.Study)) }
func (d docPage) Fuketa() string  { return markdown(fuketa(d.Study)) }
func (d docPage) Rashid() string  { return markdown(rashid(d.Study)) }
func (d docPage) Mula() string    { return markdown(mula(d.Study)) }
func (d docPage) Scaling() string { return markdown([]table{scalingTable(d.Study)}) }

func (d docPage) Set(name string) string {
	set := findSet(d.Study, name)
	if set == nil {
		return ""
	}
	return escape(describeSet(set)) + "\n\n" + markdown([]table{lookupTable(set), errorTable(set)})
}

func (d docPage) Speeds() string {
	if len(d.Tokenizing.Rows) == 0 {
		return ""
	}
	return escape(describeTokenizing(d.Tokenizing)) + "\n\n" + markdown(tokenizingTables(d.Tokenizing)[:1])
}

func (d docPage) WordNetPlot() (string, error) {
	svg, err := lookupPlot(findSet(d.Study, "wordnet"))
	if err != nil {
		return "", err
	}
	return d.show("Size against speed on the WordNet keys", "wordnet", svg)
}

func (d docPage) TokenizingPlot() (string, error) {
	svg, err := tokenizingPlot(d.Tokenizing)
	if err != nil {
		return "", err
	}
	return d.show("Tokenizing speed against dictionary size", "tokenizing", svg)
}

func (d docPage) FillPlot() (string, error) {
	fills := fillsOf(d.Study, "letters4")
	if len(fills) < 2 {
		return "", nil
	}
	svg, err := fillPlot(series{"letters4", fills})
	if err != nil {
		return "", err
	}
	return d.show("Size against fill on four-letter keys", "letters4", svg)
}

func (d docPage) show(caption, name string, svg []byte) (string, error) {
	if svg == nil {
		return "", nil
	}
	return fmt.Sprintf("![%s](tries/%s.svg)", caption, name), writeFile(filepath.Join(d.dir, "tries", name+".svg"), svg)
}

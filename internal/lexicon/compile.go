package lexicon

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/kugiri-nlp/kugiri/internal/image"
	"github.com/kugiri-nlp/kugiri/internal/normalize"
	"github.com/kugiri-nlp/kugiri/internal/source"
	"github.com/kugiri-nlp/kugiri/internal/view"
	"github.com/kugiri-nlp/kugiri/triestore"
)

// Revision rises when equal sources come to give a different image within one
// version of the format, so that cached images are compiled again.
const Revision = 3

// Options are the choices that [Compile] leaves open.
type Options struct {
	// Tries are the structures to store; none means the double array.
	Tries []triestore.Kind
	// Schema names the feature columns; "" takes dicrc's, or has them detected.
	Schema string
	// Progress, if set, is told as each step starts, with a total of 0.
	Progress func(step string, done, total int64)
}

func (o Options) begin(step string) {
	if o.Progress != nil {
		o.Progress(step, 0, 0)
	}
}

// Compile returns the image of a dictionary. Equal inputs give equal bytes.
// The source's ids must lie within its matrix, as its readers ensure.
func Compile(src *source.Dictionary, opts Options) ([]byte, error) {
	if opts.Schema == "" {
		opts.Schema = sourceSchema(src)
	}
	schema, err := ParseSchema(opts.Schema)
	if err != nil {
		return nil, err
	}
	unknown, names, err := groupByCategory(src)
	if err != nil {
		return nil, err
	}
	opts.begin("ordering the matrix")
	matrix := compileMatrix(src)
	opts.begin("laying out the entries")
	t, err := compileTable(unknown, src.Entries, &matrix)
	if err != nil {
		return nil, err
	}
	chars, classes, err := compileClasses(src, t.unknownFirsts)
	if err != nil {
		return nil, err
	}
	tries, err := compileIndexes(opts, t)
	if err != nil {
		return nil, err
	}
	properties := map[string]string{
		propertySchema:     schema.String(),
		propertyCharset:    src.Charset,
		propertyCategories: strings.Join(names, " "),
		propertyUnknown:    strconv.Itoa(t.unknown),
	}
	opts.begin("assembling the image")
	return image.Assemble(append([]image.Section{
		{Tag: tagProperties, Data: encodeTexts(properties)},
		{Tag: tagClasses, Data: view.Bytes(classes)},
		{Tag: tagLeftIDs, Data: view.Bytes(matrix.LeftIDs)},
		{Tag: tagRightIDs, Data: view.Bytes(matrix.RightIDs)},
		{Tag: tagHeads, Data: view.Bytes(t.heads)},
		{Tag: tagChars, Data: chars},
		{Tag: tagBounds, Data: view.Bytes(compileBounds(&matrix))},
		{Tag: tagMatrix, Data: view.Bytes(matrix.costs)},
		{Tag: tagEntries, Data: view.Bytes(t.Entries)},
		{Tag: tagText, Data: t.text},
		{Tag: tagDecomposed, Data: compileAliases(t, normalize.Options{Form: normalize.Compose})},
		{Tag: tagVariants, Data: compileAliases(t, normalize.Options{Form: normalize.NFKC, Graphemes: true})},
		{Tag: tagFiles, Data: encodeTexts(src.Files)},
	}, tries...)), nil
}

// groupByCategory returns the lines of unk.def for each category, and its name.
func groupByCategory(src *source.Dictionary) (groups [][]*source.Entry, names []string, err error) {
	for _, category := range src.Categories {
		var group []*source.Entry
		for i := range src.Unknown {
			if src.Unknown[i].Surface == category.Name {
				group = append(group, &src.Unknown[i])
			}
		}
		if group == nil {
			return nil, nil, fmt.Errorf("unk.def has no line for the category %s", category.Name)
		}
		groups, names = append(groups, group), append(names, category.Name)
	}
	return groups, names, nil
}

func compileIndexes(opts Options, t compiledTable) ([]image.Section, error) {
	kinds := opts.Tries
	if len(kinds) == 0 {
		kinds = []triestore.Kind{triestore.DoubleArray}
	}
	var all []image.Section
	for _, kind := range slices.Compact(slices.Sorted(slices.Values(kinds))) {
		opts.begin("building the " + kind.String() + " trie")
		x, err := buildIndex(kind, t.surfaces, t.firsts)
		if err != nil {
			return nil, err
		}
		sections, err := x.sections()
		if err != nil {
			return nil, err
		}
		all = append(all, sections...)
	}
	return all, nil
}

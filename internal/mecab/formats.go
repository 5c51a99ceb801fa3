package mecab

import (
	"slices"
	"strings"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/tokenizer/format"
)

const (
	defaultNode = `%m\t%H\n`
	defaultEOS  = `EOS\n`
)

// BuiltinFormats names the formats that need no definition.
func BuiltinFormats() []string { return []string{"wakati", "none", "dump"} }

// DefinedFormats names the formats that the rc file and dicrc define.
func (s Settings) DefinedFormats() (names []string) {
	for key, value := range s {
		if name, ok := strings.CutPrefix(key, NodeFormat+"-"); ok && value != "" {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// Format returns the output format that the settings ask for. Their FormatType
// must be empty, built in or defined.
func (s Settings) Format(d *dict.Dictionary) (format.Format, error) {
	switch s[FormatType] {
	case "wakati":
		return format.Wakati(), nil
	case "none":
		return format.None(), nil
	case "dump":
		return format.Dump(d)
	}
	if t, custom := s.Templates(); custom {
		return format.Template(d, t)
	}
	return format.MeCab(), nil
}

// Templates returns the format strings, and whether they replace the default
// format. A named format takes none from the flags, and one that it leaves out
// writes nothing. As in MeCab, EON does not count as a change on its own.
func (s Settings) Templates() (t format.Templates, custom bool) {
	suffix := ""
	if name := s[FormatType]; name != "" {
		suffix = "-" + name
	}
	t = format.Templates{
		Node: s[NodeFormat+suffix], Unknown: s[UnknownFormat+suffix],
		BOS: s[BOSFormat+suffix], EOS: s[EOSFormat+suffix], EON: s[EONFormat+suffix],
	}
	if t.Unknown == defaultNode {
		t.Unknown = t.Node
	}
	t.OmitUnknown = t.Unknown == ""
	return t, t != format.Templates{Node: defaultNode, Unknown: defaultNode, EOS: defaultEOS, EON: t.EON}
}

package source

import (
	"errors"
	"strings"
)

// A Setting is one line of dicrc.
type Setting struct{ Key, Value string }

// Settings are the lines of dicrc, in order.
type Settings []Setting

// ParseDicrc parses the text of dicrc. A value keeps its trailing blanks and
// its backslash escapes, both of which matter in an output format.
func ParseDicrc(text string) (Settings, error) {
	var settings Settings
	err := eachLine(DicrcFile, text, func(_ int, line string) error {
		if line = skipBlanks(line); line[0] == ';' || line[0] == '#' {
			return nil
		}
		key, value, ok := strings.Cut(line, "=")
		if !ok || key == "" {
			return errors.New("want KEY = VALUE")
		}
		settings = append(settings, Setting{strings.TrimRight(key, blanks), skipBlanks(value)})
		return nil
	})
	if err != nil {
		return nil, err
	}
	return settings, nil
}

// Get returns the first value given to key, which is the one MeCab uses.
func (s Settings) Get(key string) (value string, ok bool) {
	for _, setting := range s {
		if setting.Key == key {
			return setting.Value, true
		}
	}
	return "", false
}

package main

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"unicode"

	"github.com/spf13/pflag"

	"github.com/kugiri-nlp/kugiri/corpora"
	"github.com/kugiri-nlp/kugiri/internal/cli"
	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/tokenizer/filter"
)

// filterFlags choose the filters, which run in the order that help lists them.
type filterFlags struct {
	keepPOS, dropPOS, stopFiles     []string
	numerals, lemma, iterationMarks bool
	foldWidth, lower, stop, stem    bool
	reading                         string
}

func (f *filterFlags) add(flags *pflag.FlagSet) {
	flags.BoolVar(&f.numerals, "numerals", false, "write each number as one word in figures: 二千二十六 as 2026")
	flags.StringArrayVar(&f.keepPOS, "keep-pos", nil, "keep only the parts of speech `POS[,POS...]`, such as 名詞-固有名詞,動詞")
	flags.StringArrayVar(&f.dropPOS, "drop-pos", nil, "drop the parts of speech `POS[,POS...]`")
	flags.BoolVar(&f.lemma, "lemma", false, "write dictionary forms: 食べ as 食べる")
	flags.BoolVar(&f.iterationMarks, "iteration-marks", false, "spell out 々 ゝ ゞ ヽ ヾ: 時々 as 時時")
	flags.BoolVar(&f.foldWidth, "fold-width", false, "write words in NFKC: ＡＢＣ as ABC")
	flags.BoolVar(&f.lower, "lower", false, "write words in lower case")
	flags.BoolVar(&f.stop, "stop", false, "drop particles, auxiliaries, punctuation and the commonest words")
	flags.StringArrayVar(&f.stopFiles, "stop-words", nil, "drop the words in `FILE`, one to a line")
	flags.BoolVar(&f.stem, "stem", false, "drop the final ー of long katakana words: サーバー as サーバ")
	flags.StringVar(&f.reading, "reading", "", "write readings in `SCRIPT`: katakana, hiragana or romaji")
}

// build returns the chosen filters in their order, and nil if there are none.
func (f *filterFlags) build(stderr console) ([]tokenizer.Filter, error) {
	reading, err := readingFilter(f.reading)
	if err != nil {
		return nil, err
	}
	keep, err := posFilter("--keep-pos", f.keepPOS, filter.KeepPOS)
	if err != nil {
		return nil, err
	}
	drop, err := posFilter("--drop-pos", f.dropPOS, filter.DropPOS)
	if err != nil {
		return nil, err
	}
	spelling := slices.Concat(when(f.iterationMarks, filter.IterationMarks), when(f.foldWidth, filter.FoldWidth), when(f.lower, filter.Lower))
	stopWords, err := stopWordsFilter(stderr, f.stopFiles, spelling)
	if err != nil {
		return nil, err
	}
	stem := func() tokenizer.Filter { return filter.Stem(filter.DefaultStemLength) }
	return slices.Concat(
		when(f.numerals, filter.Numerals), keep, drop, when(f.lemma, filter.Lemma), spelling,
		when(f.stop, filter.Stop), stopWords, when(f.stem, stem), reading,
	), nil
}

func when(chosen bool, newFilter func() tokenizer.Filter) []tokenizer.Filter {
	if !chosen {
		return nil
	}
	return []tokenizer.Filter{newFilter()}
}

func readingFilter(script string) ([]tokenizer.Filter, error) {
	newFilter, ok := map[string]func() tokenizer.Filter{
		"katakana": filter.Katakana, "hiragana": filter.Hiragana, "romaji": filter.Romaji,
	}[script]
	if !ok && script != "" {
		return nil, cli.Unknown("--reading", script, "katakana", "hiragana", "romaji")
	}
	return when(ok, newFilter), nil
}

func posFilter(flag string, lists []string, newFilter func(...string) tokenizer.Filter) ([]tokenizer.Filter, error) {
	var pos []string
	for _, list := range lists {
		names := strings.FieldsFunc(list, func(r rune) bool { return strings.ContainsRune(",，、", r) || unicode.IsSpace(r) })
		if len(names) == 0 || slices.ContainsFunc(names, func(name string) bool { return slices.Contains(strings.Split(name, "-"), "") }) {
			return nil, cli.Usage(fmt.Errorf("%s takes parts of speech such as 名詞-固有名詞,動詞, not %q", flag, list))
		}
		pos = append(pos, names...)
	}
	return when(len(pos) > 0, func() tokenizer.Filter { return newFilter(pos...) }), nil
}

// stopWordsFilter spells the words as the text's will be, so that a list that
// has "The" still works with --lower.
func stopWordsFilter(stderr console, paths []string, spelling []tokenizer.Filter) ([]tokenizer.Filter, error) {
	var words []string
	for _, path := range paths {
		listed, err := readStopWords(stderr, path)
		if err != nil {
			return nil, cli.FileError(path, err)
		}
		for _, word := range listed {
			tokens := []tokenizer.Token{{Surface: word, End: len(word), Term: word}}
			for _, respell := range spelling {
				tokens = respell(word, tokens)
			}
			words = append(words, tokens[0].Term)
		}
	}
	return when(len(words) > 0, func() tokenizer.Filter { return filter.StopWords(words...) }), nil
}

func readStopWords(stderr console, path string) (words []string, err error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	warn := func(err error) { stderr.Println("tokenize: warning: " + cli.FileError(path, err).Error()) }
	decoder := corpora.NewDecoder(file)
	reader := corpora.NewReader(decoder)
	decoder.Warn, reader.Warn = warn, warn
	for line, err := range reader.Lines() {
		if err != nil {
			return nil, err
		}
		if word := strings.TrimSpace(line); word != "" && !isComment(word) {
			words = append(words, word)
		}
	}
	return words, nil
}

// isComment follows user dictionaries, in which #tag is a word.
func isComment(line string) bool {
	rest, ok := strings.CutPrefix(line, "#")
	return ok && (rest == "" || strings.TrimLeftFunc(rest, unicode.IsSpace) != rest)
}

package main

import (
	"errors"

	"github.com/spf13/pflag"

	"github.com/kugiri-nlp/kugiri/internal/cli"
	"github.com/kugiri-nlp/kugiri/lattice"
	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/triestore/study"
)

// analysisFlags describe a tokenizer.
type analysisFlags struct {
	dictionaryFlags
	trie, mode, normalize string
	graphemes             bool
	maxGrouping, maxNodes int
}

func newAnalysisFlags(stderr console) analysisFlags {
	return analysisFlags{dictionaryFlags: dictionaryFlags{console: stderr}}
}

func (f *analysisFlags) add(flags *pflag.FlagSet) {
	f.addSystem(flags)
	f.addUser(flags)
	flags.StringVar(&f.trie, "trie", "", "find words with `KIND`: double-array, xorshift or louds, from fastest to smallest, or any of triestudy's (default the fastest stored)")
	flags.StringVar(&f.mode, "mode", "normal", "`MODE` search splits long compounds; extended also cuts unknown words into characters")
	flags.StringVar(&f.normalize, "normalize", "compose", "look text up in `FORM`: compose joins combining marks, nfkc also folds width, or none")
	flags.BoolVar(&f.graphemes, "graphemes", false, "never cut inside a grapheme cluster, and ignore variation selectors")
	flags.IntVarP(&f.maxGrouping, "max-grouping-size", "M", 24, "group at most `N` characters after the first into an unknown word")
	flags.IntVar(&f.maxNodes, "max-nodes", lattice.DefaultMaxNodes, "refuse a line that needs more than `N` candidates at once")
}

// options checks the flags that need no file.
func (f *analysisFlags) options() ([]tokenizer.Option, error) {
	if f.maxGrouping < 0 || f.maxNodes < 1 || f.maxNodes > 1<<30 {
		return nil, cli.Usage(errors.New("-M must not be negative, and --max-nodes takes 1 to 1073741824"))
	}
	mode, err := cli.Choose("--mode", f.mode, []tokenizer.Mode{tokenizer.Normal, tokenizer.Search, tokenizer.Extended})
	if err != nil {
		return nil, err
	}
	form, err := cli.Choose("--normalize", f.normalize, []tokenizer.Normalization{tokenizer.Compose, tokenizer.NFKC, tokenizer.Verbatim})
	if err != nil {
		return nil, err
	}
	opts := []tokenizer.Option{
		tokenizer.WithMode(mode), tokenizer.WithNormalization(form),
		tokenizer.WithMaxGrouping(f.maxGrouping), tokenizer.WithMaxNodes(f.maxNodes),
	}
	if f.graphemes {
		opts = append(opts, tokenizer.WithGraphemes())
	}
	if f.trie != "" {
		trie, err := cli.Choose("--trie", f.trie, study.Builders())
		if err != nil {
			return nil, err
		}
		opts = append(opts, tokenizer.WithTrie(trie))
	}
	return opts, nil
}

// newTokenizer opens the dictionaries.
func (f *analysisFlags) newTokenizer() (*tokenizer.Tokenizer, error) {
	opts, err := f.options()
	if err != nil {
		return nil, err
	}
	d, err := f.openSystem()
	if err != nil {
		return nil, err
	}
	user, err := f.readUser()
	if err != nil {
		return nil, err
	}
	return tokenizer.New(d, append(opts, f.withWords(user)...)...)
}

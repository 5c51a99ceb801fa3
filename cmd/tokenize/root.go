package main

import (
	"cmp"
	"fmt"
	"io"
	"runtime"

	"github.com/spf13/cobra"

	"github.com/kugiri-nlp/kugiri/internal/cli"
	"github.com/kugiri-nlp/kugiri/internal/pipeline"
	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/tokenizer/format"
	"github.com/kugiri-nlp/kugiri/triestore"
	"github.com/kugiri-nlp/kugiri/triestore/study"
)

// maxThreads bounds -j, since each thread has buffers of its own.
const maxThreads = 1024

const rootHelp = `Tokenize cuts Japanese text into words, with MeCab's answers. It reads each FILE,
or standard input if there is none or FILE is -, and takes a line as a sentence.
The dictionary, IPAdic, is built in.

By default it prints a line for each word, and EOS after each sentence:

  食べ	動詞,自立,*,*,一段,連用形,食べる,タベ,タベ

After the tab come four levels of part of speech, the type and the form of
conjugation, the lemma, the reading and the pronunciation. A * means none.`

const rootExamples = `  echo 猫が魚を食べた | tokenize       words with their features
  tokenize -O wakati < corpus.txt      words between spaces
  tokenize -O json a.txt -o a.jsonl    a JSON object for each line, with offsets
  tokenize --trie louds -j 1 a.txt     the smallest trie, on one thread`

type rootFlags struct {
	dictionaryFlags
	lang, trie, format, output string
	threads                    int
}

func newRootCommand(stderr console) *cobra.Command {
	f := rootFlags{dictionaryFlags: dictionaryFlags{console: stderr}}
	cmd := &cobra.Command{
		Use: "tokenize [flags] [FILE...]", Long: rootHelp, Example: rootExamples, Version: cli.Version(),
		Args: cobra.ArbitraryArgs,
		RunE: func(_ *cobra.Command, files []string) error { return f.run(files) },
	}
	cmd.SetVersionTemplate("tokenize (kugiri) {{.Version}}\n")
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVarP(&f.format, "output-format-type", "O", "", "write `FORMAT`: wakati or json (default MeCab's)")
	flags.StringVarP(&f.output, "output", "o", "", "write to `FILE` (default standard output)")
	f.addSystem(flags)
	f.addUser(flags)
	flags.StringVar(&f.lang, "lang", "ja", "the text's `LANGUAGE`: ja")
	flags.StringVar(&f.trie, "trie", "", "find words with `KIND`: double-array, xorshift or louds, from fastest to smallest; or any of triestudy's, built at start-up (default the fastest stored)")
	flags.IntVarP(&f.threads, "threads", "j", 0, "use `N` threads; the output is the same for any N (default all cores)")
	return cmd
}

func (f *rootFlags) run(files []string) error {
	if f.threads == 0 {
		f.threads = runtime.GOMAXPROCS(0)
	}
	if f.threads < 0 || f.threads > maxThreads {
		return cli.Usage(fmt.Errorf("-j takes 1 to %d threads, or 0 for all cores", maxThreads))
	}
	if f.lang != "ja" {
		return cli.Unknown("--lang", f.lang, "ja")
	}
	var trie triestore.Builder
	var err error
	if f.trie != "" {
		if trie, err = cli.Choose("--trie", f.trie, study.Builders()); err != nil {
			return err
		}
	}
	outputFormat, ok := map[string]format.Format{"": format.MeCab(), "wakati": format.Wakati(), "json": format.JSON()}[f.format]
	if !ok {
		return cli.Unknown("-O", f.format, "wakati", "json")
	}
	d, err := f.openSystem()
	if err != nil {
		return err
	}
	user, err := f.readUser()
	if err != nil {
		return err
	}
	t, err := tokenizer.New(d, tokenizer.WithTrie(trie), tokenizer.WithUserDictionaries(user...))
	if err != nil {
		return err
	}
	in, err := openInput(files)
	if err != nil {
		return err
	}
	out, err := createOutput(f.output, in)
	if err != nil {
		return err
	}
	err = pipeline.Run(out, in.readBlock, f.threads, func(w io.Writer) pipeline.Worker { return format.NewWriter(w, t, outputFormat) })
	return cmp.Or(err, out.close())
}

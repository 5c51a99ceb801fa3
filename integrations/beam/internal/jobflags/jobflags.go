// Package jobflags turns the flags of tokenize-beam into a pipeline. It is apart
// from the command so that its tests link no cloud runner.
package jobflags

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"

	"github.com/kugiri-nlp/kugiri/corpora"
	"github.com/kugiri-nlp/kugiri/dict"
	kugiribeam "github.com/kugiri-nlp/kugiri/integrations/beam"
	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/tokenizer/config"
)

// Flags holds the values of the command's own flags.
type Flags struct {
	output, format, encoding string
	config, user, lang, mode string
	shards                   int
}

// Add defines the flags in a set.
func Add(set *flag.FlagSet) *Flags {
	f := new(Flags)
	set.StringVar(&f.output, "output", "", "write to `FILE` (required)")
	set.StringVar(&f.format, "format", string(kugiribeam.JSON), "write `FORMAT`: json, or freq for word counts")
	set.IntVar(&f.shards, "shards", 1, "spread the JSON over `N` files, which workers write side by side")
	set.StringVar(&f.encoding, "encoding", "", "read text in `ENCODING`, such as shift_jis; detected if not given")
	set.StringVar(&f.config, "config", "", "take the tokenizer's options from a local JSON `FILE`")
	set.StringVar(&f.user, "user", "", "take user entries from a local text `FILE`")
	set.StringVar(&f.lang, "lang", "", "analyse in `LANGUAGE`: auto, ja, en or mixed")
	set.StringVar(&f.mode, "mode", "", "cut in `MODE`: normal, search or extended")
	return f
}

// Pipeline builds the pipeline for the files that the arguments name.
func (f *Flags) Pipeline(ctx context.Context, args []string) (*beam.Pipeline, error) {
	for _, arg := range args {
		if strings.HasPrefix(arg, "-") {
			return nil, fmt.Errorf("%s: flags go before the files, and standard input cannot be read", arg)
		}
	}
	c, err := f.readConfig()
	if err != nil {
		return nil, err
	}
	p, err := kugiribeam.Job{
		Input:  kugiribeam.Input{Patterns: args, Encoding: f.encoding},
		Config: c, Format: kugiribeam.Format(f.format), Output: f.output, Shards: f.shards,
	}.Pipeline(ctx)
	if fault, ok := errors.AsType[*dict.Error](err); ok && f.user != "" {
		named := *fault
		named.File = f.user
		return nil, &named
	}
	return p, err
}

func (f *Flags) readConfig() (c config.Config, err error) {
	if f.config != "" {
		text, err := readText(f.config)
		if err != nil {
			return c, err
		}
		if c, err = parseConfig(text); err != nil {
			return c, fmt.Errorf("%s: %w", f.config, err)
		}
	}
	c.Lang, c.Mode = cmp.Or(tokenizer.Language(f.lang), c.Lang), cmp.Or(tokenizer.Mode(f.mode), c.Mode)
	if f.user != "" {
		if c.UserEntries != "" {
			return c, fmt.Errorf("%s has user_entries, and --user names more: keep them in one place", f.config)
		}
		c.UserEntries, err = readText(f.user)
	}
	return c, err
}

func parseConfig(text string) (c config.Config, err error) {
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.DisallowUnknownFields()
	err = decoder.Decode(&c)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		before := text[:min(max(int(syntax.Offset)-1, 0), len(text))]
		return c, fmt.Errorf("line %d: %w", 1+strings.Count(before, "\n"), err)
	}
	switch {
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		err = errors.New("the file ends before a whole JSON object")
	case err == nil && strings.TrimSpace(text[decoder.InputOffset():]) != "":
		err = errors.New("there is more after the JSON object")
	}
	return c, err
}

// readText reads a file in any common encoding.
func readText(name string) (string, error) {
	file, err := os.Open(name)
	if err != nil {
		return "", err
	}
	defer file.Close()
	text, err := io.ReadAll(corpora.NewDecoder(file))
	if err != nil {
		return "", fmt.Errorf("%s: %w", name, err)
	}
	return string(text), nil
}

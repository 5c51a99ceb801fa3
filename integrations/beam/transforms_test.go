package kugiribeam

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/testing/passert"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/tokenizer/config"
)

func init() {
	register.Function1x1(describe)
	register.Function1x1(tableRow)
}

// describe hides the difference between a nil slice and an empty one.
func describe(a Analysis) string { return fmt.Sprintf("%+v", a) }

func tableRow(c WordCount) string { return fmt.Sprintf("%s\t%d", c.Term, c.Count) }

func split(text string) []string { return strings.Split(strings.TrimSuffix(text, "\n"), "\n") }

var transforms = map[string]func(beam.Scope, config.Config, beam.PCollection) (beam.PCollection, error){
	"Tokenize": Tokenize, "JSONLines": JSONLines, "CountWords": CountWords,
}

func TestTokenizeGivesTheCommandsTokens(t *testing.T) {
	dir := t.TempDir()
	name := save(t, dir, "a.txt", prose)
	var want []string
	for i, object := range split(command(t, "-O", "json", "--lemma", "-u", save(t, dir, "words.csv", entries), name)) {
		var a Analysis
		if err := json.Unmarshal([]byte(object), &a); err != nil {
			t.Fatal(err)
		}
		a.Line = Line{name, int64(i + 1), split(prose)[i]}
		want = append(want, describe(a))
	}
	p, s := beam.NewPipelineWithRoot()
	lines, err := ReadLines(t.Context(), s, Input{Patterns: []string{name}})
	if err != nil {
		t.Fatal(err)
	}
	analyses, err := Tokenize(s, config.Config{Lemma: true, UserEntries: entries}, lines)
	if err != nil {
		t.Fatal(err)
	}
	// The shuffle makes each one pass through its coder.
	passert.EqualsList(s, beam.ParDo(s, describe, beam.Reshuffle(s, analyses)), want)
	run(t, p)
}

func TestPlainStringsGiveTheCommandsBytes(t *testing.T) {
	name := save(t, t.TempDir(), "a.txt", prose)
	p, s := beam.NewPipelineWithRoot()
	lines := beam.CreateList(s, split(prose))
	objects, err := JSONLines(s, config.Config{}, lines)
	if err != nil {
		t.Fatal(err)
	}
	passert.EqualsList(s, objects, split(command(t, "-O", "json", name)))
	counts, err := CountWords(s, config.Config{}, lines)
	if err != nil {
		t.Fatal(err)
	}
	passert.EqualsList(s, beam.ParDo(s, tableRow, counts), split(command(t, "-O", "freq", name)))
	run(t, p)
}

func TestTransformsRefuseFaultyArguments(t *testing.T) {
	for name, transform := range transforms {
		_, s := beam.NewPipelineWithRoot()
		lines := beam.Create(s, "猫")
		_, err := transform(s, config.Config{Trie: "oak"}, lines)
		if fault, ok := errors.AsType[*config.Error](err); !ok || fault.Field != "trie" {
			t.Errorf("%s with a faulty field: got %v", name, err)
		}
		_, err = transform(s, config.Config{UserEntries: "猫又\n犬,99999,99999,0,名詞\n"}, lines)
		if fault, ok := errors.AsType[*dict.Error](err); !ok || fault.Line != 2 {
			t.Errorf("%s with a faulty entry: got %v", name, err)
		}
		for _, col := range []beam.PCollection{{}, beam.Create(s, 1), beam.AddFixedKey(s, lines)} {
			if _, err := transform(s, config.Config{}, col); err == nil {
				t.Errorf("%s took %v", name, col)
			}
		}
	}
}

func TestOneFileIsDealtOutInBlocks(t *testing.T) {
	text := manyBlocks()
	blocks := 0
	err := new(readFn).ProcessElement(t.Context(), save(t, t.TempDir(), "a.txt", text), func(block) { blocks++ })
	if want := len(text) / (64 << 10); err != nil || blocks < want || want < 2 {
		t.Errorf("got %d blocks and %v, want at least %d", blocks, err, want)
	}
}

func TestAProcessBuildsOneTokenizerForEachConfig(t *testing.T) {
	p, s := beam.NewPipelineWithRoot()
	lines, err := ReadLines(t.Context(), s, Input{Patterns: []string{save(t, t.TempDir(), "a.txt", manyBlocks())}})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []config.Config{{Mode: "search"}, {UserEntries: entries}} {
		for _, transform := range transforms {
			if _, err := transform(s, c, beam.Reshuffle(s, lines)); err != nil {
				t.Fatal(err)
			}
		}
	}
	// A worker starts with nothing of the process that built the pipeline.
	var builds atomic.Int32
	defer func(old *cache) { tokenizers = old }(tokenizers)
	tokenizers = countingCache(&builds)
	run(t, p)
	if got := builds.Load(); got != 2 {
		t.Errorf("six transforms with two configs built %d tokenizers", got)
	}
}

func TestThreadsThatStartTogetherShareATokenizer(t *testing.T) {
	var builds atomic.Int32
	var threads sync.WaitGroup
	c, got := countingCache(&builds), make([]*tokenizer.Tokenizer, 32)
	for i := range got {
		threads.Go(func() { got[i], _ = c.get("{}") })
	}
	threads.Wait()
	if distinct := slices.Compact(got); builds.Load() != 1 || len(distinct) != 1 || distinct[0] == nil {
		t.Errorf("%d builds gave %v", builds.Load(), distinct)
	}
}

func countingCache(builds *atomic.Int32) *cache {
	return &cache{build: func(c config.Config) (*tokenizer.Tokenizer, error) {
		builds.Add(1)
		return c.New()
	}}
}

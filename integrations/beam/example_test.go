package kugiribeam_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	_ "github.com/apache/beam/sdks/v2/go/pkg/beam/io/filesystem/local"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/runners/prism"

	kugiribeam "github.com/kugiri-nlp/kugiri/integrations/beam"
	"github.com/kugiri-nlp/kugiri/tokenizer/config"
)

func init() { register.Function1x0(printTokens) }

func printTokens(a kugiribeam.Analysis) {
	for _, t := range a.Tokens {
		fmt.Println(a.Line.Number, t.Surface, t.POS[0], t.Reading)
	}
}

func Example() {
	beam.Init()
	p, s := beam.NewPipelineWithRoot()
	lines := beam.Create(s, kugiribeam.Line{Number: 7, Text: "ちいかわが好き"})
	analyses, err := kugiribeam.Tokenize(s, config.Config{UserEntries: "ちいかわ,チイカワ,人名"}, lines)
	if err != nil {
		log.Fatal(err)
	}
	beam.ParDo0(s, printTokens, analyses)
	if _, err := prism.Execute(context.Background(), p); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 7 ちいかわ 名詞 チイカワ
	// 7 が 助詞 ガ
	// 7 好き 名詞 スキ
}

func ExampleJob() {
	beam.Init()
	dir, err := os.MkdirTemp("", "example")
	if err != nil {
		log.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(dir, "a.txt"), []byte("猫が魚を食べた\n猫は寝る\n"), 0o666); err != nil {
		log.Fatal(err)
	}

	ctx := context.Background()
	job := kugiribeam.Job{
		Input:  kugiribeam.Input{Patterns: []string{filepath.Join(dir, "*.txt")}},
		Config: config.Config{KeepPOS: []string{"名詞", "動詞"}, Lemma: true},
		Format: kugiribeam.Freq,
		Output: filepath.Join(dir, "counts.tsv"),
	}
	p, err := job.Pipeline(ctx)
	if err != nil {
		log.Fatal(err)
	}
	if _, err := prism.Execute(ctx, p); err != nil {
		log.Fatal(err)
	}

	table, err := os.ReadFile(job.Output)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(string(table))
	_ = os.RemoveAll(dir)
	// Output:
	// 猫	2
	// 寝る	1
	// 食べる	1
	// 魚	1
}

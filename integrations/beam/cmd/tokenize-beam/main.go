// Command tokenize-beam tokenizes text files on an Apache Beam runner, and writes
// JSON Lines or word counts:
//
//	tokenize-beam --output out.jsonl 'corpus/*.txt'
//
// The same binary is the worker. docs/beam.md has the flags for each runner.
package main

import (
	"cmp"
	"context"
	"flag"
	"fmt"
	"os"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/runners"

	"github.com/kugiri-nlp/kugiri/integrations/beam/internal/jobflags"
)

func main() {
	flags := jobflags.Add(flag.CommandLine)
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: tokenize-beam --output FILE [flags] FILE-OR-GLOB...\n\nBeam's own flags are listed too; the default --runner is prism.")
		flag.PrintDefaults()
	}
	flag.Parse()
	beam.Init() // On a worker this does not return.
	if err := run(context.Background(), flags); err != nil {
		fmt.Fprintln(os.Stderr, "tokenize-beam:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, flags *jobflags.Flags) error {
	p, err := flags.Pipeline(ctx, flag.Args())
	if err != nil {
		return err
	}
	_, err = beam.Run(ctx, cmp.Or(*runners.Runner, "prism"), p)
	return err
}

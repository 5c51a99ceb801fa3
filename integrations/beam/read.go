package kugiribeam

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"reflect"
	"strings"

	"github.com/apache/beam/sdks/v2/go/pkg/beam"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/io/filesystem"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/log"
	"github.com/apache/beam/sdks/v2/go/pkg/beam/register"

	"github.com/kugiri-nlp/kugiri/corpora"
)

func init() {
	beam.RegisterType(reflect.TypeFor[block]())
	beam.RegisterDoFn(&readFn{})
	register.Emitter1[block]()
	register.Function2x0(splitBlock)
	register.Emitter1[Line]()
}

// readAhead is how much of a file is fetched before its encoding is judged. The
// decoder takes a source that pauses for an open pipe, and would judge by less.
const readAhead = 1 << 20

// Input names text files.
type Input struct {
	// Patterns are names or globs, on any file system that the program imports. A
	// name that several of them match is read once.
	Patterns []string
	// Encoding, such as "shift_jis", is detected for each file if it is empty.
	Encoding string
}

// ReadLines returns a collection of [Line], empty ones included. It reads files as
// the tokenize command does: packed with gzip or not, in any common encoding and
// with any line endings. Warnings go to the worker's log.
//
// The patterns are expanded at once, and one that matches nothing is an error.
//
// One worker reads a file from its start, since neither an encoding nor a line's
// number can be told from the middle. It deals the text out in blocks of about
// 64 KiB, so the work that follows is spread over all workers even for one file.
func ReadLines(ctx context.Context, s beam.Scope, in Input) (beam.PCollection, error) {
	files, err := in.files(ctx)
	if err != nil {
		return beam.PCollection{}, err
	}
	return readFiles(s, files, in.Encoding), nil
}

// files checks the input, and returns the names of its files.
func (in Input) files(ctx context.Context) ([]string, error) {
	probe := corpora.NewDecoder(strings.NewReader(""))
	probe.Encoding = in.Encoding
	if _, err := io.ReadAll(probe); err != nil {
		return nil, err
	}
	return expand(ctx, in.Patterns)
}

func readFiles(s beam.Scope, files []string, encoding string) beam.PCollection {
	s = s.Scope("kugiri.ReadLines")
	// Without a shuffle, a runner fuses each step with the one that feeds it.
	names := beam.Reshuffle(s, beam.CreateList(s, files))
	blocks := beam.Reshuffle(s, beam.ParDo(s, &readFn{Encoding: encoding}, names))
	return beam.ParDo(s, splitBlock, blocks)
}

// A block is whole lines of a file, each ended by '\n'.
type block struct {
	File      string
	FirstLine int64
	Text      []byte
}

type readFn struct{ Encoding string }

func (f *readFn) ProcessElement(ctx context.Context, name string, emit func(block)) error {
	if err := f.read(ctx, name, emit); err != nil {
		return fileError(name, err)
	}
	return nil
}

func (f *readFn) read(ctx context.Context, name string, emit func(block)) error {
	fs, err := filesystem.New(ctx, name)
	if err != nil {
		return err
	}
	defer fs.Close()
	file, err := fs.OpenRead(ctx, name)
	if err != nil {
		return err
	}
	defer file.Close()
	stored := bufio.NewReaderSize(file, readAhead)
	if _, err := stored.Peek(readAhead); err != nil && !errors.Is(err, io.EOF) {
		return err
	}
	warn := func(err error) { log.Warn(ctx, fmt.Sprintf("%s: %v", name, err)) }
	decoder := corpora.NewDecoder(stored)
	lines := corpora.NewReader(decoder)
	decoder.Encoding, decoder.Warn, lines.Warn = f.Encoding, warn, warn
	for {
		first := int64(lines.LinesRead()) + 1
		switch text, err := lines.ReadBlock(nil); {
		case err == io.EOF: //nolint:errorlint // A wrapped EOF reports a failure.
			return nil
		case err != nil:
			return err
		default:
			emit(block{name, first, text})
		}
	}
}

func splitBlock(b block, emit func(Line)) {
	number := b.FirstLine
	for line := range bytes.Lines(b.Text) {
		emit(Line{b.File, number, string(line[:len(line)-1])})
		number++
	}
}

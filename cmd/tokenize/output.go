package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/kugiri-nlp/kugiri/internal/cli"
)

// An output is where the results go. Its errors name it.
type output struct {
	file *os.File
	name string
}

// createOutput opens the file of -o, or standard output. It refuses to write to
// a file that is being read.
func createOutput(name string, in *input) (*output, error) {
	if name == "" || name == "-" {
		if info, err := os.Stdout.Stat(); err == nil && info.Size() > 0 && in.includes(info) {
			return nil, cli.Usage(errors.New("standard output is also an input: write to another file"))
		}
		return &output{os.Stdout, "standard output"}, nil
	}
	if info, err := os.Stat(name); err == nil && in.includes(info) {
		return nil, cli.Usage(fmt.Errorf("-o %s would overwrite an input: write to another file", name))
	}
	// Write-only, unlike os.Create, so that a named pipe waits for its reader.
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o666)
	if err != nil {
		return nil, cli.FileError(name, err)
	}
	return &output{file, name}, nil
}

func (o *output) Write(p []byte) (int, error) {
	n, err := o.file.Write(p)
	return n, o.named(err)
}

func (o *output) close() error {
	if o.file == os.Stdout {
		return nil
	}
	return o.named(o.file.Close())
}

func (o *output) named(err error) error {
	if err == nil {
		return nil
	}
	return cli.FileError(o.name, err)
}

package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/kugiri-nlp/kugiri/corpora"
	"github.com/kugiri-nlp/kugiri/internal/cli"
)

// stdinName stands for standard input among the files.
const stdinName = "-"

// An input reads the named files one after another.
type input struct {
	names []string      // the current file, and those after it
	infos []fs.FileInfo // of all of them
	file  *os.File
	lines *corpora.Reader
}

// openInput checks all the files first, so that a misspelt name is reported
// before an hour's work and not after it.
func openInput(names []string) (*input, error) {
	if len(names) == 0 {
		names = []string{stdinName}
	}
	in := &input{names: names}
	for _, name := range names {
		info, err := statInput(name)
		if err != nil {
			return nil, cli.FileError(displayName(name), err)
		}
		if info.IsDir() {
			return nil, fmt.Errorf("%s: is a folder; name the files in it", displayName(name))
		}
		in.infos = append(in.infos, info)
	}
	return in, nil
}

func statInput(name string) (fs.FileInfo, error) {
	if name == stdinName {
		return os.Stdin.Stat()
	}
	return os.Stat(name)
}

func displayName(name string) string {
	if name == stdinName {
		return "standard input"
	}
	return name
}

// readBlock is a [pipeline.Source].
func (in *input) readBlock(buf []byte) ([]byte, error) {
	for ; len(in.names) > 0; in.closeFile() {
		block, err := in.readFile(buf)
		if err == nil {
			return block, nil
		}
		if !errors.Is(err, io.EOF) {
			return nil, cli.FileError(displayName(in.names[0]), err)
		}
	}
	return nil, io.EOF
}

func (in *input) readFile(buf []byte) (block []byte, err error) {
	if in.lines == nil {
		if in.file = os.Stdin; in.names[0] != stdinName {
			if in.file, err = os.Open(in.names[0]); err != nil {
				return nil, err
			}
		}
		in.lines = corpora.NewReader(in.file)
	}
	return in.lines.ReadBlock(buf)
}

func (in *input) closeFile() {
	if in.file != os.Stdin {
		_ = in.file.Close() // It has been read to its end.
	}
	in.names, in.lines = in.names[1:], nil
}

// includes reports whether a regular file is one of the inputs.
func (in *input) includes(file fs.FileInfo) bool {
	for _, info := range in.infos {
		if info.Mode().IsRegular() && os.SameFile(info, file) {
			return true
		}
	}
	return false
}

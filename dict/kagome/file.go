package kagome

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"

	kagomedict "github.com/ikawaha/kagome-dict/dict"
)

// A file may unpack to this many times its size, and a fixed allowance besides.
// IPAdic and UniDic unpack to 4 times theirs.
const (
	maxExpansion    = 32
	unpackAllowance = 4 << 20
)

func readFile(path string) (*kagomedict.Dict, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, withoutPath(err)
	}
	if !info.Mode().IsRegular() { // opening a pipe could block for good
		return nil, errors.New("not a kagome dictionary: not a regular file")
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, withoutPath(err)
	}
	defer f.Close()
	return readArchive(f, info.Size())
}

// withoutPath drops the path from err, for a caller that names the file itself.
func withoutPath(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	return err
}

func readArchive(r io.ReaderAt, size int64) (*kagomedict.Dict, error) {
	archive, err := zip.NewReader(r, size)
	if err != nil {
		return nil, fmt.Errorf("not a kagome dictionary, or cut short: %w", err)
	}
	files := make(map[string]*zip.File)
	for _, f := range archive.File {
		files[f.Name] = f
	}
	d, budget := new(kagomedict.Dict), uint64(unpackAllowance+maxExpansion*size)
	for _, p := range parts() {
		f := files[p.name]
		switch {
		case f == nil && p.optional:
			continue
		case f == nil:
			return nil, fmt.Errorf("not a kagome dictionary: it has no %s", p.name)
		case f.UncompressedSize64 > min(budget, math.MaxInt32-bytes.MinRead):
			return nil, fmt.Errorf("%s: unpacks to %d bytes: the limits are 2 GiB, and %d times the file's size", p.name, f.UncompressedSize64, maxExpansion)
		}
		budget -= f.UncompressedSize64
		if err := p.load(d, f); err != nil {
			return nil, fmt.Errorf("%s is damaged: %w", p.name, err)
		}
	}
	return d, nil
}

// unpack relies on package zip to hold a file to its stated size and checksum.
func unpack(f *zip.File) ([]byte, error) {
	r, err := f.Open()
	if err != nil {
		return nil, err
	}
	defer r.Close()
	data := bytes.NewBuffer(make([]byte, 0, f.UncompressedSize64+bytes.MinRead))
	_, err = data.ReadFrom(r)
	return data.Bytes(), err
}

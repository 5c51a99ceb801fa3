package kagome

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	kagomedict "github.com/ikawaha/kagome-dict/dict"

	"github.com/kugiri-nlp/kugiri/dict"
)

func buildBytes(data []byte) (*dict.Dictionary, error) {
	return build("x.dict", nil, func() (*kagomedict.Dict, error) { return readArchive(bytes.NewReader(data), int64(len(data))) })
}

func TestBuildFile(t *testing.T) {
	shrunk := tiny()
	shrunk.Contents = nil
	path := filepath.Join(t.TempDir(), "tiny.dict")
	if _, err := BuildFile(path); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
	for _, d := range []*kagomedict.Dict{tiny(), shrunk} {
		if err := os.WriteFile(path, archive(t, members(t, d), zip.Deflate), 0o600); err != nil {
			t.Fatal(err)
		}
		var got, want bytes.Buffer
		must(must(BuildFile(path)).WriteTo(&got))
		must(must(Build(d)).WriteTo(&want))
		if !bytes.Equal(got.Bytes(), want.Bytes()) {
			t.Error("the file and the loaded dictionary give different images")
		}
	}
}

func TestDamagedParts(t *testing.T) {
	counts := func(counts ...uint64) []byte { return must(binary.Append(nil, binary.LittleEndian, counts)) }
	good := members(t, tiny())
	for _, test := range []struct {
		part string
		data []byte
		want string
	}{
		{"morph.dict", counts(1 << 40), "do not fit"},
		{"morph.dict", counts(1 << 63), "do not fit"},
		{"morph.dict", nil, "unexpected EOF"},
		{"index.dict", counts(0, 1<<40), "do not fit"},
		{"connection.dict", counts(1<<32, 1<<32), "do not fit"},
		{"connection.dict", counts(4, 4, 0), "do not fit"},
		{"connection.dict", make([]byte, 6<<20), "unpacks to"},
		{"content.meta", counts(1, 1<<40, 0), "do not fit"},
		{"content.dict", bytes.Repeat([]byte("\n"), 99), "too many rows"},
		{"unk.dict", counts(0, 0, 0, 1<<40), "do not fit"},
		{"pos.dict", []byte("\xfc\x3f\xff\xff\xff"), "damaged"},
	} {
		damaged := maps.Clone(good)
		damaged[test.part] = test.data
		_, err := buildBytes(archive(t, damaged, zip.Deflate))
		if err == nil || !strings.HasPrefix(err.Error(), "x.dict: "+test.part) || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%s: got %v, want %q", test.part, err, test.want)
		}
	}
}

func TestForeignFiles(t *testing.T) {
	whole := archive(t, members(t, tiny()), zip.Store)
	for _, data := range [][]byte{nil, []byte("猫,1,1,1"), whole[:len(whole)/2], archive(t, nil, zip.Store)} {
		if _, err := buildBytes(data); err == nil || !strings.Contains(err.Error(), "not a kagome dictionary") {
			t.Errorf("%.20q: got %v", data, err)
		}
	}
}

// FuzzPart changes one part under a right checksum, to get past package zip.
func FuzzPart(f *testing.F) {
	good, all := members(f, tiny()), parts()
	for i, p := range all {
		f.Add(uint8(i), good[p.name])
	}
	f.Fuzz(func(t *testing.T, i uint8, data []byte) {
		changed := maps.Clone(good)
		changed[all[int(i)%len(all)].name] = data
		checkHarmless(t, archive(t, changed, zip.Store))
	})
}

func FuzzArchive(f *testing.F) {
	f.Add(archive(f, members(f, tiny()), zip.Deflate))
	f.Fuzz(checkHarmless)
}

func checkHarmless(t *testing.T, data []byte) {
	t.Helper()
	d, err := buildBytes(data)
	if err == nil {
		describe(d, "猫舌 食べx")
	} else if _, ok := errors.AsType[*dict.Error](err); !ok {
		t.Errorf("%v names no file", err)
	}
}

package kagome

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"

	kagomedict "github.com/ikawaha/kagome-dict/dict"
)

// A part is one member of the archive. kagome's readers allocate whatever a
// count says, so a part's counts are checked before they see it.
type part struct {
	name     string
	optional bool
	// check is nil for a part in gob, whose decoder bounds its own allocations.
	check func(*cursor, *kagomedict.Dict)
	read  func(io.Reader, *kagomedict.Dict) error
}

// The sizes of records, in bytes.
const (
	morphSize = 6
	pairSize  = 8 // a cell of the trie, or an item of a map
	costSize  = 2
	countSize = 8
)

// maxColumns bounds the average width of a table of features, since kagome's
// reader spends 16 bytes on a column that takes one in the file.
const maxColumns = 128

// parts lists the entries first, as the features are checked against them.
func parts() []part {
	type dict = kagomedict.Dict
	return []part{
		{
			name:  kagomedict.MorphDictFileName,
			check: func(c *cursor, _ *dict) { c.array(morphSize) },
			read:  func(r io.Reader, d *dict) (err error) { d.Morphs, err = kagomedict.ReadMorphs(r); return err },
		}, {
			name: kagomedict.POSDictFileName,
			read: func(r io.Reader, d *dict) (err error) { d.POSTable, err = kagomedict.ReadPOSTable(r); return err },
		}, {
			name: kagomedict.ContentMetaFileName, optional: true,
			check: func(c *cursor, _ *dict) { c.meta() },
			read: func(r io.Reader, d *dict) (err error) {
				d.ContentsMeta, err = kagomedict.ReadContentsMeta(r)
				return err
			},
		}, {
			name: kagomedict.ContentDictFileName, optional: true,
			check: func(c *cursor, d *dict) { c.contents(len(d.Morphs)) },
			read:  readContents,
		}, {
			name:  kagomedict.IndexDictFileName,
			check: func(c *cursor, _ *dict) { c.array(pairSize); c.array(pairSize) },
			read:  func(r io.Reader, d *dict) (err error) { d.Index, err = kagomedict.ReadIndexTable(r); return err },
		}, {
			name:  kagomedict.ConnectionDictFileName,
			check: func(c *cursor, _ *dict) { c.array(costSize * max(1, int64(c.count(costSize)))) },
			read: func(r io.Reader, d *dict) (err error) {
				d.Connection, err = kagomedict.ReadConnectionTable(r)
				return err
			},
		}, {
			name: kagomedict.CharDefDictFileName,
			read: readCharDef,
		}, {
			name:  kagomedict.UnkDictFileName,
			check: func(c *cursor, _ *dict) { c.unknown() },
			read:  func(r io.Reader, d *dict) (err error) { d.UnkDict, err = kagomedict.ReadUnkDic(r); return err },
		},
	}
}

func (p part) load(d *kagomedict.Dict, f *zip.File) error {
	data, err := unpack(f)
	if err != nil {
		return err
	}
	if p.check != nil {
		c := cursor{rest: data}
		if p.check(&c, d); c.err != nil {
			return c.err
		}
	}
	return p.read(bytes.NewReader(data), d)
}

// readContents takes an empty part, which is how a shrunk dictionary is saved,
// for no rows. kagome's reader makes one empty row of it.
func readContents(r io.Reader, d *kagomedict.Dict) (err error) {
	d.Contents, err = kagomedict.ReadContents(r)
	if len(d.Contents) == 1 && len(d.Contents[0]) == 1 && d.Contents[0][0] == "" {
		d.Contents = nil
	}
	return err
}

func readCharDef(r io.Reader, d *kagomedict.Dict) error {
	def, err := kagomedict.ReadCharDef(r)
	if err != nil {
		return err
	}
	d.CharClass, d.CharCategory, d.InvokeList, d.GroupList = def.CharClass, def.CharCategory, def.InvokeList, def.GroupList
	return nil
}

// A cursor steps through a part. After its first fault, every count is 0.
type cursor struct {
	rest []byte
	err  error
}

func (c *cursor) skip(n int) {
	if c.err == nil && n > len(c.rest) {
		c.err = io.ErrUnexpectedEOF
	}
	c.rest = c.rest[min(n, len(c.rest)):]
}

// count reads a number of records, which must fit in what is left.
func (c *cursor) count(size int64) int {
	field := c.rest
	if c.skip(countSize); c.err != nil {
		return 0
	}
	n := binary.LittleEndian.Uint64(field)
	if n > uint64(len(c.rest))/uint64(size) {
		c.err = fmt.Errorf("%d records do not fit in %d bytes", n, len(c.rest))
		return 0
	}
	return int(n)
}

// array skips a count and its records, and returns the count.
func (c *cursor) array(size int64) int {
	n := c.count(size)
	c.skip(int(int64(n) * size))
	return n
}

// meta skips a map from counted strings to bytes.
func (c *cursor) meta() {
	for range c.count(countSize + 1) {
		c.array(1)
		c.skip(1)
	}
}

func (c *cursor) contents(entries int) {
	rows := int64(max(entries, 1))
	if c.err == nil && (int64(bytes.Count(c.rest, []byte("\n"))) >= rows || int64(bytes.Count(c.rest, []byte("\a"))) >= rows*maxColumns) {
		c.err = errors.New("it has too many rows or columns of features for its entries")
	}
}

func (c *cursor) unknown() {
	c.array(pairSize)
	c.array(pairSize)
	entries := c.array(morphSize)
	c.meta()
	c.contents(entries)
}

package kagome

import (
	"archive/zip"
	"bytes"
	"maps"
	"slices"
	"testing"

	kagomedict "github.com/ikawaha/kagome-dict/dict"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// tiny has homographs, a matrix that is not square, and columns in an order of its own.
func tiny() *kagomedict.Dict {
	names := kagomedict.POSMap{}
	noun, verb := names.Add([]string{"名", "普"}), names.Add([]string{"動", "*"})
	chars := make([]byte, 128)
	chars[' '] = 1
	return &kagomedict.Dict{
		Index:        must(kagomedict.BuildIndexTable([]string{"猫", "猫", "猫舌", "食べ"})),
		Morphs:       kagomedict.Morphs{{LeftID: 1, RightID: 2, Weight: 10}, {LeftID: 1, Weight: 20}, {Weight: 5}, {RightID: 1, Weight: -7}},
		POSTable:     kagomedict.POSTable{POSs: []kagomedict.POS{noun, noun, noun, verb}, NameList: names.List()},
		Contents:     kagomedict.Contents{{"ネコ", "猫"}, {" a", `b,"c"`}, {"ネコジタ", "猫舌"}, {"タベ", "食べる"}},
		ContentsMeta: kagomedict.ContentsMeta{kagomedict.ReadingIndex: 2, kagomedict.BaseFormIndex: 3},
		Connection:   kagomedict.ConnectionTable{Row: 3, Col: 2, Vec: []int16{0, 0, 100, 0, 0, 0}},
		CharClass:    []string{"DEFAULT", "SPACE"}, CharCategory: chars,
		InvokeList: []bool{false, false}, GroupList: []bool{false, true},
		UnkDict: kagomedict.UnkDict{
			Morphs: kagomedict.Morphs{{Weight: 900}, {Weight: 900}}, Index: map[int32]int32{0: 1, 1: 0},
			Contents: kagomedict.Contents{{"空白"}, {"未知"}},
		},
	}
}

// members returns the parts of d's file, by name.
func members(tb testing.TB, d *kagomedict.Dict) map[string][]byte {
	tb.Helper()
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	if err := d.Save(w); err != nil || w.Close() != nil {
		tb.Fatal("cannot save: ", err)
	}
	all := map[string][]byte{}
	for _, f := range must(zip.NewReader(bytes.NewReader(b.Bytes()), int64(b.Len()))).File {
		all[f.Name] = must(unpack(f))
	}
	return all
}

func archive(tb testing.TB, members map[string][]byte, method uint16) []byte {
	tb.Helper()
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for _, name := range slices.Sorted(maps.Keys(members)) {
		must(must(w.CreateHeader(&zip.FileHeader{Name: name, Method: method})).Write(members[name]))
	}
	if err := w.Close(); err != nil {
		tb.Fatal(err)
	}
	return b.Bytes()
}

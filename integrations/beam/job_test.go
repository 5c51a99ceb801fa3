package kugiribeam

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/apache/beam/sdks/v2/go/pkg/beam/runners/prism"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"

	"github.com/kugiri-nlp/kugiri/tokenizer/config"
)

const (
	prose = "ちいかわが関西国際空港へ行った。\n\n  \nThe cats were running.\n猫が魚を食べた。\n猫が魚を食べた。\n"
	// awkward has every kind of character that JSON or the table must escape.
	awkward = "猫が魚を食べたそうです\"と\\と\x00と\x01と\x7fと\u0085と\u2028と\u2029と\uFFFDと\xffと\xfeと<a>\t👨‍👩‍👧\n\uFEFF犬\n"
	entries = "ちいかわ,チイカワ,人名\r\n"
)

func encode(t *testing.T, e encoding.Encoding, text string) string {
	t.Helper()
	encoded, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

func pack(t *testing.T, text string) string {
	t.Helper()
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	if _, err := w.Write([]byte(text)); err != nil {
		t.Fatal(err)
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

// manyBlocks has lines that all differ, so that a wrong number shows.
func manyBlocks() string {
	var text strings.Builder
	for i := range 6000 {
		fmt.Fprintf(&text, "第%d号の猫が魚を食べた\r\n", i)
	}
	return text.String()
}

// corpus saves files as people do, and returns their names.
func corpus(t *testing.T) (files []string) {
	t.Helper()
	dir, crlf := t.TempDir(), strings.ReplaceAll(prose, "\n", "\r\n")
	for name, content := range map[string]string{
		"clean.txt":      prose,
		"notes [1].txt":  prose,
		"unended.txt":    strings.TrimSuffix(prose, "\n"),
		"bom-crlf.txt":   "\uFEFF" + crlf,
		"cr.txt":         strings.ReplaceAll(prose, "\n", "\r"),
		"シフトJIS.txt":     encode(t, japanese.ShiftJIS, crlf),
		"euc.txt":        encode(t, japanese.EUCJP, prose),
		"jis.txt":        encode(t, japanese.ISO2022JP, prose),
		"utf16le.txt":    encode(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), crlf),
		"utf16be.txt":    encode(t, unicode.UTF16(unicode.BigEndian, unicode.UseBOM), crlf),
		"packed.txt":     pack(t, prose),
		"large-sjis.gz":  pack(t, encode(t, japanese.ShiftJIS, manyBlocks())),
		"large.txt":      manyBlocks(),
		"long-line.txt":  strings.Repeat("猫が魚を食べた。", 4000),
		"empty.txt":      "",
		"only-blank.txt": "\n\n",
		"awkward.txt":    awkward,
		"variety.txt":    load(t, "../../corpora/variety-ja.txt"),
	} {
		files = append(files, save(t, dir, name, content))
	}
	return files
}

// commandJSON returns the command's objects with each one's origin, sorted.
func commandJSON(t *testing.T, flags, files []string) (records []string) {
	t.Helper()
	for _, name := range files {
		objects := strings.Lines(command(t, slices.Concat(flags, []string{"-O", "json", name})...))
		for i, object := range slices.Collect(objects) {
			records = append(records, fmt.Sprintf(`{"file":%q,"line":%d,%s`, name, i+1, object[1:]))
		}
	}
	slices.Sort(records)
	return records
}

func TestJobWritesWhatTheCommandDoes(t *testing.T) {
	files := corpus(t)
	for _, test := range []struct {
		name   string
		config config.Config
		flags  []string
	}{
		{name: "default"},
		{
			"options and user entries",
			config.Config{Lang: "ja", Mode: "search", Trie: "louds", UserEntries: entries},
			[]string{"--lang=ja", "--mode=search", "-u", save(t, t.TempDir(), "words.csv", entries)},
		},
		{
			"filters",
			config.Config{Lemma: true, Lower: true, DropPOS: []string{"助詞"}},
			[]string{"--lemma", "--lower", "--drop-pos=助詞"},
		},
	} {
		job := Job{Input: Input{Patterns: files}, Config: test.config, Output: filepath.Join(t.TempDir(), "out")}
		t.Run(test.name+"/json", func(t *testing.T) {
			runJob(t, job)
			sameLines(t, slices.Sorted(strings.Lines(load(t, job.Output))), commandJSON(t, test.flags, files))
		})
		t.Run(test.name+"/freq", func(t *testing.T) {
			job.Format = Freq
			runJob(t, job)
			want := command(t, slices.Concat(test.flags, []string{"-O", "freq"}, files)...)
			sameLines(t, strings.Split(load(t, job.Output), "\n"), strings.Split(want, "\n"))
		})
	}
}

func TestShardsHoldEveryLineOnce(t *testing.T) {
	dir := t.TempDir()
	files := []string{save(t, dir, "a.txt", manyBlocks()), save(t, dir, "b.txt", prose)}
	overlapping := []string{filepath.Join(dir, "*.txt"), files[1]}
	runJob(t, Job{Input: Input{Patterns: overlapping}, Output: filepath.Join(dir, "new", "out.jsonl"), Shards: 3})
	var got []string
	for i := range 3 {
		shard := slices.Collect(strings.Lines(load(t, filepath.Join(dir, "new", fmt.Sprintf("out-0000%d-of-00003.jsonl", i)))))
		if len(shard) < 1500 {
			t.Errorf("shard %d has only %d of 6006 lines", i, len(shard))
		}
		got = append(got, shard...)
	}
	slices.Sort(got)
	sameLines(t, got, commandJSON(t, nil, files))
}

func TestNamedEncoding(t *testing.T) {
	dir := t.TempDir()
	// These bytes are also valid UTF-8, which detection would choose.
	files := []string{save(t, dir, "a.txt", "\xc3\xa9\n")}
	job := Job{Input: Input{Patterns: files, Encoding: "euc-jp"}, Output: filepath.Join(dir, "out"), Format: Freq}
	runJob(t, job)
	if got, want := load(t, job.Output), command(t, "--encoding=euc-jp", "-O", "freq", files[0]); got != want || strings.Contains(got, "é") {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestEmptyInputReplacesAnEarlierResult(t *testing.T) {
	for _, format := range []Format{JSON, Freq} {
		dir := t.TempDir()
		job := Job{Input: Input{Patterns: []string{save(t, dir, "empty.txt", "")}}, Format: format, Output: save(t, dir, "out", "stale\n")}
		runJob(t, job)
		if got := load(t, job.Output); got != "" {
			t.Errorf("%s: got %q, want nothing", format, got)
		}
	}
}

func TestFaultyJobIsRefusedWhenBuilt(t *testing.T) {
	dir := t.TempDir()
	text := save(t, dir, "a.txt", prose)
	for want, spoil := range map[string]func(*Job){
		`mode "fine" is unknown`:             func(j *Job) { j.Config.Mode = "fine" },
		`lang "fr" is unknown`:               func(j *Job) { j.Config.Lang, j.Format = "fr", Freq },
		"user_entries:2:":                    func(j *Job) { j.Config.UserEntries = "猫又\n犬,99999,99999,0,名詞\n" },
		"user_entries must be text in UTF-8": func(j *Job) { j.Config.UserEntries = "\x94\x4c\n" },
		"stop_words must be text in UTF-8":   func(j *Job) { j.Config.StopWords = []string{"\xff"} },
		"no input":                           func(j *Job) { j.Input.Patterns = nil },
		"*.csv: no file matches":             func(j *Job) { j.Input.Patterns = []string{text, filepath.Join(dir, "*.csv")} },
		"name the files in it":               func(j *Job) { j.Input.Patterns = []string{dir} },
		`scheme "nowhere" not registered`:    func(j *Job) { j.Input.Patterns = []string{"nowhere://a"} },
		"klingon":                            func(j *Job) { j.Input.Encoding = "klingon" },
		"no output":                          func(j *Job) { j.Output = "" },
		"name a file in it":                  func(j *Job) { j.Output = dir },
		"is also an input":                   func(j *Job) { j.Output = dir + "/./a.txt" },
		`scheme "neither" not registered`:    func(j *Job) { j.Output = "neither://a" },
		`format "xml" is unknown`:            func(j *Job) { j.Format = "xml" },
		"shards must be":                     func(j *Job) { j.Shards = -1 },
		"shards apply to json":               func(j *Job) { j.Shards, j.Format = 2, Freq },
	} {
		job := Job{Input: Input{Patterns: []string{text}}, Output: filepath.Join(dir, "out")}
		spoil(&job)
		if _, err := job.Pipeline(t.Context()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestUnreadableFileFailsTheRunAndKeepsTheOldResult(t *testing.T) {
	packed := pack(t, manyBlocks())
	for want, content := range map[string]string{
		"bad.txt: this is not text":  "%PDF-1.7\n",
		"bad.txt: damaged gzip data": packed[:len(packed)/2],
	} {
		for _, format := range []Format{JSON, Freq} {
			dir := t.TempDir()
			files := []string{save(t, dir, "good.txt", prose), save(t, dir, "bad.txt", content)}
			job := Job{Input: Input{Patterns: files}, Format: format, Output: save(t, dir, "out", "earlier\n")}
			p, err := job.Pipeline(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			if _, err := prism.Execute(t.Context(), p); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s: got %v, want an error with %q", format, err, want)
			}
			if got := load(t, job.Output); got != "earlier\n" {
				t.Errorf("%s: the output became %.60q", format, got)
			}
		}
	}
}

func TestFullDiskFailsTheRun(t *testing.T) {
	const full = "/dev/full"
	if _, err := os.Stat(full); err != nil {
		t.Skip(err)
	}
	p, err := Job{Input: Input{Patterns: []string{save(t, t.TempDir(), "a.txt", prose)}}, Output: full}.Pipeline(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if _, err := prism.Execute(t.Context(), p); err == nil || !strings.Contains(err.Error(), full+": no space") {
		t.Errorf("got %v, want the disk's error", err)
	}
}

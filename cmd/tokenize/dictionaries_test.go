package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/kugiri-nlp/kugiri/internal/testenv"
)

func wikipedia(t *testing.T) []byte {
	t.Helper()
	return readFile(t, testenv.Data(t, "ja/wikipedia.txt"))
}

// privateCache keeps the images that -d compiles out of the user's cache.
func privateCache(t *testing.T) {
	t.Helper()
	dir := t.TempDir()
	for _, name := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(name, dir)
	}
}

func folderOf(t *testing.T, texts map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range texts {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// mecabIndex runs MeCab's compiler, which then writes UTF-8.
func mecabIndex(t *testing.T, args ...string) {
	t.Helper()
	index := testenv.Path(t, "/usr/lib/mecab/mecab-dict-index", "mecab-utils")
	if out, err := exec.CommandContext(t.Context(), index, append([]string{"-t", "utf8"}, args...)...).CombinedOutput(); err != nil {
		t.Fatalf("mecab-dict-index %q: %v: %s", args, err, out)
	}
}

// sourcesOf links to the sources in dir, leaving out any compiled files.
func sourcesOf(t *testing.T, dir string) string {
	t.Helper()
	links := t.TempDir()
	for _, path := range append(glob(t, dir, "*.csv"), append(glob(t, dir, "*.def"), filepath.Join(dir, "dicrc"))...) {
		if name := filepath.Base(path); name != "model.def" { // slow to compile, and only for training
			if err := os.Symlink(path, filepath.Join(links, name)); err != nil {
				t.Fatal(err)
			}
		}
	}
	return links
}

func glob(t *testing.T, dir, pattern string) []string {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(dir, pattern))
	if err != nil {
		t.Fatal(err)
	}
	return paths
}

// compiledInNameOrder has MeCab compile the lexicons in dir joined into one, as
// it would otherwise take them in the directory's order. The matrix, which is
// slow to compile, is that of the folder compiled.
func compiledInNameOrder(t *testing.T, dir, compiled string) string {
	t.Helper()
	out := sourcesOf(t, dir)
	var joined []byte
	for _, link := range glob(t, out, "*.csv") {
		joined = append(joined, readFile(t, link)...)
		if err := os.Remove(link); err != nil {
			t.Fatal(err)
		}
	}
	if err := os.WriteFile(filepath.Join(out, "joined.csv"), joined, 0o600); err != nil {
		t.Fatal(err)
	}
	mecabIndex(t, "-d", out, "-o", out, "-f", "utf8", "--build-sysdic", "--build-unknown", "--build-charcategory")
	if err := os.Symlink(filepath.Join(compiled, "matrix.bin"), filepath.Join(out, "matrix.bin")); err != nil {
		t.Fatal(err)
	}
	return out
}

func TestDebianDictionaries(t *testing.T) {
	if testenv.Race || testing.Short() {
		t.Skip("builds five large dictionaries")
	}
	const juman, naist = "/var/lib/mecab/dic/juman-utf8", "/var/lib/mecab/dic/naist-jdic"
	for _, c := range []struct {
		name, folder, debianPackage string
		reference                   string // what MeCab reads
		sources, manyFiles          bool
	}{
		{"JUMAN sources", "/usr/share/mecab/dic/juman", "mecab-jumandic-utf8", juman, true, true},
		{"JUMAN compiled", juman, "mecab-jumandic-utf8", juman, false, false},
		{"NAIST sources", "/usr/share/mecab/dic/naist-jdic-eucjp", "mecab-naist-jdic-eucjp", naist, true, false},
		{"NAIST compiled", naist, "mecab-naist-jdic", naist, false, false},
		{"IPAdic compiled in EUC-JP", "/var/lib/mecab/dic/ipadic", "mecab-ipadic", testenv.IPAdicUTF8, false, false},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			text, folder := wikipedia(t), testenv.Path(t, c.folder, c.debianPackage)
			reference := testenv.Path(t, c.reference, "mecab-jumandic-utf8, mecab-naist-jdic and mecab-ipadic-utf8")
			if c.manyFiles {
				reference = compiledInNameOrder(t, folder, reference)
			}
			if c.sources {
				folder = sourcesOf(t, folder)
			}
			image := filepath.Join(t.TempDir(), "image")
			tokenize(t, nil, "dict", "build", folder, "-o", image)
			sameOutput(t, c.name, tokenize(t, text, "--lang", "ja", "-d", image), testenv.MeCab(t, text, "-d", reference))
			checkSchema(t, image)
		})
	}
}

// checkSchema fails unless the detected columns give a verb's lemma and reading.
func checkSchema(t *testing.T, image string) {
	t.Helper()
	out := string(tokenize(t, []byte("本を食べたい\n"), "-d", image, "-Ojson"))
	if !strings.Contains(out, `"lemma":"食べる"`) || !strings.Contains(out, `"reading":"タベ"`) && !strings.Contains(out, `"reading":"たべ"`) {
		t.Errorf("the lemma or the reading of 食べ is wrong in %s", out)
	}
}

// The words tie within a file, between the files, and with IPAdic's own 年.
func TestUserDictionariesAgainstMeCab(t *testing.T) {
	const ipadicYear = "年,1300,1300,8465,名詞,接尾,助数詞,*,*,*,年,ネン,first\n"
	dir := folderOf(t, map[string]string{
		"a.csv": ipadicYear + "日本語,1285,1285,-500,名詞,一般,*,*,*,*,a1\n日本語,1285,1285,-500,名詞,一般,*,*,*,*,a2\n" +
			"\"1,000\",1295,1295,-9000,名詞,数,*,*,*,*,\"1,000\"\nされた,1285,1285,3000,名詞,一般,*,*,*,*,a3\n",
		"b.csv": "日本語,1285,1285,-500,名詞,一般,*,*,*,*,b1\nされた,1285,1285,3000,名詞,一般,*,*,*,*,b2\n" +
			"アメリカ合衆国,1294,1294,-2000,名詞,固有名詞,地域,国,*,*,b3\nという,1285,1285,2000,名詞,一般,*,*,*,*,b4\n",
	})
	list := func(names ...string) string {
		for i, name := range names {
			names[i] = filepath.Join(dir, name)
		}
		return strings.Join(names, ",")
	}
	text, system := wikipedia(t), ipadicFolder(t)
	for _, name := range []string{"a", "b"} {
		mecabIndex(t, "-d", system, "-f", "utf8", "-u", list(name+".dic"), list(name+".csv"))
	}
	for _, order := range [][2]string{{"a", "b"}, {"b", "a"}} {
		first, second := order[0], order[1]
		want := testenv.MeCab(t, text, "-d", system, "-u", list(first+".dic", second+".dic"))
		if !bytes.Contains(want, []byte(","+first+"1\n")) || bytes.Contains(want, []byte(",first\n")) {
			t.Fatalf("MeCab does not settle the ties for IPAdic and then %s", first)
		}
		for _, user := range []string{list(first+".csv", second+".csv"), list(first+".dic", second+".dic")} {
			sameOutput(t, user, tokenize(t, text, "--lang", "ja", "-u", user), want)
		}
	}
}

func tinyDictionaries() map[string]map[string]string {
	const dicrc = "cost-factor = 800\nbos-feature = BOS/EOS\n"
	var kana strings.Builder
	for r := 'ぁ'; r <= 'ん'; r++ {
		fmt.Fprintf(&kana, "%c,0,0,10,%c\n%[1]cー,0,0,20,%[2]c%[2]c\n", r, r+'ァ'-'ぁ')
	}
	return map[string]map[string]string{
		"transliterator": {
			"dicrc": dicrc, "matrix.def": "1 1\n0 0 0\n", "kana.csv": kana.String() + "しゃ,0,0,10,sha\nしゃ,0,0,10,sya\n",
			"char.def": "DEFAULT 0 0 1\nSPACE 0 1 0\n0x0020 SPACE\n", "unk.def": "DEFAULT,0,0,0,*\nSPACE,0,0,0,*\n",
		},
		"bigram cutter": {
			"dicrc": dicrc, "matrix.def": "1 1\n0 0 5\n", "words.csv": "。,0,0,0,stop\n",
			"char.def": "DEFAULT 1 0 2\nSPACE 0 1 0\nLATIN 1 1 0\nDIGIT 1 1 3\n0x0020 SPACE\n0x3001 SPACE\n" +
				"0x0041..0x007A LATIN\n0x0030..0x0039 DIGIT LATIN\n",
			"unk.def": "DEFAULT,0,0,10,gram\nSPACE,0,0,0,space\nLATIN,0,0,10,word\nDIGIT,0,0,10,number\n",
		},
	}
}

func TestTinyDictionaries(t *testing.T) {
	privateCache(t)
	for name, texts := range tinyDictionaries() {
		t.Run(name, func(t *testing.T) {
			text, sources, compiled := wikipedia(t), folderOf(t, texts), folderOf(t, map[string]string{"dicrc": texts["dicrc"]})
			mecabIndex(t, "-d", sources, "-o", compiled, "-f", "utf8")
			want := testenv.MeCab(t, text, "-d", compiled)
			sameOutput(t, "sources", tokenize(t, text, "--lang", "ja", "-d", sources), want)
			sameOutput(t, "compiled", tokenize(t, text, "--lang", "ja", "-d", compiled), want)
		})
	}
}

package jobflags

import (
	"flag"
	"os"
	"reflect"
	"strings"
	"testing"

	_ "github.com/apache/beam/sdks/v2/go/pkg/beam/io/filesystem/local"

	"github.com/kugiri-nlp/kugiri/tokenizer/config"
)

// parse runs in a new folder with these files.
func parse(t *testing.T, args string) (*Flags, []string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{
		"a.txt":         "猫\n",
		"good.json":     "\uFEFF{\r\n\"mode\": \"search\", \"lang\": \"en\", \"lemma\": true\r\n}\r\n",
		"misspelt.json": `{"lemmas": true}`,
		"broken.json":   "{\n\"lemma\": true,\n}\n",
		"empty.json":    "",
		"two.json":      "{} {}",
		"entries.json":  `{"user_entries": "猫又"}`,
		"sjis.csv":      "\x82\xbf\x82\xa2\x82\xa9\x82\xed,\x83\x60\x83\x43\x83\x4a\x83\x8f\r\n",
		"bad.csv":       "猫又\n犬,99999,99999,0,名詞\n",
	} {
		if err := os.WriteFile(name, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	set := flag.NewFlagSet("", flag.ContinueOnError)
	f := Add(set)
	if err := set.Parse(strings.Fields(args)); err != nil {
		t.Fatal(err)
	}
	return f, set.Args()
}

func TestFlagsAddToTheConfigFile(t *testing.T) {
	f, args := parse(t, "--config good.json --lang ja --user sjis.csv --output out a.txt")
	want := config.Config{Lang: "ja", Mode: "search", Lemma: true, UserEntries: "ちいかわ,チイカワ\r\n"}
	if got, err := f.readConfig(); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v and %v, want %+v", got, err, want)
	}
	if _, err := f.Pipeline(t.Context(), args); err != nil {
		t.Error(err)
	}
}

func TestFaultsAreNamed(t *testing.T) {
	for flags, want := range map[string]string{
		"--config misspelt.json":                `misspelt.json: json: unknown field "lemmas"`,
		"--config broken.json":                  "broken.json: line 3:",
		"--config empty.json":                   "empty.json: the file ends",
		"--config two.json":                     "two.json: there is more",
		"--config entries.json --user sjis.csv": "keep them in one place",
		"--user bad.csv":                        "bad.csv:2:",
		"--user missing.csv":                    "missing.csv",
		"--mode fine":                           `mode "fine" is unknown`,
		"--encoding klingon":                    "klingon",
		"--format freq --shards 2":              "shards apply to json",
		"a.txt --lang ja":                       "--lang: flags go before the files",
	} {
		f, args := parse(t, "--output out "+flags+" a.txt")
		if _, err := f.Pipeline(t.Context(), args); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want an error with %q", flags, err, want)
		}
	}
}

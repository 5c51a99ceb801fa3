package format_test

import (
	"cmp"
	"flag"
	"math"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/internal/testenv"
	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/tokenizer/format"
)

var whole = flag.Bool("whole", false, "compare with MeCab on the whole texts, which takes minutes")

// Every directive with an exact value, but for %pC and %pn, which crash MeCab at
// the start of a sentence, and %H, which does so in -S.
const (
	plainDirectives = `%s|%L|%m|%M|%h|%c|%t|%pS|%ps|%pe|%pw|%pb|%pl|%pL|%phl|%phr|%pc|%%`
	edgeDirectives  = plainDirectives + `|%S|%H|%f[0,1]|%P|%pA|%pB`
	wordDirectives  = plainDirectives + `|%pC|%pn|%H|%f[0,2,1,6]|%F\s[3,0,4,5]|%pP\a\b\t\v\f\r\\\n`
)

// onRealText runs a test on batches of lines: every nth of each text.
func onRealText(t *testing.T, n int, test func(t *testing.T, lines []string)) {
	t.Helper()
	if *whole {
		n = 1
	}
	run := func(t *testing.T, text []byte) {
		var lines []string
		for i, line := range strings.Split(string(text), "\n") {
			if i%n == 0 {
				lines = append(lines, line)
			}
		}
		for batch := range slices.Chunk(lines, 1000) {
			test(t, batch)
		}
	}
	t.Run("wikipedia", func(t *testing.T) {
		text, err := os.ReadFile(testenv.Data(t, "ja/wikipedia.txt"))
		if err != nil {
			t.Fatal(err)
		}
		run(t, text)
	})
	t.Run("debian", func(t *testing.T) { run(t, testenv.DebianReference(t)) })
}

func runMeCab(t *testing.T, lines []string, args ...string) string {
	t.Helper()
	dic := testenv.Path(t, testenv.IPAdicUTF8, "mecab-ipadic-utf8")
	return string(testenv.MeCab(t, []byte(strings.Join(lines, "\n")+"\n"), append([]string{"-d", dic}, args...)...))
}

func verbatim(t *testing.T) *tokenizer.Tokenizer {
	t.Helper()
	testenv.Path(t, testenv.IPAdicUTF8, "mecab-ipadic-utf8")
	d, err := installed()
	if err != nil {
		t.Fatal(err)
	}
	tk, err := tokenizer.New(d, tokenizer.WithNormalization(tokenizer.Verbatim))
	if err != nil {
		t.Fatal(err)
	}
	return tk
}

// installed is MeCab's own copy of IPAdic, since the order of its homographs
// depends on the machine that compiled it. In all else it is the embedded one,
// whose formats therefore suit it.
var installed = sync.OnceValues(func() (*dict.Dictionary, error) {
	return dict.Build(testenv.IPAdicUTF8)
})

func templateArgs(t format.Templates) []string {
	return []string{"-F", t.Node, "-U", t.Unknown, "-B", t.BOS, "-E", t.EOS, "-S", t.EON}
}

func everyDirective() format.Templates {
	return format.Templates{
		Node: wordDirectives, Unknown: "?" + wordDirectives,
		BOS: edgeDirectives + `\n`, EOS: edgeDirectives + `|%pC|%pn\n`, EON: plainDirectives + `\n`,
	}
}

func compareLines(t *testing.T, got, want string, same func(got, want string) bool) {
	t.Helper()
	g, w := strings.Split(got, "\n"), strings.Split(want, "\n")
	for i := range min(len(g), len(w)) {
		if g[i] != w[i] && (same == nil || !same(g[i], w[i])) {
			t.Fatalf("line %d:\n got %q\nwant %q", i+1, g[i], w[i])
		}
	}
	if len(g) != len(w) {
		t.Fatalf("got %d lines, want %d", len(g), len(w))
	}
}

// sameButForIDs compares lines of a dump.
func sameButForIDs(got, want string) bool {
	_, got, _ = strings.Cut(got, " ")
	_, want, _ = strings.Cut(want, " ")
	return got == want
}

func trimmed(lines []string) (out []string) {
	for _, line := range lines {
		out = append(out, strings.TrimRight(line, " \t"))
	}
	return out
}

func TestBestPathAgainstMeCab(t *testing.T) {
	formats := map[string]format.Format{"dump": dump(t), "none": format.None()}
	for _, name := range []string{"yomi", "simple", "chasen", "chasen2"} {
		formats[name] = named(t, name)
	}
	for name, f := range formats {
		t.Run(name, func(t *testing.T) {
			var same func(got, want string) bool
			if name == "dump" {
				same = sameButForIDs
			}
			onRealText(t, 8, func(t *testing.T, lines []string) {
				compareLines(t, render(t, verbatim(t), f, nil, lines...), runMeCab(t, lines, "-O"+name), same)
			})
		})
	}
	t.Run("directives", func(t *testing.T) {
		onRealText(t, 8, func(t *testing.T, lines []string) {
			got := render(t, verbatim(t), template(t, everyDirective()), nil, lines...)
			compareLines(t, got, runMeCab(t, lines, templateArgs(everyDirective())...), nil)
		})
	})
}

func TestAllCandidatesAgainstMeCab(t *testing.T) {
	all := func(w *format.Writer) { w.AllCandidates = true }
	onRealText(t, 100, func(t *testing.T, lines []string) {
		lines = trimmed(lines) // MeCab loses EOS after a trailing space.
		compareLines(t, render(t, verbatim(t), format.MeCab(), all, lines...), runMeCab(t, lines, "-a"), nil)
		got := render(t, verbatim(t), template(t, everyDirective()), all, lines...)
		compareLines(t, got, runMeCab(t, lines, append(templateArgs(everyDirective()), "-a")...), nil)
	})
}

var decimal = regexp.MustCompile(`-?\d+\.\d{6}`)

// nearlySame lets probabilities differ by 0.02, and the logarithms that MeCab
// sums in single precision by a few parts in a million more. On a few costly
// lines of the whole texts that rounding moves MeCab's probabilities by up to
// 0.043, often to above 1.
func nearlySame(got, want string) bool {
	tolerance := 0.02
	if *whole {
		tolerance = 0.05
	}
	g, w := strings.FieldsFunc(got, isDumpSeparator), strings.FieldsFunc(want, isDumpSeparator)
	return slices.EqualFunc(g, w, func(g, w string) bool {
		if g == w {
			return true
		}
		x, _ := strconv.ParseFloat(g, 64)
		y, _ := strconv.ParseFloat(w, 64)
		return decimal.MatchString(g) && decimal.MatchString(w) && math.Abs(x-y) <= tolerance+math.Abs(y)*5e-6
	})
}

func isDumpSeparator(r rune) bool { return r == ' ' || r == ':' }

func TestMarginalsAgainstMeCab(t *testing.T) {
	const line = `%m %pP %pA %pB %ppc: %ppP:\n`
	templates := format.Templates{Node: line, Unknown: line, BOS: `%pP %pA %pB\n`, EOS: line}
	onRealText(t, 100, func(t *testing.T, lines []string) {
		got := render(t, verbatim(t), template(t, templates), func(w *format.Writer) { w.Marginals = true }, lines...)
		compareLines(t, got, runMeCab(t, lines, append(templateArgs(templates), "-m")...), nearlySame)

		lines = trimmed(lines)
		got = render(t, verbatim(t), dump(t), func(w *format.Writer) {
			w.Marginals, w.AllCandidates = true, true
		}, lines...)
		compareLines(t, got, runMeCab(t, lines, "-Odump", "-m", "-a"), nearlySame)
	})
}

func TestNBestAgainstMeCab(t *testing.T) {
	templates := everyDirective()
	templates.EOS += "<path>"
	templates.EON += "<sentence>"
	f, tk := template(t, templates), verbatim(t)
	nBest := func(n int, line string) []string {
		out := render(t, tk, f, func(w *format.Writer) { w.NBest = n }, line)
		return strings.Split(strings.TrimSuffix(out, "<sentence>"), "<path>")
	}
	onRealText(t, 40, func(t *testing.T, lines []string) {
		sentences := strings.Split(runMeCab(t, lines, append(templateArgs(templates), "-N3")...), "<sentence>")
		for i, line := range lines {
			got, want := nBest(3, line), strings.Split(sentences[i], "<path>")
			if len(got) != len(want) || got[len(got)-1] != want[len(want)-1] {
				t.Fatalf("%q:\n got %q\nwant %q", line, got, want)
			}
			for rank := range len(got) - 1 {
				if got[rank] != want[rank] && !ties(t, tk, line, rank, func(n int) int { return slices.Index(nBest(n, line), want[rank]) }) {
					t.Fatalf("%q, path %d:\n got %s\nwant %s", line, rank+1, got[rank], want[rank])
				}
			}
		}
	})
}

// ties reports whether the path that find looks for among the n best costs as
// much as the one at rank.
func ties(t *testing.T, tk *tokenizer.Tokenizer, line string, rank int, find func(n int) int) bool {
	t.Helper()
	l, err := tk.Lattice(line, tokenizer.Constraints{})
	if err != nil {
		t.Fatal(err)
	}
	for n := 8; n <= 1<<15; n *= 8 {
		if i := find(n); i >= 0 {
			paths := slices.Collect(l.Paths(n))
			return paths[i].Cost == paths[rank].Cost
		}
	}
	return false
}

// constrain cuts a line at random, and fixes some of the pieces as words.
func constrain(rng *rand.Rand, line string) (partial []string, c tokenizer.Constraints) {
	for at, runes := 0, []rune(line); len(runes) > 0; {
		n := min(len(runes), 1+rng.IntN(8))
		piece := string(runes[:n])
		if pattern := []string{"", "", "*", "名詞", "*,一般", "動詞,自立"}[rng.IntN(6)]; pattern != "" || piece == "EOS" {
			pattern = cmp.Or(pattern, "*")
			c.Words = append(c.Words, tokenizer.FixedWord{Start: at, End: at + len(piece), Features: strings.Split(pattern, ",")})
			partial = append(partial, piece+"\t"+pattern)
		} else {
			c.Cuts = append(c.Cuts, at, at+len(piece))
			partial = append(partial, piece)
		}
		at, runes = at+len(piece), runes[n:]
	}
	return append(partial, "EOS"), c
}

func TestConstraintsAgainstMeCab(t *testing.T) {
	const word = `%m|%H|%s|%h|%t|%ps|%pe|%phl|%phr|%c|%pc\n`
	templates := format.Templates{Node: word, Unknown: word, EOS: `%pc\n`}
	onRealText(t, 20, func(t *testing.T, lines []string) {
		var got strings.Builder
		var input []string
		w, rng := format.NewWriter(&got, verbatim(t), template(t, templates)), rand.New(rand.NewPCG(1, 2))
		for _, line := range lines {
			// The command's tests cover spaces, which its notation treats specially.
			if line = strings.NewReplacer(" ", "", "\t", "").Replace(line); line == "" {
				continue
			}
			partial, c := constrain(rng, line)
			if input = append(input, partial...); w.WriteConstrained(line, c) != nil || w.Flush() != nil {
				t.Fatalf("cannot write %q", partial)
			}
		}
		compareLines(t, got.String(), runMeCab(t, input, append(templateArgs(templates), "-p")...), nil)
	})
}

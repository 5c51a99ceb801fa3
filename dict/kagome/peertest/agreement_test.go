package peertest

import (
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	kagomedict "github.com/ikawaha/kagome-dict/dict"
	theirs "github.com/ikawaha/kagome/v2/tokenizer"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/internal/testenv"
	"github.com/kugiri-nlp/kugiri/tokenizer"
)

// A word is equal in both tokenizers if its span, features, ids and cost are.
type word struct {
	start, end int
	features   string
	unknown    bool
	morph      kagomedict.Morph
}

// The ways in which kagome's lattice differs from MeCab's.
const (
	spaces    = "a space is a word"
	shortRun  = "a run less its last character is a word"
	longRun   = "a run of over 25 characters is a word"
	tie       = "of two paths of equal cost, the other wins"
	unrelated = "unexplained"
)

func TestAgreement(t *testing.T) {
	text := lines(t, testenv.Data(t, "ja/wikipedia.txt"))
	for _, test := range []struct {
		peer
		sentences, tokens float64
	}{{uniDic, 98, 99.65}, {ipaDic, 97.9, 99.6}} {
		t.Run(test.name, func(t *testing.T) {
			s := measure(t, test.peer, text)
			sentences, tokens := percent(s.sameSentences, len(text)), percent(s.sameTokens, s.tokens)
			t.Logf("sentences %d of %d (%.2f%%), tokens %d of %d (%.2f%%), causes %v",
				s.sameSentences, len(text), sentences, s.sameTokens, s.tokens, tokens, s.causes)
			if sentences < test.sentences || tokens < test.tokens {
				t.Errorf("want %v%% of sentences and %v%% of tokens", test.sentences, test.tokens)
			}
		})
	}
}

type score struct {
	sameSentences, sameTokens, tokens int
	causes                            map[string]int
}

func measure(t *testing.T, p peer, text []string) score {
	t.Helper()
	ours, d := p.tokenizer(t), p.original()
	other, err := theirs.New(d, theirs.OmitBosEos())
	if err != nil {
		t.Fatal(err)
	}
	s := score{causes: map[string]int{}}
	for _, line := range text {
		got := ourWords(ours.Tokenize(line))
		want, hasSpace := theirWords(d, other.Tokenize(line))
		s.tokens += len(want)
		for _, w := range want {
			s.sameTokens += count(slices.Contains(got, w))
		}
		if slices.Equal(got, want) {
			s.sameSentences++
			continue
		}
		why := spaces
		if !hasSpace {
			why = cause(d, line, got, want)
		}
		if s.causes[why]++; why == unrelated {
			t.Errorf("%s:\n got %v\nwant %v", line, without(got, want), without(want, got))
		}
	}
	return s
}

func ourWords(tokens []tokenizer.Token) (words []word) {
	for _, tok := range tokens {
		features := tok.Features()
		features = features[:min(len(features), 17)] // UniDic's 18th column is ours
		m := kagomedict.Morph{LeftID: int16(tok.LeftID()), RightID: int16(tok.RightID()), Weight: int16(tok.Cost())}
		words = append(words, word{tok.Start, tok.End, strings.Join(features, ","), tok.Source() == dict.SourceUnknown, m})
	}
	return words
}

// theirWords leaves out the spaces, which MeCab's rules never return.
func theirWords(d *kagomedict.Dict, tokens []theirs.Token) (words []word, hasSpace bool) {
	for _, tok := range tokens {
		if first, _ := utf8.DecodeRuneInString(tok.Surface); d.CharacterCategory(first) == d.CharacterCategory(' ') {
			hasSpace = true
			continue
		}
		morphs, unknown := d.Morphs, tok.Class == theirs.UNKNOWN
		if unknown {
			morphs = d.UnkDict.Morphs
		}
		words = append(words, word{tok.Position, tok.Position + len(tok.Surface), strings.Join(tok.Features(), ","), unknown, morphs[tok.ID]})
	}
	return words, hasSpace
}

// cause looks for a tie, and then in kagome's path for a word that MeCab's rules
// do not propose.
func cause(d *kagomedict.Dict, line string, got, want []word) string {
	if cost(d, got) == cost(d, want) {
		return tie
	}
	for _, w := range want {
		first, _ := utf8.DecodeRuneInString(line[w.start:])
		next, width := utf8.DecodeRuneInString(line[w.end:])
		switch category := d.CharacterCategory(first); {
		case !w.unknown || !d.GroupList[category]:
		case utf8.RuneCountInString(line[w.start:w.end]) > 25:
			return longRun
		case width > 0 && d.CharacterCategory(next) == category:
			return shortRun
		}
	}
	return unrelated
}

func cost(d *kagomedict.Dict, path []word) (sum int) {
	right := 0
	for _, w := range path {
		sum += int(d.Connection.At(right, int(w.morph.LeftID))) + int(w.morph.Weight)
		right = int(w.morph.RightID)
	}
	return sum + int(d.Connection.At(right, 0))
}

func without(words, others []word) []word {
	return slices.DeleteFunc(slices.Clone(words), func(w word) bool { return slices.Contains(others, w) })
}

func lines(t *testing.T, path string) []string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' })
}

func count(b bool) int {
	if b {
		return 1
	}
	return 0
}

func percent(part, whole int) float64 { return 100 * float64(part) / float64(whole) }

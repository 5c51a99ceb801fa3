package tokenizer_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/kugiri-nlp/kugiri/dict"
	"github.com/kugiri-nlp/kugiri/tokenizer"
	"github.com/kugiri-nlp/kugiri/triestore"
)

const familyEmoji = "👨\u200d👩\u200d👧\u200d👦"

func sameEntries(a, b []tokenizer.Token) bool {
	return slices.EqualFunc(a, b, func(a, b tokenizer.Token) bool { return a.Entry == b.Entry })
}

func TestNormalizedCuts(t *testing.T) {
	nfkc, clusters := tokenizer.WithNormalization(tokenizer.NFKC), tokenizer.WithGraphemes()
	extended := tokenizer.WithMode(tokenizer.Extended)
	type options = []tokenizer.Option
	for _, c := range []struct {
		opts       options
		text, want string
	}{
		{options{nfkc}, "待って…行く", "待っ@0 て@6 …@9 行く@12"},
		{options{nfkc}, "㌔と㍑", "㌔@0 と@3 ㍑@6"},
		{options{nfkc}, "㈱山田", "㈱@0 山田@3"},
		{options{nfkc}, "½", "½@0"},
		{options{nfkc}, "猫\u3000犬\u00a0鳥", "猫@0 \u3000@3 犬@6 \u00a0@9 鳥@11"},
		{options{nfkc, extended}, "ﾇﾎﾟﾓ", "ﾇ@0 ﾎﾟ@3 ﾓ@9"},
		{options{extended}, "ヌホ\u309aモ", "ヌ@0 ホ\u309a@3 モ@9"},
		{nil, "猫か\u3099いる", "猫@0 か\u3099@3 いる@9"},
		{options{tokenizer.WithNormalization(tokenizer.Verbatim)}, "猫か\u3099いる", "猫@0 か@3 \u3099いる@6"},
		{options{clusters}, familyEmoji + "が来た", familyEmoji + "@0 が@25 来@28 た@31"},
		{options{clusters, extended}, familyEmoji + "🇯🇵", familyEmoji + "@0 🇯🇵@25"},
	} {
		if got := cuts(newTokenizer(t, c.opts...).Tokenize(c.text)); got != c.want {
			t.Errorf("%q gives %q, want %q", c.text, got, c.want)
		}
	}
}

func TestSpellingsShareEntries(t *testing.T) {
	verbatim, nfkc := newTokenizer(t, tokenizer.WithNormalization(tokenizer.Verbatim)), tokenizer.WithNormalization(tokenizer.NFKC)
	for _, c := range []struct {
		option      tokenizer.Option
		text, plain string
	}{
		{tokenizer.WithNormalization(tokenizer.Compose), "カ\u3099イト\u3099", "ガイド"},
		{tokenizer.WithNormalization(tokenizer.Compose), "\u212b", "\u212b"},
		{nfkc, "ｶﾞｲﾄﾞﾌﾞｯｸ", "ガイドブック"},
		{nfkc, "ＣＤ", "ＣＤ"},
		{nfkc, "CD", "ＣＤ"},
		{nfkc, "（笑）", "（笑）"},
		{tokenizer.WithGraphemes(), "葛\U000e0100飾区", "葛飾区"},
		{tokenizer.WithGraphemes(), "葛\ufe00飾区", "葛飾区"},
	} {
		got := newTokenizer(t, c.option).Tokenize(c.text)
		checkCover(t, c.text, got)
		unknown := slices.ContainsFunc(got, func(tok tokenizer.Token) bool { return tok.Source() == dict.SourceUnknown })
		if unknown || !sameEntries(got, verbatim.Tokenize(c.plain)) {
			t.Errorf("%q gives %s, without the entries of %q", c.text, cuts(got), c.plain)
		}
	}
}

func TestNormalizedUserWords(t *testing.T) {
	const segmented = "ガンバルゾ空港,ガンバルゾ 空港,ガンバルゾ クウコウ,名詞"
	halfWidth := strings.Replace(segmented, "ガンバルゾ", "ｶﾞﾝﾊﾞﾙｿﾞ", 2)
	for _, c := range []struct {
		form       tokenizer.Normalization
		user, want string
	}{
		{tokenizer.Compose, norm.NFD.String("ズンドコベ"), "ズンドコベ"},
		{tokenizer.Compose, "ズンドコベ", norm.NFD.String("ズンドコベ")},
		{tokenizer.NFKC, "ｽﾞﾝﾄﾞｺﾍﾞ", "ズンドコベ"},
		{tokenizer.NFKC, "ズンドコベ", "ｽﾞﾝﾄﾞｺﾍﾞ"},
		{tokenizer.Compose, norm.NFD.String(segmented), "ガンバルゾ 空港"},
		{tokenizer.Compose, segmented, norm.NFD.String("ガンバルゾ 空港")},
		{tokenizer.NFKC, halfWidth, "ガンバルゾ 空港"},
		{tokenizer.NFKC, segmented, "ｶﾞﾝﾊﾞﾙｿﾞ 空港"},
		{tokenizer.NFKC, "株式会社猫,株式 会社 猫,カブシキ ガイシャ ネコ,名詞", "㍿ 猫"},
	} {
		text := "ｶﾞｽと" + strings.ReplaceAll(c.want, " ", "") + "へ"
		tokens := withUser(t, c.user, tokenizer.WithNormalization(c.form)).Tokenize(text)
		checkCover(t, text, tokens)
		var got []string
		for _, tok := range tokens {
			if tok.Source() == dict.SourceUser {
				got = append(got, tok.Surface)
			}
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%q in %s: the user's words are %q, want %q", c.user, c.form, got, c.want)
		}
	}
}

// randomSpellings mixes any bytes with characters that normalising changes.
func randomSpellings(rng *rand.Rand) string {
	pieces := strings.Split("㌔|㍿|猫|㈱|½|ﷺ|ＣＤ|゛|ﾞ|か\u3099|e\u0301|ㄱㅏ|葛\U000e0100飾|\ufe0f|\u0600|🇯| |関西国際空港|"+familyEmoji, "|")
	text := randomBytes(rng)
	for range rng.IntN(12) {
		text += pieces[rng.IntN(len(pieces))]
	}
	return text + randomBytes(rng)
}

func checkBestPath(t *testing.T, tk *tokenizer.Tokenizer, text string) {
	t.Helper()
	l, err := tk.Lattice(text, tokenizer.Constraints{})
	if err != nil {
		t.Fatal(err)
	}
	paths, want := slices.Collect(l.Paths(1)), tk.Tokenize(text)
	if len(paths) != 1 || !slices.Equal(paths[0].Tokens, want) {
		t.Fatalf("%q: the lattice's best path is not %q", text, cuts(want))
	}
}

func TestAnyBytesInEveryForm(t *testing.T) {
	const user = "株式会社猫,株式 会社 猫,カブシキ ガイシャ ネコ,名詞\nｶﾞｶﾞ"
	rng := rand.New(rand.NewPCG(11, 12))
	for _, form := range []tokenizer.Normalization{tokenizer.Verbatim, tokenizer.Compose, tokenizer.NFKC} {
		for _, mode := range []tokenizer.Mode{tokenizer.Normal, tokenizer.Search, tokenizer.Extended} {
			for _, clusters := range []bool{false, true} {
				t.Run(fmt.Sprintf("%s/%s/graphemes=%t", form, mode, clusters), func(t *testing.T) {
					opts := []tokenizer.Option{tokenizer.WithNormalization(form), tokenizer.WithMode(mode)}
					if clusters {
						opts = append(opts, tokenizer.WithGraphemes())
					}
					var all []*tokenizer.Tokenizer
					for _, kind := range triestore.Kinds() {
						all = append(all, newTokenizer(t, append(opts, tokenizer.WithTrie(kind))...))
					}
					custom := withUser(t, user, opts...)
					for range 40 {
						text := randomSpellings(rng)
						checkProperties(t, all, text)
						checkBestPath(t, all[0], text)
						checkCover(t, text, custom.Tokenize(text))
						checkBestPath(t, custom, text)
					}
				})
			}
		}
	}
}

// Any of these would run for minutes if time were quadratic.
func TestLongNormalizedLines(t *testing.T) {
	tk := newTokenizer(t, tokenizer.WithNormalization(tokenizer.NFKC), tokenizer.WithGraphemes(), tokenizer.WithMode(tokenizer.Extended))
	for _, piece := range []string{"\u0301", "ｶﾞ", "…", "🇯", "👩\u200d"} {
		text := strings.Repeat(piece, 100_000)
		checkCover(t, text, tk.Tokenize(text))
	}
}

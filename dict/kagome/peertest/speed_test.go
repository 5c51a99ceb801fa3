package peertest

import (
	"os"
	"strings"
	"testing"

	"github.com/ikawaha/kagome-dict/ipa"
	theirs "github.com/ikawaha/kagome/v2/tokenizer"

	"github.com/kugiri-nlp/kugiri/dict/ipadic"
	"github.com/kugiri-nlp/kugiri/internal/testenv"
	"github.com/kugiri-nlp/kugiri/tokenizer"
)

// BenchmarkTokenize times the two libraries in turn, and reports their ratio.
func BenchmarkTokenize(b *testing.B) {
	text, err := os.ReadFile(testenv.Data(b, "ja/wikipedia.txt"))
	if err != nil {
		b.Fatal(err)
	}
	ours, err := tokenizer.New(ipadic.Dictionary())
	if err != nil {
		b.Fatal(err)
	}
	other, err := theirs.New(ipa.Dict(), theirs.OmitBosEos())
	if err != nil {
		b.Fatal(err)
	}
	var ourTime, theirTime float64
	pass := func(total *float64, tokenize func(string)) {
		start := b.Elapsed()
		for line := range strings.SplitSeq(string(text), "\n") {
			tokenize(line)
		}
		*total += (b.Elapsed() - start).Seconds()
	}
	for b.Loop() {
		pass(&ourTime, func(line string) { ours.Tokenize(line) })
		pass(&theirTime, func(line string) { other.Tokenize(line) })
	}
	b.ReportMetric(theirTime/ourTime, "times-kagome")
	b.ReportMetric(float64(b.N*len(text))/1e6/ourTime, "our-MB/s")
}

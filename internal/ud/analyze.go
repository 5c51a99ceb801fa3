package ud

import (
	"github.com/kugiri-nlp/kugiri/corpora"
	"github.com/kugiri-nlp/kugiri/tokenizer"
)

// Analyze returns the words of one sentence, ready to be scored.
func Analyze(t *tokenizer.Tokenizer, text string) ([]corpora.Word, error) {
	var tagger Tagger
	var words []corpora.Word
	add := func(w *Word) {
		if w != nil {
			words = append(words, corpora.Word{
				Form: w.Surface, Lemma: w.lemma, UPOS: w.UPOS, XPOS: string(w.AppendXPOS(nil)), Feats: "_",
				Start: w.Start, End: w.End,
			})
		}
	}
	for tokens, err := range t.Chunks(text) {
		if err != nil {
			return nil, err
		}
		for i := range tokens {
			add(tagger.Push(&tokens[i]))
		}
	}
	add(tagger.End())
	return words, nil
}

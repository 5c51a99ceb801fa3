// Package filter turns tokens into terms for an index or a count.
//
// Give the filters to [tokenizer.WithFilters]. They run in the order given, and
// any order is allowed. This one suits search:
//
//	Numerals, KeepPOS, DropPOS, Lemma, IterationMarks, FoldWidth, Lower,
//	Stop, StopWords, Stem, and then Katakana, Hiragana or Romaji
//
// [Numerals], [Lemma] and the readings replace a term by what the text or the
// dictionary says; the others work on the term as it stands.
//
// A filter sets a token's Term, and its Surface remains its slice of the text.
// Every filter is safe for concurrent use and takes linear time. It knows a
// dictionary only by its schema, so IPAdic, UniDic and JUMAN are served alike.
package filter

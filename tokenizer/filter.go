package tokenizer

// A Filter drops tokens, sets their Term, or joins neighbours into one token
// whose Surface is their slice of the text. It may reuse the slice that it is
// given, and must be safe for concurrent use. Package filter has the usual ones.
//
// A very long text is filtered a stretch at a time. A stretch does not end
// between neighbours of one part of speech, such as the digits of a number,
// unless there are more than a thousand of them.
type Filter func(text string, tokens []Token) []Token

// maxHeld bounds the tokens that wait for the next stretch.
const maxHeld = 1000

func applyFilters(filters []Filter, text string, tokens []Token) []Token {
	for _, filter := range filters {
		tokens = filter(text, tokens)
	}
	return tokens
}

// stretchEnd returns how many of the tokens can be filtered before more come.
func stretchEnd(tokens []Token) int {
	if len(tokens) == 0 {
		return 0
	}
	class := tokens[len(tokens)-1].POS()
	class = class[:min(1, len(class))]
	for n := len(tokens) - 1; n >= len(tokens)-maxHeld; n-- {
		if n == 0 || !tokens[n-1].HasPOS(class...) {
			return n
		}
	}
	return len(tokens)
}

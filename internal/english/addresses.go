package english

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// addressLength returns the length of the URL, mail address, hashtag or mention
// at pos, or 0.
func addressLength(text string, pos int) int {
	s := text[pos:]
	if s[0] == '#' || s[0] == '@' {
		r, _ := utf8.DecodeRuneInString(s[1:])
		if wordBefore(text, pos) || !unicode.IsLetter(r) && (r != '_' || !wordAt(s, 2)) {
			return 0
		}
		return len(s) - len(strings.TrimLeftFunc(s[1:], func(r rune) bool { return isWordRune(r) || r == '_' || unicode.IsMark(r) }))
	}
	if !isASCIILetter(s[0]) && !isDigit(s[0]) {
		return 0
	}
	name := nameLength(s[:min(len(s), 64)], "._%+-")
	switch rest := s[name:]; {
	case strings.HasPrefix(rest, "://") || hasPrefixFold(s, "www.") && name > 4 || hasPrefixFold(s, "mailto:") && name == 6:
		return urlLength(s)
	case strings.HasPrefix(rest, "@") && wordAt(rest, 1):
		domain := strings.TrimRight(rest[:1+nameLength(rest[1:], "._-")], "._-")
		if len(domain) > 1 && !wordAt(rest, len(domain)) {
			return name + len(domain)
		}
	case strings.HasPrefix(rest, "/") && listed(" com org net edu gov io ", s[strings.LastIndexByte(s[:name], '.')+1:name]) && strings.Contains(s[:name], "."):
		return urlLength(s)
	}
	return 0
}

func nameLength(s, marks string) (n int) {
	for n < len(s) && (isASCIILetter(s[n]) || isDigit(s[n]) || strings.IndexByte(marks, s[n]) >= 0) {
		n++
	}
	return n
}

// urlLength reads to a space, and leaves off the punctuation of the sentence.
func urlLength(s string) (end int) {
	open := 0
	for i, r := range s {
		switch {
		case r <= ' ' || r == utf8.RuneError || strings.ContainsRune(`<>"`, r) || r >= utf8.RuneSelf && !isWordRune(r):
			return end
		case r == '(' || r == '[':
			open++
		case r == ')' || r == ']':
			if open--; open < 0 {
				return end
			}
			end = i + 1
		case !strings.ContainsRune(".,;:!?'", r):
			end = i + utf8.RuneLen(r)
		}
	}
	return end
}

package charset

// x/text follows the web's table of JIS X 0208, which is Microsoft's. It differs
// in six places from the standard's, by which dictionaries spell their words.

// jisDashes corrects the two differences that are common in running text.
func jisDashes(r rune) rune {
	switch r {
	case '\uFF5E':
		return '\u301C' // wave dash
	case '\uFF0D':
		return '\u2212' // minus sign
	}
	return r
}

// webToJIS corrects all six.
func webToJIS(r rune) rune {
	switch r {
	case '\u2225':
		return '\u2016' // double vertical line
	case '\uFFE0':
		return '¢'
	case '\uFFE1':
		return '£'
	case '\uFFE2':
		return '¬'
	}
	return jisDashes(r)
}

// jisToWeb undoes webToJIS.
func jisToWeb(r rune) rune {
	for _, web := range [...]rune{'\uFF5E', '\uFF0D', '\u2225', '\uFFE0', '\uFFE1', '\uFFE2'} {
		if webToJIS(web) == r {
			return web
		}
	}
	return r
}

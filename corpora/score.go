package corpora

import "strings"

// A Score counts the words of a gold standard, those that a system found, and
// those on which the two agree. A ratio with nothing to count is 0.
type Score struct {
	Gold, Found, Correct int
}

// Precision returns the share of the found words that are correct, from 0 to 1.
func (s Score) Precision() float64 { return float64(s.Correct) / float64(max(1, s.Found)) }

// Recall returns the share of the gold words that were found, from 0 to 1.
func (s Score) Recall() float64 { return float64(s.Correct) / float64(max(1, s.Gold)) }

// F1 returns the harmonic mean of precision and recall.
func (s Score) F1() float64 { return 2 * float64(s.Correct) / float64(max(1, s.Gold+s.Found)) }

// Scores compares analyses with a gold standard, by the measures of the CoNLL
// 2018 shared task. A word is correct if a gold word has its range. A tag or a
// lemma is correct if its word is and the value is the same, though any lemma
// matches the gold lemma "_". The zero value is ready for use.
type Scores struct {
	Words, UPOS, XPOS, Lemmas Score
}

// Add counts the gold and the found words of one text, both in its order.
func (s *Scores) Add(gold, found []Word) {
	for _, score := range []*Score{&s.Words, &s.UPOS, &s.XPOS, &s.Lemmas} {
		score.Gold += len(gold)
		score.Found += len(found)
	}
	for len(gold) > 0 && len(found) > 0 {
		switch g, f := &gold[0], &found[0]; {
		// The forms tell apart the words that share a multiword token's range.
		case g.Start == f.Start && g.End == f.End && strings.EqualFold(g.Form, f.Form):
			s.addPair(g, f)
			gold, found = gold[1:], found[1:]
		case g.Start <= f.Start:
			gold = gold[1:]
		default:
			found = found[1:]
		}
	}
}

func (s *Scores) addPair(gold, found *Word) {
	s.Words.Correct++
	if gold.UPOS == found.UPOS {
		s.UPOS.Correct++
	}
	if gold.XPOS == found.XPOS {
		s.XPOS.Correct++
	}
	if gold.Lemma == found.Lemma || gold.Lemma == "_" {
		s.Lemmas.Correct++
	}
}

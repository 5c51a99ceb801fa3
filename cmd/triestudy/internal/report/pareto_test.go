package report

import (
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/plot/vg"
)

func TestFrontAgainstBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		points := make([]tradeoff, random.IntN(12))
		for i := range points {
			points[i] = tradeoff{float64(random.IntN(6)), float64(random.IntN(6))}
		}
		for i, got := range paretoFront(points) {
			p := points[i]
			beaten := slices.ContainsFunc(points, func(q tradeoff) bool {
				return q.size > 0 && q.time > 0 && q != p && q.size <= p.size && q.time <= p.time
			})
			if want := p.size > 0 && p.time > 0 && !beaten; got != want {
				t.Fatalf("%v in %v: on the front is %v", p, points, got)
			}
		}
	}
}

func TestPeerTakesNoPartInFront(t *testing.T) {
	rows := sampleSet("a", 100, 1).Rows // marisa beats louds in both
	var got []string
	for i, onFront := range lookupFront(rows) {
		if onFront {
			got = append(got, rows[i].Trie)
		}
	}
	if !slices.Equal(got, storedKinds()) {
		t.Errorf("front is %v", got)
	}
}

func TestLabelsAreApartAndInside(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for trial := range 8 {
		l := layout{area: vg.Rectangle{Max: vg.Point{X: 550, Y: 320}}}
		scatter := float64(trial*trial) / 49 // from one spot in a corner to the whole area
		for range 18 {
			l.points = append(l.points, vg.Point{X: vg.Length(30 + 490*scatter*random.Float64()), Y: vg.Length(30 + 260*scatter*random.Float64())})
			l.sizes = append(l.sizes, vg.Point{X: vg.Length(30 + random.IntN(100)), Y: 12})
		}
		placed := l.place()
		for i, p := range placed {
			if p.box.Min.X < 0 || p.box.Min.Y < 0 || p.box.Max.X > 550 || p.box.Max.Y > 320 {
				t.Errorf("trial %d: label %d is cut off", trial, i)
			}
			for j, q := range placed {
				if i != j && overlap(p.box, q.box) || overlap(p.box, around(q.at, markRadius, markRadius)) {
					t.Errorf("trial %d: label %d covers label or mark %d", trial, i, j)
				}
			}
		}
	}
}

func TestStack(t *testing.T) {
	got := stack([]vg.Length{0, 0, 50, 50, 100, 100}, 10, 0, 100)
	if want := []vg.Length{0, 10, 45, 55, 90, 100}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

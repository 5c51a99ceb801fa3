package report

import (
	"math"

	"gonum.org/v1/plot/vg"
)

const markRadius = 3.5

// A placement is a label's box and the point that it names.
type placement struct {
	box vg.Rectangle
	at  vg.Point
}

// anchor is where a leader line from the point meets the box.
func (p placement) anchor() vg.Point { return nearest(p.box, p.at) }

func (p placement) distance() float64 { return length(p.anchor().Sub(p.at)) }

// needsLeader reports whether the label is too far away to speak for itself.
func (p placement) needsLeader() bool { return p.distance() > 2.5*markRadius }

// crosses reports whether the leader line passes through r.
func (p placement) crosses(r vg.Rectangle) bool {
	// Clip the line to r, one axis at a time.
	way, enter, leave := p.anchor().Sub(p.at), 0.0, 1.0
	clip := func(from, step, low, high vg.Length) {
		a, b := float64((low-from)/step), float64((high-from)/step)
		enter, leave = max(enter, min(a, b)), min(leave, max(a, b))
	}
	clip(p.at.X, way.X, r.Min.X, r.Max.X)
	clip(p.at.Y, way.Y, r.Min.Y, r.Max.Y)
	return enter < leave && enter > 0 // a line cannot help where it starts
}

// cuts reports whether two leader lines cross.
func (p placement) cuts(q placement) bool {
	side := func(l placement, v vg.Point) vg.Length {
		a, b := l.anchor().Sub(l.at), v.Sub(l.at)
		return a.X*b.Y - a.Y*b.X
	}
	return side(p, q.at)*side(p, q.anchor()) < 0 && side(q, p.at)*side(q, p.anchor()) < 0
}

func length(v vg.Point) float64 { return math.Hypot(float64(v.X), float64(v.Y)) }

func nearest(r vg.Rectangle, p vg.Point) vg.Point {
	return vg.Point{X: min(max(p.X, r.Min.X), r.Max.X), Y: min(max(p.Y, r.Min.Y), r.Max.Y)}
}

func overlap(a, b vg.Rectangle) bool {
	return a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y
}

func around(p vg.Point, x, y vg.Length) vg.Rectangle {
	return vg.Rectangle{Min: vg.Point{X: p.X - x, Y: p.Y - y}, Max: vg.Point{X: p.X + x, Y: p.Y + y}}
}

// A layout finds room for a label beside each point of a scatter plot.
type layout struct {
	area          vg.Rectangle
	points, sizes []vg.Point
	lines         []vg.Rectangle // thin boxes that a label had better not cover
}

// place puts each label in its cheapest spot given the others. Later passes let
// an early label make way for the leader of a later one.
func (l layout) place() []placement {
	var placed []placement
	for pass := range 4 {
		for i := range l.points {
			if pass == 0 {
				placed = append(placed, placement{})
			}
			placed[i] = l.cheapest(i, placed)
		}
	}
	return placed
}

func (l layout) cheapest(i int, placed []placement) placement {
	const directions = 24
	at, half := l.points[i], l.sizes[i].Scale(0.5)
	best, least := placement{}, math.Inf(1)
	for radius := markRadius + 2; radius < min(least, plotWidth/2); radius += 5 {
		for d := range directions {
			sin, cos := math.Sincos(2 * math.Pi * float64(d) / directions)
			centre := vg.Point{
				X: at.X + vg.Length(radius*cos) + half.X*vg.Length(min(max(4*cos, -1), 1)),
				Y: at.Y + vg.Length(radius*sin) + half.Y*vg.Length(sin),
			}
			p := placement{around(centre, half.X, half.Y), at}
			if cost := radius + 3*math.Abs(sin) - cos + 1 + l.penalty(i, p, placed); cost < least {
				best, least = p, cost
			}
		}
	}
	return best
}

// penalty prices what a placement spoils, in points of distance.
func (l layout) penalty(i int, p placement, placed []placement) float64 {
	const unreadable, confusing, untidy = 10000, 120, 25
	cost := 0.0
	charge := func(price float64, guilty bool) {
		if guilty {
			cost += price
		}
	}
	charge(10*unreadable, nearest(l.area, p.box.Min) != p.box.Min || nearest(l.area, p.box.Max) != p.box.Max)
	for _, r := range l.lines {
		charge(confusing/2, overlap(p.box, r))
	}
	for j, at := range l.points {
		mark := around(at, markRadius+1, markRadius+1)
		charge(unreadable, overlap(p.box, mark))
		if j != i {
			charge(untidy, p.crosses(mark))
			charge(confusing/2, !p.needsLeader() && placement{p.box, at}.distance() < p.distance()+5)
		}
	}
	for j, q := range placed {
		if j != i {
			charge(unreadable, overlap(p.box, q.box))
			charge(confusing, p.crosses(q.box) || q.crosses(p.box))
			charge(untidy, p.cuts(q))
		}
	}
	return cost
}

// stack moves rising heights apart until they are gap apart and between low and
// high, keeping each crowd centred on where it was.
func stack(heights []vg.Length, gap, low, high vg.Length) []vg.Length {
	up, down := make([]vg.Length, len(heights)), make([]vg.Length, len(heights))
	for i, floor := 0, low; i < len(heights); i++ {
		up[i] = min(max(heights[i], floor), high-gap*vg.Length(len(heights)-1-i))
		floor = up[i] + gap
	}
	for i, ceiling := len(heights)-1, high; i >= 0; i-- {
		down[i] = max(min(heights[i], ceiling), low+gap*vg.Length(i))
		ceiling = down[i] - gap
		up[i] = (up[i] + down[i]) / 2
	}
	return up
}

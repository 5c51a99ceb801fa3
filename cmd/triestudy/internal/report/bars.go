package report

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/kugiri-nlp/kugiri/cmd/triestudy/internal/result"
)

// bars rise from the foot of a log axis, which the library's own cannot.
type bars struct {
	bins []int
	step int
}

// Plot draws all the bars as one path.
func (b bars) Plot(c draw.Canvas, p *plot.Plot) {
	x, y := p.Transforms(&c)
	var path vg.Path
	for i, n := range b.bins {
		if n > 0 {
			left, width := float64(i*b.step)-0.5, float64(b.step)
			path = append(path, vg.Rectangle{
				Min: vg.Point{X: x(left + 0.1*width), Y: c.Min.Y},
				Max: vg.Point{X: x(left + 0.9*width), Y: y(math.Log10(float64(n)))},
			}.Path()...)
		}
	}
	c.SetColor(blue())
	c.Fill(path)
}

// histogramPlot draws a set's histograms side by side.
func histogramPlot(set *result.KeySet) ([]byte, error) {
	const limit = 90
	all := histograms(set)
	if len(all) == 0 {
		return nil, nil
	}
	return render(240, func(c draw.Canvas) {
		tiles := draw.Tiles{Rows: 1, Cols: len(all), PadX: 20}
		for i, h := range all {
			b, name := bars{h.bins(limit), h.step(limit)}, h.name
			if b.step > 1 {
				name += fmt.Sprintf(", in bins of %d", b.step)
			}
			p := newPlot(shorten(set.Name, nameCells*2/3), name, h.things+" (log scale)")
			logAxis(&p.Y, 1, float64(max(slices.Max(b.bins), 10)), 0.07)
			p.X.Min, p.X.Max = -0.9, float64(max(len(b.bins)*b.step, 5))
			p.Add(b)
			p.Draw(tiles.At(c, i, 0))
		}
	})
}

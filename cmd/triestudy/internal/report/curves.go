package report

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// A curve is one structure's size over the fills of a series.
type curve struct {
	name   string
	points plotter.XYs
}

func (c curve) end() plotter.XY { return c.points[len(c.points)-1] }

// curves are in rising order of their right ends.
type curves []curve

// Plot draws the curves, and names them in the margin to the right.
func (all curves) Plot(c draw.Canvas, p *plot.Plot) {
	x, y := p.Transforms(&c)
	ends := make([]vg.Length, len(all))
	for i, curve := range all {
		ends[i] = y(math.Log10(curve.end().Y))
	}
	// Neighbors differ in color, and the subject of the paper stands out.
	colors := []color.Color{blue(), color.RGBA{0x00, 0x80, 0x5c, 0xff}, color.RGBA{0x8e, 0x44, 0x9c, 0xff}, gray(0x55)}
	for i, height := range stack(ends, labelSize+2, c.Min.Y, c.Max.Y) {
		style := line(colors[i%len(colors)], 1)
		if all[i].name == "single-array" {
			style = line(orange(), 2.2)
		}
		var path []vg.Point
		for _, point := range all[i].points {
			path = append(path, vg.Point{X: x(point.X), Y: y(math.Log10(point.Y))})
		}
		end, label := path[len(path)-1], vg.Point{X: c.Max.X + 26, Y: height}
		c.StrokeLines(style, path)
		c.DrawGlyphNoClip(draw.GlyphStyle{Color: style.Color, Radius: 1.8, Shape: draw.BoxGlyph{}}, end)
		c.StrokeLines(line(gray(0xaa), 0.5), []vg.Point{end, label})
		c.FillText(labelStyle(style.Color), label.Add(vg.Point{X: 2}), all[i].name)
	}
}

// fillPlot draws size against fill.
func fillPlot(s series) ([]byte, error) {
	var all curves
	var margin vg.Length
	least, most := math.Inf(1), 0.0
	for _, trie := range s.tries() {
		c := curve{name: shorten(trie, nameCells)}
		for _, f := range s.fills {
			if size := bytesPerKey(f.set, rowOf(f.set, trie)); measured(size) {
				c.points = append(c.points, plotter.XY{X: float64(f.percent), Y: size})
				least, most = min(least, size), max(most, size)
			}
		}
		if len(c.points) > 0 {
			all, margin = append(all, c), max(margin, labelWidth(c.name))
		}
	}
	if len(all) == 0 {
		return nil, nil
	}
	slices.SortStableFunc(all, func(a, b curve) int { return cmp.Compare(a.end().Y, b.end().Y) })
	p := newPlot("Size against fill: "+s.name, "keys, as a percentage of all possible", "bytes for each key (log scale)")
	logAxis(&p.Y, least, most, 0.04)
	p.X.Min, p.X.Max = 0, float64(s.fills[len(s.fills)-1].percent)
	p.Add(all)
	return render(420, func(c draw.Canvas) { p.Draw(draw.Crop(c, 0, -margin-14, 0, 0)) })
}

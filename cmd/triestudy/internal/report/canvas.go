package report

import (
	"bytes"
	"image/color"
	"math"
	"regexp"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"
)

const (
	plotWidth  = 640 // points
	plotMargin = 12
	labelSize  = 10
	nameCells  = 36 // of a file's name in a title
)

// endAnchor, before a text, makes it end at its point whatever the viewer's
// font. The library cannot say that, and printable keeps this byte out of names.
const endAnchor = "\x01"

func sans(size vg.Length) font.Font {
	return font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
}

func labelStyle(c color.Color) text.Style {
	return text.Style{Color: c, Font: sans(labelSize), Handler: plot.DefaultTextHandler, YAlign: text.YCenter}
}

// labelWidth leaves room for a viewer that falls back on DejaVu Sans.
func labelWidth(label string) vg.Length { return 1.15 * labelStyle(nil).Width(label) }

func line(c color.Color, width vg.Length) draw.LineStyle {
	return draw.LineStyle{Color: c, Width: width}
}

func gray(level uint8) color.Color { return color.Gray{Y: level} }

func blue() color.Color { return color.RGBA{0x00, 0x62, 0xa8, 0xff} }

func orange() color.Color { return color.RGBA{0xc4, 0x52, 0x00, 0xff} }

func newPlot(title, x, y string) *plot.Plot {
	p := plot.New()
	p.BackgroundColor = nil
	p.Title.Text, p.X.Label.Text, p.Y.Label.Text = title, x, y
	p.Title.TextStyle.Font, p.Title.Padding = sans(13), 10
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Label.TextStyle.Font, axis.Label.Padding = sans(11), 6
		axis.Tick.Label.Font, axis.Tick.Length = sans(labelSize), 4
		axis.Tick.Marker = plot.TickerFunc(linearTicks)
		axis.Padding = 0
	}
	p.Add(&plotter.Grid{Vertical: line(gray(0xec), 0.5), Horizontal: line(gray(0xec), 0.5)})
	return p
}

// render returns the SVG of what paint draws inside the margins of a white page.
func render(height vg.Length, paint func(draw.Canvas)) ([]byte, error) {
	svg := vgsvg.New(plotWidth, height)
	c := draw.New(svg)
	c.SetColor(color.White)
	c.Fill(c.Path())
	paint(draw.Crop(c, plotMargin, -2*plotMargin, plotMargin, -plotMargin))
	var out bytes.Buffer
	if _, err := svg.WriteTo(&out); err != nil {
		return nil, err
	}
	image := bytes.ReplaceAll(out.Bytes(), []byte(">"+endAnchor), []byte(` text-anchor="end">`))
	// Labels are measured in Liberation Sans. These others have the same widths.
	style := regexp.MustCompile(`\sstyle="font-family:[^"]*?font-size`)
	return style.ReplaceAll(image, []byte(` style="font-family:Liberation Sans,Arial,Helvetica,sans-serif;font-size`)), nil
}

// logAxis spans least to most, with a fraction of that span to spare each side.
// Its coordinates are logarithms to base 10: the library's own log scale
// misjudges where the axis's title is, and leaves a wide margin for it.
func logAxis(axis *plot.Axis, least, most, spare float64) {
	pad := max(math.Pow(most/least, spare), 1.08)
	ticks := logTicks(least/pad, most*pad)
	for i := range ticks {
		ticks[i].Value = math.Log10(ticks[i].Value)
	}
	axis.Min, axis.Max = math.Log10(least/pad), math.Log10(most*pad)
	axis.Tick.Marker = plot.ConstantTicks(ticks)
}

func logTicks(least, most float64) []plot.Tick {
	steps := []float64{1, 2, 5}
	switch span := most / least; {
	case span < 4:
		return linearTicks(least, most)
	case span < 20:
		steps = []float64{1, 2, 3, 5, 7}
	case span > 5000:
		steps = []float64{1}
	}
	var ticks []plot.Tick
	for e := int(math.Floor(math.Log10(least))); math.Pow10(e) <= most; e++ {
		for _, step := range steps {
			if v := step * math.Pow10(e); v >= least && v <= most {
				ticks = append(ticks, tick(v))
			}
		}
	}
	return ticks
}

func linearTicks(least, most float64) []plot.Tick {
	unit := math.Pow10(int(math.Floor(math.Log10((most - least) / 8))))
	step := unit
	for _, m := range []float64{1, 2, 5, 10} {
		if step = m * unit; (most-least)/step <= 8 {
			break
		}
	}
	var ticks []plot.Tick
	for i := int(math.Ceil(least / step)); float64(i)*step <= most; i++ {
		ticks = append(ticks, tick(float64(i)*step))
	}
	return ticks
}

func tick(v float64) plot.Tick {
	if v >= 1000 {
		return plot.Tick{Value: v, Label: figure(v)}
	}
	return plot.Tick{Value: v, Label: strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(v, 'f', 6, 64), "0"), ".")}
}

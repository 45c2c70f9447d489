package graph

import (
	"math"

	"bacx/ui/internal/canvas"
)

// The room that the axes take. The gutter grows for labels that need more.
const (
	leastGutter = 7
	axisRows    = 2
)

// Area is the part of a window that axes with short labels leave for the picture.
func Area(c canvas.Canvas) canvas.Canvas { return areaBeside(c, leastGutter) }

// Columns is the area with the axis below it.
func Columns(c canvas.Canvas) canvas.Canvas { return c.Sub(leastGutter, 0, Area(c).W, c.H) }

func areaBeside(c canvas.Canvas, gutter int) canvas.Canvas {
	return c.Sub(gutter, 0, c.W-gutter-1, c.H-axisRows)
}

// Cursor is a marked place on the horizontal axis.
type Cursor struct {
	Position float64 // from 0 to 1
	Label    string
}

// Axes is a pair of labelled axes.
type Axes struct {
	X, Y   Scale
	XName  string
	Cursor *Cursor // or nil
}

func column(area canvas.Canvas, position float64) int {
	return int(math.Round(position * float64(area.W-1)))
}

func row(area canvas.Canvas, position float64) int {
	return area.H - 1 - int(math.Round(position*float64(area.H-1)))
}

// Draw draws around Area(c). Call it after drawing the picture, since a long label runs into it.
func (a Axes) Draw(c canvas.Canvas) { a.draw(c, leastGutter, a.Y.Ticks(min(Area(c).H/2+1, 12))) }

func (a Axes) draw(c canvas.Canvas, gutter int, yTicks []Tick) {
	area := areaBeside(c, gutter)
	c.Sub(gutter-1, 0, 1, area.H).Fill('│', canvas.Border)
	c.Set(gutter-1, area.H, '└', canvas.Border)
	for _, tick := range yTicks {
		y, label := row(area, tick.Position), tick.Label()
		c.Set(gutter-1, y, '┤', canvas.Border)
		c.Print(max(gutter-1-len(label), 0), y, canvas.Dim.Of(label))
	}

	line, below := c.Sub(gutter, area.H, area.W, 1), c.Sub(0, area.H+1, c.W, 1)
	line.Fill('─', canvas.Border)
	name := canvas.Dim.Of(a.XName + " →")
	free := below.Print(min(max(gutter-3-canvas.Width(name.Text), 0), 1), 0, name) + 1
	for _, label := range a.xLabels(area, gutter, c.W) {
		line.Set(label.column, 0, '┬', canvas.Border)
		if label.start >= free {
			below.Print(label.start, 0, canvas.Dim.Of(label.text))
		}
	}
	// The cursor's label stands on the line, so that the ticks' labels keep still while it moves.
	if a.Cursor != nil {
		x, label := column(area, a.Cursor.Position), (canvas.Accent | canvas.Bold).Of(a.Cursor.Label)
		line.Set(x, 0, '▲', canvas.Accent)
		if width := canvas.Width(label.Text); x+width < line.W {
			line.Print(x+1, 0, label)
		} else if x >= width {
			line.Print(x-width, 0, label)
		}
	}
}

type xLabel struct {
	column int // of its tick, in the area
	start  int // of its text, in the window
	text   string
}

// xLabels gives the densest ticks whose labels all stand apart.
func (a Axes) xLabels(area canvas.Canvas, gutter, width int) (labels []xLabel) {
	for most := canvas.Clamp(area.W/6, 3, 12); most >= 3; most-- {
		crowded, end := false, -2
		labels = nil
		for _, tick := range a.X.Ticks(most) {
			x, text := column(area, tick.Position), tick.Label()
			start := min(gutter+x-(len(text)-1)/2, width-len(text))
			if start < end+2 {
				crowded = true
				continue
			}
			labels, end = append(labels, xLabel{x, start, text}), start+len(text)
		}
		if !crowded {
			break
		}
	}
	return labels
}

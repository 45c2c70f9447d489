package chart

import (
	"math"

	"bacx/ui/internal/canvas"
)

// The room that the axes take.
const (
	gutter   = 7
	axisRows = 2
)

// Area is the part of a window that the axes leave for the picture.
func Area(c canvas.Canvas) canvas.Canvas { return Columns(c).Sub(0, 0, c.W, c.H-axisRows) }

// Columns is the area with the axis below it.
func Columns(c canvas.Canvas) canvas.Canvas { return c.Sub(gutter, 0, c.W-gutter-1, c.H) }

// Axes is a pair of labelled axes with a cursor.
type Axes struct {
	X, Y        Scale
	XName       string
	Cursor      int // a column of the area, or -1
	CursorLabel string
}

func column(area canvas.Canvas, position float64) int {
	return int(math.Round(position * float64(area.W-1)))
}

func row(area canvas.Canvas, position float64) int {
	return area.H - 1 - int(math.Round(position*float64(area.H-1)))
}

// Draw draws around Area(c). Call it after drawing the picture, since a long label runs into it.
func (a Axes) Draw(c canvas.Canvas) {
	area := Area(c)
	c.Sub(gutter-1, 0, 1, area.H).Fill('│', canvas.Border)
	c.Sub(gutter, area.H, area.W, 1).Fill('─', canvas.Border)
	c.Set(gutter-1, area.H, '└', canvas.Border)
	for _, tick := range a.Y.Ticks(min(area.H/2+1, 12)) {
		y, label := row(area, tick.Position), tick.Label()
		c.Set(gutter-1, y, '┤', canvas.Border)
		c.Print(max(gutter-1-len(label), 0), y, canvas.Dim.Of(label))
	}

	labels := c.Sub(0, area.H+1, c.W, 1)
	// place writes a label under a column unless it would touch another.
	place := func(x int, label canvas.Span) {
		width := canvas.Width(label.Text)
		start := max(min(gutter+x-width/2, c.W-width), gutter-2)
		for at := start - 1; at <= start+width && at < c.W; at++ {
			if labels.At(at, 0) != ' ' {
				return
			}
		}
		labels.Print(start, 0, label)
	}
	labels.Print(1, 0, canvas.Dim.Of(a.XName+" →"))
	if a.Cursor >= 0 {
		place(a.Cursor, (canvas.Accent | canvas.Bold).Of(a.CursorLabel))
	}
	for _, tick := range a.X.Ticks(area.W / 6) {
		x := column(area, tick.Position)
		c.Set(gutter+x, area.H, '┬', canvas.Border)
		place(x, canvas.Dim.Of(tick.Label()))
	}
	if a.Cursor >= 0 {
		c.Set(gutter+a.Cursor, area.H, '▲', canvas.Accent)
	}
}

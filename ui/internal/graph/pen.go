package graph

import (
	"slices"
	"strings"

	"bacx/ui/internal/canvas"
)

// Pen is the look of a curve: a colour, or glyphs of its own where there is no colour. After the last pen the first
// comes again.
type Pen int

// Pens is the number of pens that differ.
const Pens = canvas.SeriesCount

// penGlyphs is a horizontal, a vertical and the four corners.
type penGlyphs [6]rune

var thinLine = penGlyphs([]rune("─│╭╮╰╯"))

// plainPens tell curves apart without colour. A pen of markers has one in each column, and nothing between them.
var plainPens = [Pens]penGlyphs{
	penGlyphs([]rune("━┃┏┓┗┛")), penGlyphs([]rune("═║╔╗╚╝")), thinLine, markers('○'),
	markers('●'), markers('+'), markers('×'), markers('·'),
}

func markers(m rune) penGlyphs { return penGlyphs{m, ' ', ' ', ' ', ' ', ' '} }

func (g penGlyphs) isMarkers() bool { return g[1] == ' ' }

func (p Pen) glyphs(coloured bool) penGlyphs {
	if coloured {
		return thinLine
	}
	return plainPens[p%Pens]
}

// Style is the pen's colour.
func (p Pen) Style() canvas.Style { return canvas.Series + canvas.Style(p%Pens) }

// Sample is two columns of the pen's line, for a legend.
func (p Pen) Sample(coloured bool) canvas.Span {
	if coloured {
		return p.Style().Of("━━") // a thin line has too little ink to show its colour
	}
	return p.Style().Of(strings.Repeat(string(p.glyphs(false)[0]), 2))
}

// pointGlyph is what the pen draws for a point that stands alone.
func (p Pen) pointGlyph() rune { return []rune("■▲▼○●+×□")[p%Pens] }

// SharePens gives each series the pen that it wishes for, or a free one where there is no such pen. The wishes differ.
func SharePens(wishes []int) []Pen {
	pens, free := make([]Pen, len(wishes)), 0
	for i, wish := range wishes {
		if wish < 0 || wish >= Pens {
			for slices.Contains(wishes, free) {
				free++
			}
			wish, free = free, free+1
		}
		pens[i] = Pen(wish)
	}
	return pens
}

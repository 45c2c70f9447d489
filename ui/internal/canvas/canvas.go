// Package canvas is a grid of styled cells. Whatever is drawn on it is clipped and cleaned, so a frame always has
// the size of the screen, and no text can reach the terminal as an escape sequence.
package canvas

import (
	"image"
	"slices"
	"strings"
)

type cell struct {
	r     rune // 0 for the right half of a wide character
	mark  rune // a combining mark, or 0
	style Style
}

type screen struct {
	width, height int
	cells         []cell
	zones         []zone
}

type zone struct {
	area  image.Rectangle
	click func(x, y int)
}

// Canvas is a window on a screen. Its coordinates start at its own top left corner.
type Canvas struct {
	W, H     int
	Coloured bool // the frame will be shown in colours that can be told apart
	screen   *screen
	x, y     int
}

// New makes a blank screen.
func New(width, height int) Canvas {
	width, height = max(width, 0), max(height, 0)
	return Canvas{W: width, H: height, screen: &screen{width, height, slices.Repeat([]cell{{r: ' '}}, width*height), nil}}
}

// Measure is a window for working out a layout. It cannot be drawn on.
func Measure(width, height int) Canvas { return Canvas{W: width, H: height} }

// Sub is a part of the window, clipped to it.
func (c Canvas) Sub(x, y, w, h int) Canvas {
	area := image.Rect(x, y, x+max(w, 0), y+max(h, 0)).Intersect(image.Rect(0, 0, c.W, c.H))
	return Canvas{area.Dx(), area.Dy(), c.Coloured, c.screen, c.x + area.Min.X, c.y + area.Min.Y}
}

// Columns splits the window after that many columns.
func (c Canvas) Columns(width int) (left, right Canvas) {
	return c.Sub(0, 0, width, c.H), c.Sub(max(width, 0), 0, c.W, c.H)
}

// Rows splits the window after that many rows.
func (c Canvas) Rows(height int) (top, bottom Canvas) {
	return c.Sub(0, 0, c.W, height), c.Sub(0, max(height, 0), c.W, c.H)
}

// Pad leaves a column free on each side.
func (c Canvas) Pad() Canvas { return c.Sub(1, 0, c.W-2, c.H) }

// Inside is what [Canvas.Box] leaves free.
func (c Canvas) Inside() Canvas { return c.Sub(1, 1, c.W-2, c.H-2) }

func (c Canvas) cell(x, y int) *cell {
	if x < 0 || y < 0 || x >= c.W || y >= c.H {
		return nil
	}
	return &c.screen.cells[(c.y+y)*c.screen.width+c.x+x]
}

// Set draws one of the program's own glyphs, which are one column wide. Other text goes through [Canvas.Print].
func (c Canvas) Set(x, y int, r rune, style Style) {
	at := c.cell(x, y)
	if at == nil {
		return
	}
	// Half of a wide character cannot stay.
	row, column := c.screen.cells[(c.y+y)*c.screen.width:][:c.screen.width], c.x+x
	if at.r == 0 {
		row[column-1] = cell{r: ' '}
	}
	if column+1 < len(row) && row[column+1].r == 0 {
		row[column+1] = cell{r: ' '}
	}
	*at = cell{r: r, style: style}
}

// At is the character in a cell, or 0 outside the window.
func (c Canvas) At(x, y int) rune {
	if at := c.cell(x, y); at != nil {
		return at.r
	}
	return 0
}

// Fill sets every cell.
func (c Canvas) Fill(r rune, style Style) {
	for y := range c.H {
		for x := range c.W {
			c.Set(x, y, r, style)
		}
	}
}

// Box draws a rounded border with a title, and returns the inside.
func (c Canvas) Box(title string, more ...Span) Canvas {
	c.Sub(0, 0, c.W, 1).Fill('─', Border)
	c.Sub(0, c.H-1, c.W, 1).Fill('─', Border)
	c.Sub(0, 0, 1, c.H).Fill('│', Border)
	c.Sub(c.W-1, 0, 1, c.H).Fill('│', Border)
	c.Set(0, 0, '╭', Border)
	c.Set(c.W-1, 0, '╮', Border)
	c.Set(0, c.H-1, '╰', Border)
	c.Set(c.W-1, c.H-1, '╯', Border)
	c.Sub(1, 0, c.W-2, 1).Print(0, 0, slices.Concat(Line{Bold.Of(" " + title)}, more, Line{Plain.Of(" ")})...)
	return c.Inside()
}

// Footnote writes at the right of the bottom border of a box.
func (c Canvas) Footnote(text string) {
	if text != "" {
		c.Sub(1, c.H-1, c.W-3, 1).Right(0, Dim.Of(" "+text+" "))
	}
}

// Bar fills a fraction of the window's first row, in eighths of a column. Any fraction above 0 shows.
func (c Canvas) Bar(fraction float64, style Style) {
	if fraction <= 0 {
		return
	}
	eighths := max(int(min(fraction, 1)*float64(8*c.W)+0.5), 1)
	c.Sub(0, 0, eighths/8, 1).Fill('█', style)
	if eighths%8 > 0 {
		c.Set(eighths/8, 0, '█'+rune(8-eighths%8), style)
	}
}

// OnClick makes the window answer the mouse. A later window wins over an earlier one.
func (c Canvas) OnClick(click func(x, y int)) {
	c.screen.zones = append(c.screen.zones, zone{image.Rect(c.x, c.y, c.x+c.W, c.y+c.H), click})
}

// Click passes a click at a place on the screen to the window that is there.
func (c Canvas) Click(x, y int) {
	for _, z := range slices.Backward(c.screen.zones) {
		if image.Pt(x, y).In(z.area) {
			z.click(x-z.area.Min.X, y-z.area.Min.Y)
			return
		}
	}
}

// Render writes the whole screen, without trailing spaces or a last newline. A nil theme gives plain text.
func (c Canvas) Render(theme *Theme) string {
	var out strings.Builder
	out.Grow(4 * len(c.screen.cells))
	for y := range c.screen.height {
		if y > 0 {
			out.WriteByte('\n')
		}
		row := c.screen.cells[y*c.screen.width:][:c.screen.width]
		for len(row) > 0 && row[len(row)-1].r == ' ' && (theme == nil || row[len(row)-1].style&Reverse == 0) {
			row = row[:len(row)-1]
		}
		for len(row) > 0 {
			style := row[0].style
			start, end := theme.wrap(style)
			out.WriteString(start)
			for ; len(row) > 0 && row[0].style == style; row = row[1:] {
				for _, r := range [2]rune{row[0].r, row[0].mark} {
					if r != 0 {
						out.WriteRune(r)
					}
				}
			}
			out.WriteString(end)
		}
	}
	return out.String()
}

package canvas

import (
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"
	"github.com/mattn/go-runewidth"
)

// Span is text in one style.
type Span struct {
	Text  string
	Style Style
}

// Of gives text the style.
func (s Style) Of(text string) Span { return Span{text, s} }

// Line is text in several styles.
type Line []Span

// Width is the number of columns that the line takes.
func (l Line) Width() int {
	total := 0
	for _, span := range l {
		total += Width(span.Text)
	}
	return total
}

// Clean replaces whatever a terminal would obey, rather than show, by a visible mark.
func Clean(text string) string { return strings.Map(clean, text) }

func clean(r rune) rune {
	switch {
	case r >= ' ' && r < 0x7f:
		return r
	case unicode.IsSpace(r):
		return ' '
	case unicode.Is(unicode.Variation_Selector, r):
		return -1 // terminals disagree on what it does to the width
	case !unicode.IsGraphic(r):
		return unicode.ReplacementChar
	}
	return r
}

var narrowAmbiguous = &runewidth.Condition{StrictEmojiNeutral: true}

func runeWidth(r rune) int {
	if r < 0x300 {
		return 1
	}
	return narrowAmbiguous.RuneWidth(r)
}

// Width is the number of columns that the text takes once it is cleaned.
func Width(text string) int {
	total := 0
	for _, r := range Clean(text) {
		total += runeWidth(r)
	}
	return total
}

// Print writes on one row, ends with … if the row is too short, and returns the column after the text.
func (c Canvas) Print(x, y int, spans ...Span) int {
	var last *cell
	for _, span := range spans {
		for _, r := range Clean(span.Text) {
			width := runeWidth(r)
			switch {
			case width == 0:
				if last != nil {
					last.mark = r
				}
				continue
			case x+width > c.W:
				if r != ' ' {
					c.Set(c.W-1, y, '…', span.Style)
					return c.W
				}
			case x >= 0:
				c.Set(x+width-1, y, ' ', span.Style)
				c.Set(x, y, r, span.Style)
				if last = c.cell(x, y); width == 2 && last != nil {
					c.cell(x+1, y).r = 0
				}
			}
			x += width
		}
	}
	return x
}

// Right writes at the right end of a row.
func (c Canvas) Right(y int, spans ...Span) { c.Print(max(c.W-Line(spans).Width(), 0), y, spans...) }

// Centre writes in the middle of a row.
func (c Canvas) Centre(y int, spans ...Span) { c.Print(max(c.W-Line(spans).Width(), 0)/2, y, spans...) }

// Lines writes from the top, a line a row.
func (c Canvas) Lines(lines []Line) {
	for y, line := range lines[:min(len(lines), c.H)] {
		c.Print(0, y, line...)
	}
}

// Notice writes a few words in the middle of the window.
func (c Canvas) Notice(text string) {
	lines := Dim.Wrap(text, min(c.W-2, 60))
	for i, line := range lines {
		c.Centre(max(c.H-len(lines), 0)/2+i, line...)
	}
}

// Wrap breaks text into lines of at most that width.
func (s Style) Wrap(text string, width int) []Line {
	var lines []Line
	for line := range strings.Lines(ansi.Wrap(Clean(text), max(width, 1), "")) {
		lines = append(lines, Line{s.Of(strings.TrimRight(line, " \n"))})
	}
	return lines
}

// Shorten cuts the start off a text, such as a path, whose end matters more.
func Shorten(text string, width int) string {
	text = Clean(text)
	if excess := Width(text) - width; excess > 0 {
		return ansi.TruncateLeft(text, excess+1, "…")
	}
	return text
}

// Align pads the cells of each column to one width, and joins them with two spaces. left lists the columns that
// keep to the left; the others keep to the right.
func Align(rows [][]string, left ...int) []string {
	var widths []int
	for _, row := range rows {
		for i, text := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], Width(text))
		}
	}
	keepsLeft := make([]bool, len(widths))
	for _, i := range left {
		if i < len(widths) {
			keepsLeft[i] = true
		}
	}
	lines := make([]string, len(rows))
	for y, row := range rows {
		cells := make([]string, len(row))
		for i, text := range row {
			if padding := strings.Repeat(" ", widths[i]-Width(text)); keepsLeft[i] {
				cells[i] = Clean(text) + padding
			} else {
				cells[i] = padding + Clean(text)
			}
		}
		lines[y] = strings.TrimRight(strings.Join(cells, "  "), " ")
	}
	return lines
}

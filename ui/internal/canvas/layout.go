package canvas

import (
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// Clamp keeps x between low and high, and prefers low if that range is empty.
func Clamp(x, low, high int) int { return max(min(x, high), low) }

// Follow gives the first row to show so that the cursor is in sight, moving top as little as it can.
func Follow(top, cursor, visible, total int) int {
	return Clamp(Clamp(top, cursor-visible+1, cursor), 0, total-visible)
}

// Scroll draws lines from *top, which it keeps within bounds, and says what is out of sight.
func (c Canvas) Scroll(lines []Line, top *int) (footnote string) {
	*top = Clamp(*top, 0, len(lines)-c.H)
	c.Lines(lines[*top:])
	switch below := *top+c.H < len(lines); {
	case below && *top > 0:
		return "k ↑ j ↓ more"
	case below:
		return "j ↓ more"
	case *top > 0:
		return "k ↑ more"
	}
	return ""
}

// Flow sets items side by side, as many on a line as fit.
func Flow(items []Span, width int) []Line {
	var lines []Line
	for _, item := range items {
		if last := len(lines) - 1; last >= 0 && lines[last].Width()+3+Width(item.Text) <= width {
			lines[last] = append(lines[last], Border.Of(" · "), item)
		} else {
			lines = append(lines, item.Style.Wrap(item.Text, width)...)
		}
	}
	return lines
}

// Padded adds spaces to a text until it has that width.
func Padded(text string, width int) string {
	return text + strings.Repeat(" ", max(width-Width(text), 0))
}

// Abridge cuts the middle out of a text that is too wide. Names that are alike mostly differ at one of their ends.
func Abridge(text string, width int) string {
	if text = Clean(text); Width(text) <= width {
		return text
	}
	start := ansi.Truncate(text, max(width, 2)*3/5, "")
	return start + Shorten(text, max(width-Width(start), 1))
}

package canvas

import (
	"io"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
)

// Style is a colour, to which Bold and Reverse may be added with |. Nothing on the screen may depend on it alone:
// NO_COLOR and the text export drop it.
type Style uint8

// The colours.
const (
	Plain Style = iota
	Dim
	Border
	Accent
	Good
	Warn
	Series                        // the first of SeriesCount
	Heat   = Series + SeriesCount // the first of HeatLevels, from the least

	Bold    Style = 1 << 6
	Reverse Style = 1 << 7

	SeriesCount = 8
	HeatLevels  = 8
)

// colours holds each colour for a dark and a light background. The series follow Okabe and Ito, and the heat follows
// viridis, so both survive colour blindness. Heat runs away from the background in either case. One series has the
// terminal's own colour.
var colours = [Heat + HeatLevels][2]string{
	Dim: {"#9aa3b2", "#5b6370"}, Border: {"#5c6575", "#9aa1ac"}, Accent: {"#7dcfff", "#005fa3"},
	Good: {"#73daca", "#00705a"}, Warn: {"#ffb86c", "#b23c00"},
	Series: {"#f5a623", "#b45f00"}, {"#56b4e9", "#0072b2"}, {"#2fc79b", "#007a5a"},
	{"#e08fc0", "#a8447f"}, {}, {"#f0e442", "#857600"}, {"#a99bff", "#5b3fc4"}, {"#ff7a6b", "#c22e2e"},
	Heat: {"#766ad8", "#63a010"}, {"#5a80d0", "#3a9a48"}, {"#2a9db8", "#1c8c6a"}, {"#22a88f", "#1f7d88"},
	{"#35b779", "#2c6b8e"}, {"#6ece58", "#3a528b"}, {"#b5de2b", "#46327e"}, {"#fde725", "#440154"},
}

// basicColours is the same for a terminal of 16 colours, by their numbers. The nearest of those would merge series,
// and make the borders black on black.
var basicColours = [len(colours)][2]string{
	Dim: {"7", "8"}, Border: {"8", "8"}, Accent: {"14", "4"}, Good: {"10", "2"}, Warn: {"11", "1"},
	Series: {"3", "3"}, {"12", "4"}, {"2", "2"}, {"13", "5"}, {}, {"11", "6"}, {"6", "12"}, {"9", "1"},
	Heat: {"5", "3"}, {"12", "2"}, {"12", "2"}, {"6", "6"}, {"6", "6"}, {"2", "4"}, {"10", "4"}, {"11", "5"},
}

// Theme turns styles into escape sequences.
type Theme struct {
	renderer *lipgloss.Renderer
	dark     bool
	around   map[Style][2]string
}

// NewTheme makes the theme for a terminal's colours and background.
func NewTheme(profile termenv.Profile, dark bool) *Theme {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(profile)
	return &Theme{renderer, dark, map[Style][2]string{}}
}

// Coloured reports whether the theme has colours enough to tell curves and shades apart. A nil theme has none.
func (t *Theme) Coloured() bool {
	return t != nil && (t.renderer.ColorProfile() == termenv.TrueColor || t.renderer.ColorProfile() == termenv.ANSI256)
}

// wrap gives the sequences that start and end a style. A nil theme has none.
func (t *Theme) wrap(s Style) (start, end string) {
	if t == nil || s == Plain {
		return "", ""
	}
	pair, known := t.around[s]
	if !known {
		style := t.renderer.NewStyle().Bold(s&Bold != 0).Reverse(s&Reverse != 0)
		palette := &colours
		if !t.Coloured() {
			palette = &basicColours
		}
		if colour := palette[s&^(Bold|Reverse)]; t.dark {
			style = style.Foreground(lipgloss.Color(colour[0]))
		} else {
			style = style.Foreground(lipgloss.Color(colour[1]))
		}
		pair[0], pair[1], _ = strings.Cut(style.Render("x"), "x")
		t.around[s] = pair
	}
	return pair[0], pair[1]
}

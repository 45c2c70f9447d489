package figure

import (
	"regexp"
	"strings"
	"sync"

	"codeberg.org/go-fonts/liberation/liberationserifitalic"
	"codeberg.org/go-fonts/liberation/liberationserifregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"

	"bacx/ui/internal/canvas"
)

// Text has no markup, so that a user's words stay words. Unicode's own raised, lowered and italic characters, as in
// 10⁻⁵ and 𝑑₀₁, are set as a typesetter would set them.
const (
	raised, lowered = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "₀₁₂₃₄₅₆₇₈₉₊₋"
	scriptSize      = 0.72 // of the text's size
)

// face is one of the two fonts.
type face int

const (
	roman face = iota
	italic
)

var (
	fontFiles = [...][]byte{roman: liberationserifregular.TTF, italic: liberationserifitalic.TTF}
	fonts     = sync.OnceValue(func() (parsed [len(fontFiles)]*sfnt.Font) {
		for i, file := range fontFiles {
			parsed[i], _ = sfnt.Parse(file) // they are built in, and the tests read them
		}
		return parsed
	})
)

// run is a stretch of text in one face on one baseline.
type run struct {
	text string
	face face
	rise float64 // above the baseline, in units of the text's size
}

func (r run) size(of float64) float64 {
	if r.rise != 0 {
		return of * scriptSize
	}
	return of
}

func runsOf(text string) []run {
	var runs []run
	for _, r := range norm.NFC.String(canvas.Clean(text)) {
		next := run{text: norm.NFKC.String(string(r))}
		switch {
		case strings.ContainsRune(raised, r):
			next.rise = 0.38
		case strings.ContainsRune(lowered, r):
			next.rise = -0.2
		case r >= '𝐴' && r <= '𝑧':
			next.face = italic
		default:
			next.text = string(r)
		}
		if last := len(runs) - 1; last >= 0 && runs[last].face == next.face && runs[last].rise == next.rise {
			runs[last].text += next.text
		} else {
			runs = append(runs, next)
		}
	}
	return runs
}

// advance is the width of a character at size 1. A character that the font lacks is given a full square.
func (f face) advance(r rune) (width float64, has bool) {
	const units = 2048
	glyph, err := fonts()[f].GlyphIndex(nil, r)
	if err != nil || glyph == 0 {
		return 1, false
	}
	advance, err := fonts()[f].GlyphAdvance(nil, glyph, fixed.I(units), font.HintingNone)
	return float64(advance) / 64 / units, err == nil
}

func (r run) width(size float64) (total float64) {
	for _, c := range r.text {
		advance, _ := r.face.advance(c)
		total += advance * r.size(size)
	}
	return total
}

func widthOf(text string, size float64) (total float64) {
	for _, r := range runsOf(text) {
		total += r.width(size)
	}
	return total
}

// wrap breaks text into at most that many lines of that width.
func wrap(text string, size, width float64, most int) []string {
	var lines []string
	for _, word := range strings.Fields(text) {
		if last := len(lines) - 1; last >= 0 && (len(lines) == most || widthOf(lines[last]+" "+word, size) <= width) {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

var exponentForm = regexp.MustCompile(`([0-9.]+)e(-?[0-9]+)`)

// powers sets the program's own numbers as powers of ten: 2e-5 as 2×10⁻⁵, and 1e-5 as 10⁻⁵.
func powers(numbers string) string {
	return exponentForm.ReplaceAllStringFunc(numbers, func(number string) string {
		mantissa, exponent, _ := strings.Cut(number, "e")
		power := "10" + strings.Map(func(r rune) rune { return []rune(raised)[strings.IndexRune("0123456789+-", r)] }, exponent)
		if mantissa == "1" {
			return power
		}
		return mantissa + "×" + power
	})
}

// variable sets the name of an axis in italics if it is one of the channel's letters.
func variable(name string) string {
	if name == "p" || name == "q" {
		return string('𝑎' + rune(name[0]-'a'))
	}
	return name
}

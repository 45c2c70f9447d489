package figure

import (
	"fmt"
	"image/color"
	"io"
	"math"
	"slices"
)

// Lengths are in points, from the top left corner of the page.
const centimetre = 72 / 2.54

type point struct{ x, y float64 }

type box struct{ left, top, right, bottom float64 }

func (b box) width() float64  { return b.right - b.left }
func (b box) height() float64 { return b.bottom - b.top }

// at is a place in the box, which runs from 0 to 1 rightwards and upwards.
func (b box) at(x, y float64) point { return point{b.left + x*b.width(), b.bottom - y*b.height()} }

func (b box) outline() []point {
	return []point{{b.left, b.top}, {b.right, b.top}, {b.right, b.bottom}, {b.left, b.bottom}, {b.left, b.top}, {b.right, b.top}}
}

func (b box) holds(p point) bool {
	return p.x >= b.left && p.x <= b.right && p.y >= b.top && p.y <= b.bottom
}

// stroke is the look of a line.
type stroke struct {
	colour color.RGBA
	width  float64
	dashes []float64
}

// label is a line of text in its place.
type label struct {
	runs    []run
	at      point   // on the baseline
	align   float64 // the part of its width that lies before that point: 0, ½ or 1
	size    float64
	colour  color.RGBA
	upright bool // it reads from the bottom up
}

// eachRun gives the start of each run, as if the text were not turned.
func (l label) eachRun(visit func(r run, at point)) {
	x := l.at.x
	for _, r := range l.runs {
		x -= l.align * r.width(l.size)
	}
	for _, r := range l.runs {
		visit(r, point{x, l.at.y - r.rise*l.size})
		x += r.width(l.size)
	}
}

// surface is a file format that can be drawn on.
type surface interface {
	fill(b box, colour color.RGBA)
	line(s stroke, points []point)
	disc(centre point, radius float64, colour color.RGBA)
	text(l label)
	write(w io.Writer) error
}

var (
	black = color.RGBA{0, 0, 0, 0xff}
	white = color.RGBA{0xff, 0xff, 0xff, 0xff}
)

func grey(level uint8) color.RGBA { return color.RGBA{level, level, level, 0xff} }

// page is a figure being drawn.
type page struct {
	surface
	Options
	free      box      // what the title, the legend and the axes have left so far
	em        float64  // the size of the text, which all other sizes follow
	ownFonts  bool     // the file brings its fonts, and no viewer will find a missing character elsewhere
	entries   []string // of the legend, as the figure names them
	lacking   []rune
	shortened bool
	covered   bool // by the legend
}

// textSize is 8 points at a journal's column width and 10 at a page's, and grows slowly beyond.
func textSize(width, height float64) float64 {
	return max(8*math.Pow(min(width, 1.6*height)/8.8, 0.373), 7.5)
}

func (p *page) smallText() float64 { return 0.92 * p.em }

// scaled is a stroke that was made for text of 10 points, at this page's size.
func (p *page) scaled(s stroke) stroke {
	s.width, s.dashes = s.width*p.em/10, slices.Clone(s.dashes)
	for i := range s.dashes {
		s.dashes[i] *= p.em / 10
	}
	return s
}

func (p *page) rule() stroke { return p.scaled(stroke{black, 0.6, nil}) }

// print writes text, and keeps the characters that the font lacks for a note.
func (p *page) print(text string, l label) {
	l.runs, l.colour.A = runsOf(text), 0xff
	for i, r := range l.runs {
		characters := []rune(r.text)
		for j, c := range characters {
			if _, has := r.face.advance(c); has {
				continue
			}
			if !slices.Contains(p.lacking, c) {
				p.lacking = append(p.lacking, c)
			}
			if p.ownFonts {
				characters[j] = '?'
			}
		}
		l.runs[i].text = string(characters)
	}
	p.text(l)
}

// middle is the baseline that puts the middle of digits of that size at y.
func middle(y, size float64) float64 { return y + 0.33*size }

// shorten cuts the middle out of a text that is too wide, since names tend to differ at their ends.
func (p *page) shorten(text string, size, width float64) string {
	characters := []rune(text)
	for keep := min(len(characters)-1, int(8*width/size)); keep > 0 && widthOf(text, size) > width; keep-- {
		text, p.shortened = string(characters[:keep/2])+"…"+string(characters[len(characters)-(keep+1)/2:]), true
	}
	return text
}

// title takes the top of the page, unless it is empty.
func (p *page) title(usual string) {
	if p.Title != nil {
		usual = *p.Title
	}
	size := 1.06 * p.em
	lines := wrap(usual, size, p.free.width(), 2)
	for _, line := range lines {
		p.print(p.shorten(line, size, p.free.width()), label{at: point{p.free.at(0.5, 0).x, p.free.top + 0.85*size}, align: 0.5, size: size})
		p.free.top += 1.2 * size
	}
}

func (p *page) notes() []string {
	var notes []string
	if lacking := string(p.lacking); lacking != "" && p.ownFonts {
		notes = append(notes, fmt.Sprintf("the figure's font lacks %q, which is drawn as ?; an SVG keeps it", lacking))
	} else if lacking != "" {
		notes = append(notes, fmt.Sprintf("the figure's font lacks %q, so the viewer must find it in another", lacking))
	}
	if p.covered {
		notes = append(notes, "the legend covers part of the picture; --legend auto places it where it does not")
	}
	if p.shortened {
		notes = append(notes, "a text was shortened to fit; bacx plot takes --label, --title and --size")
	}
	return notes
}

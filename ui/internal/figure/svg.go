package figure

import (
	"bytes"
	"fmt"
	"html"
	"image/color"
	"io"
	"math"
	"strconv"
)

// svg keeps each label as one text element, which a drawing program can edit and any font can set.
type svg struct{ bytes.Buffer }

func newSVG(width, height float64) *svg {
	s := &svg{}
	s.printf(`<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%spt" height="%spt" viewBox="0 0 %[1]s %[2]s" stroke-linejoin="round" font-family="Liberation Serif, Times New Roman, Times, Tinos, Nimbus Roman, TeX Gyre Termes, FreeSerif, serif">
`, number(width), number(height))
	return s
}

func (s *svg) printf(format string, texts ...any) { fmt.Fprintf(&s.Buffer, format, texts...) }

func number(x float64) string { return strconv.FormatFloat(math.Round(x*100)/100, 'f', -1, 64) }

func hex(c color.RGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

func (s *svg) fill(b box, colour color.RGBA) {
	s.printf(`<rect x="%s" y="%s" width="%s" height="%s" fill="%s"/>`+"\n",
		number(b.left), number(b.top), number(b.width()), number(b.height()), hex(colour))
}

func (s *svg) line(look stroke, points []point) {
	s.printf(`<polyline fill="none" stroke="%s" stroke-width="%s"`, hex(look.colour), number(look.width))
	if look.dashes != nil {
		s.list("stroke-dasharray", look.dashes)
	}
	var coordinates []float64
	for _, p := range points {
		coordinates = append(coordinates, p.x, p.y)
	}
	s.list("points", coordinates)
	s.WriteString("/>\n")
}

func (s *svg) list(attribute string, numbers []float64) {
	before := " " + attribute + `="`
	for _, x := range numbers {
		s.WriteString(before + number(x))
		before = " "
	}
	s.WriteByte('"')
}

func (s *svg) disc(centre point, radius float64, colour color.RGBA) {
	s.printf(`<circle cx="%s" cy="%s" r="%s" fill="%s"/>`+"\n", number(centre.x), number(centre.y), number(radius), hex(colour))
}

func (s *svg) text(l label) {
	x, y := number(l.at.x), number(l.at.y)
	s.printf(`<text x="%s" y="%s" font-size="%s" fill="%s" text-anchor="%s"`,
		x, y, number(l.size), hex(l.colour), [...]string{"start", "middle", "end"}[int(2*l.align)])
	if l.upright {
		s.printf(` transform="rotate(-90 %s %s)"`, x, y)
	}
	s.WriteByte('>')
	rise := 0.0
	for _, r := range l.runs {
		attributes := ""
		if r.rise != rise {
			attributes, rise = ` dy="`+number((rise-r.rise)*l.size)+`"`, r.rise
		}
		if r.rise != 0 {
			attributes += ` font-size="` + number(r.size(l.size)) + `"`
		}
		if r.face == italic {
			attributes += ` font-style="italic"`
		}
		if text := html.EscapeString(r.text); attributes == "" {
			s.WriteString(text)
		} else {
			s.printf("<tspan%s>%s</tspan>", attributes, text)
		}
	}
	s.WriteString("</text>\n")
}

func (s *svg) write(w io.Writer) error {
	s.WriteString("</svg>\n")
	_, err := s.WriteTo(w)
	return err
}

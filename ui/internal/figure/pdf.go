package figure

import (
	"image/color"
	"io"
	"slices"

	"codeberg.org/go-pdf/fpdf"
)

// pdf embeds the characters that it uses, and no others.
type pdf struct {
	doc   *fpdf.Fpdf
	added [len(fontFiles)]bool
}

func newPDF(width, height float64) *pdf {
	doc := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: width, Ht: height}})
	doc.AddPage()
	doc.SetLineJoinStyle("round")
	return &pdf{doc: doc}
}

func components(c color.RGBA) (r, g, b int) { return int(c.R), int(c.G), int(c.B) }

func (p *pdf) fill(b box, colour color.RGBA) {
	p.doc.SetFillColor(components(colour))
	p.doc.Rect(b.left, b.top, b.width(), b.height(), "F")
}

func (p *pdf) line(s stroke, points []point) {
	p.doc.SetDrawColor(components(s.colour))
	p.doc.SetLineWidth(s.width)
	p.doc.SetDashPattern(s.dashes, 0)
	p.doc.MoveTo(points[0].x, points[0].y)
	for _, to := range points[1:] {
		p.doc.LineTo(to.x, to.y)
	}
	p.doc.DrawPath("D")
}

func (p *pdf) disc(centre point, radius float64, colour color.RGBA) {
	p.doc.SetFillColor(components(colour))
	p.doc.Circle(centre.x, centre.y, radius, "F")
}

func (p *pdf) text(l label) {
	p.doc.SetTextColor(components(l.colour))
	l.eachRun(func(r run, at point) {
		family := [...]string{roman: "LiberationSerif", italic: "LiberationSerif-Italic"}[r.face]
		if !p.added[r.face] {
			p.doc.AddUTF8FontFromBytes(family, "", slices.Clone(fontFiles[r.face])) // it writes into what it is given
			p.added[r.face] = true
		}
		p.doc.SetFont(family, "", r.size(l.size))
		if l.upright {
			p.doc.TransformBegin()
			defer p.doc.TransformEnd()
			p.doc.TransformRotate(90, l.at.x, l.at.y)
		}
		p.doc.Text(at.x, at.y, r.text)
	})
}

func (p *pdf) write(w io.Writer) error { return p.doc.Output(w) }

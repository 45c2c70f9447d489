package figure

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/draw"
	"io"
	"math"
	"slices"

	"git.sr.ht/~sbinet/gg"
	"golang.org/x/image/font/opentype"
)

const (
	dotsPerInch = 300
	dots        = dotsPerInch / 72.0 // to a point
)

type png struct {
	image *image.RGBA
	pen   *gg.Context
	err   error
}

func pixel(length float64) int { return int(math.Round(length * dots)) }

func newPNG(width, height float64) *png {
	picture := image.NewRGBA(image.Rect(0, 0, pixel(width), pixel(height)))
	pen := gg.NewContextForRGBA(picture)
	pen.SetLineCapButt()
	return &png{image: picture, pen: pen}
}

func (p *png) fill(b box, colour color.RGBA) {
	draw.Draw(p.image, image.Rect(pixel(b.left), pixel(b.top), pixel(b.right), pixel(b.bottom)), image.NewUniform(colour), image.Point{}, draw.Src)
}

func (p *png) line(s stroke, points []point) {
	dashes := slices.Clone(s.dashes)
	for i := range dashes {
		dashes[i] *= dots
	}
	p.pen.SetColor(s.colour)
	p.pen.SetLineWidth(s.width * dots)
	p.pen.SetDash(dashes...)
	for _, to := range points {
		p.pen.LineTo(to.x*dots, to.y*dots)
	}
	p.pen.Stroke()
}

func (p *png) disc(centre point, radius float64, colour color.RGBA) {
	p.pen.SetColor(colour)
	p.pen.DrawCircle(centre.x*dots, centre.y*dots, radius*dots)
	p.pen.Fill()
}

func (p *png) text(l label) {
	p.pen.Push()
	defer p.pen.Pop()
	if l.upright {
		p.pen.RotateAbout(-math.Pi/2, float64(pixel(l.at.x)), float64(pixel(l.at.y)))
	}
	p.pen.SetColor(l.colour)
	l.eachRun(func(r run, at point) {
		face, err := opentype.NewFace(fonts()[r.face], &opentype.FaceOptions{Size: r.size(l.size), DPI: dotsPerInch})
		if err != nil {
			p.err = err
			return
		}
		p.pen.SetFontFace(face)
		p.pen.DrawString(r.text, at.x*dots, float64(pixel(at.y)))
	})
}

// write adds the resolution, which image/png does not record, so that the picture keeps its size in a document.
func (p *png) write(w io.Writer) error {
	var file bytes.Buffer
	if p.err != nil {
		return p.err
	}
	if err := p.pen.EncodePNG(&file); err != nil {
		return err
	}
	const afterHeader, inMetres = 33, 1
	perMetre := binary.BigEndian.AppendUint32(nil, uint32(math.Round(dotsPerInch/0.0254)))
	chunk := slices.Concat([]byte("pHYs"), perMetre, perMetre, []byte{inMetres})
	length := binary.BigEndian.AppendUint32(nil, uint32(len(chunk)-len("pHYs")))
	_, err := w.Write(slices.Concat(file.Next(afterHeader), length, binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk)), file.Bytes()))
	return err
}

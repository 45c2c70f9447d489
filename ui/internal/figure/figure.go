// Package figure draws curves, heatmaps and maps as SVG, PNG or PDF figures for a paper.
//
// The scales of package graph place the values and the ticks, so values below the least float64 are drawn like any other.
package figure

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"bacx/ui/internal/describe"
	"bacx/ui/internal/plotdata"
	"bacx/ui/internal/save"
)

// Figure is a picture that is ready to be saved.
type Figure struct {
	Options
	Missing []plotdata.Missing
	caveat  string
	draw    func(*page)
	absent  string // why there is nothing to draw
}

// Options is what a user may choose about any figure. The zero value suits a page's width.
type Options struct {
	Width, Height float64 // in centimetres
	Title         *string // nil for the figure's own
	Legend        Corner
	Labels        []string // nil, or one for each entry of the legend; an empty one keeps the entry's own
}

// LabelCount is the error for labels that are more or fewer than the legend's entries.
type LabelCount struct {
	Given   int
	Entries []string
}

func (e LabelCount) Error() string {
	return fmt.Sprintf("%s for a legend of %d: %s", describe.Plural(e.Given, "label"), len(e.Entries), strings.Join(e.Entries, "; "))
}

// Unavailable is a figure that cannot be drawn, for that reason.
func Unavailable(why string) Figure {
	return Figure{absent: why}
}

// CheckPath says whether a figure can be saved under that name.
func CheckPath(path string) error {
	if !slices.Contains([]string{".svg", ".png", ".pdf"}, save.Ending(path)) {
		return fmt.Errorf("%q does not end in .svg, .png or .pdf", path)
	}
	return nil
}

// Save writes the figure, whole or not at all, in the format of the path's ending. The notes are for the user.
func (f Figure) Save(path string) (notes []string, err error) {
	if err := CheckPath(path); err != nil {
		return nil, err
	}
	if f.draw == nil {
		return nil, errors.New("nothing to draw: " + f.absent)
	}
	p := f.newPage(func(width, height float64) surface {
		switch save.Ending(path) {
		case ".png":
			return newPNG(width, height)
		case ".pdf":
			return newPDF(width, height)
		}
		return newSVG(width, height)
	})
	p.ownFonts = save.Ending(path) != ".svg"
	if f.draw(p); f.Labels != nil && len(f.Labels) != len(p.entries) {
		return nil, LabelCount{len(f.Labels), p.entries}
	}
	if notes = p.notes(); f.caveat != "" {
		notes = append(notes, f.caveat)
	}
	return notes, save.File(path, p.write)
}

func (o Options) newPage(newSurface func(width, height float64) surface) *page {
	width, height := cmp.Or(o.Width, 16), cmp.Or(o.Height, 10.5)
	whole := box{right: width * centimetre, bottom: height * centimetre}
	p := &page{surface: newSurface(whole.right, whole.bottom), Options: o, em: textSize(width, height)}
	p.fill(whole, white)
	margin := 0.35 * p.em
	p.free = box{margin, margin, whole.right - margin, whole.bottom - margin}
	return p
}

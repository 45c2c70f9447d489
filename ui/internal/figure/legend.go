package figure

import (
	"cmp"
	"slices"
)

// Corner is a place for the legend.
type Corner int

// The places. Anywhere is inside the plot if the legend covers nothing there, and otherwise below it.
const (
	Anywhere Corner = iota
	TopLeft
	TopRight
	BottomLeft
	BottomRight
	Right
	Below
	Nowhere
)

// Corners names the places, in order.
func Corners() []string {
	return []string{"auto", "top-left", "top-right", "bottom-left", "bottom-right", "right", "below", "none"}
}

// entry is one item of a legend.
type entry struct {
	text   string
	sample func(b box) // draws it
}

// legend is entries in columns, which are read downwards.
type legend struct {
	entries []entry
	rows    int
	widths  []float64
}

// The sizes in a legend, in ems.
const sampleWidth, sampleGap, columnGap, rowHeight, legendPadding = 2.1, 0.45, 1.1, 1.2, 0.35

func (p *page) columns(entries []entry, rows int) legend {
	l := legend{entries: entries, rows: rows}
	for column := range slices.Chunk(entries, rows) {
		widest := 0.0
		for _, e := range column {
			widest = max(widest, widthOf(e.text, p.smallText()))
		}
		l.widths = append(l.widths, widest+(sampleWidth+sampleGap)*p.em)
	}
	return l
}

func (p *page) sizeOf(l legend) (width, height float64) {
	for _, w := range l.widths {
		width += w + columnGap*p.em
	}
	return width - columnGap*p.em, float64(l.rows) * rowHeight * p.em
}

// fitted is the legend of fewest rows within a width. If that takes more than most, the texts are shortened.
func (p *page) fitted(entries []entry, width float64, least, most int) legend {
	most = min(max(most, 1), len(entries))
	for rows := min(least, most); rows <= most; rows++ {
		l := p.columns(entries, rows)
		if w, _ := p.sizeOf(l); w <= width {
			return l
		}
	}
	count := float64((len(entries) + most - 1) / most)
	entries = slices.Clone(entries)
	for i, e := range entries {
		entries[i].text = p.shorten(e.text, p.smallText(), (width+columnGap*p.em)/count-(sampleWidth+sampleGap+columnGap)*p.em)
	}
	return p.columns(entries, most)
}

func (p *page) drawLegend(l legend, corner point) {
	for i, e := range l.entries {
		if i > 0 && i%l.rows == 0 {
			corner.x += l.widths[i/l.rows-1] + columnGap*p.em
		}
		y := corner.y + (float64(i%l.rows)+0.5)*rowHeight*p.em
		e.sample(box{corner.x, y - 0.35*p.em, corner.x + sampleWidth*p.em, y + 0.35*p.em})
		p.print(e.text, label{at: point{corner.x + (sampleWidth+sampleGap)*p.em, middle(y, 0.85*p.smallText())}, size: p.smallText()})
	}
}

// withLegend lays out a plot and its legend. layOut makes the frame in what is free, covers says whether a box would
// hide anything in that frame, and draw draws the plot.
func (p *page) withLegend(entries []entry, layOut func() frame, covers func(frame, box) bool, draw func(frame)) {
	for i, e := range entries {
		if p.entries = append(p.entries, e.text); i < len(p.Labels) {
			entries[i].text = cmp.Or(p.Labels[i], e.text)
		}
	}
	if p.Legend == Nowhere || len(entries) == 0 {
		draw(layOut())
		return
	}
	if f := layOut(); p.Legend < Right {
		if l, b, found := p.inside(entries, f, covers); found {
			p.covered = covers(f, b)
			draw(f)
			p.fill(b, white)
			p.line(p.scaled(stroke{grey(0xb0), 0.4, nil}), b.outline())
			p.drawLegend(l, point{b.left + legendPadding*p.em, b.top + legendPadding*p.em/2})
			return
		}
	}
	if p.Legend == Right {
		l := p.fitted(entries, 0.4*p.free.width(), len(entries), int(p.free.height()/(rowHeight*p.em)))
		width, _ := p.sizeOf(l)
		p.free.right -= width + 0.6*p.em
		p.drawLegend(l, point{p.free.right + 0.6*p.em, p.free.top + 0.3*p.em})
	} else {
		l := p.fitted(entries, p.free.width(), 1, int(0.3*p.free.height()/(rowHeight*p.em)))
		width, height := p.sizeOf(l)
		p.drawLegend(l, point{p.free.at(0.5, 0).x - width/2, p.free.bottom - height})
		p.free.bottom -= height + 0.25*p.em
	}
	draw(layOut())
}

// inside finds the legend a place in the plot: the corner that was chosen, or else the first that is empty.
func (p *page) inside(entries []entry, f frame, covers func(frame, box) bool) (legend, box, bool) {
	inset, padding := 0.45*p.em, legendPadding*p.em
	room := box{f.left + inset, f.top + inset, f.right - inset, f.bottom - inset}
	place := func(l legend, x, y float64) box {
		width, height := p.sizeOf(l)
		width, height = width+2*padding, height+padding
		left, top := room.left+x*(room.width()-width), room.top+y*(room.height()-height)
		return box{left, top, left + width, top + height}
	}
	corners := []point{TopLeft: {0, 0}, TopRight: {1, 0}, BottomLeft: {0, 1}, BottomRight: {1, 1}}
	if p.Legend != Anywhere {
		l := p.fitted(entries, room.width()-2*padding, len(entries), int((room.height()-padding)/(rowHeight*p.em)))
		return l, place(l, corners[p.Legend].x, corners[p.Legend].y), true
	}
	for columns := 1; columns <= 3; columns++ {
		l := p.columns(entries, (len(entries)+columns-1)/columns)
		for _, at := range []point{corners[TopLeft], corners[BottomRight], corners[TopRight], corners[BottomLeft], {1, 0.5}, {0, 0.5}} {
			b := place(l, at.x, at.y)
			around := box{b.left - padding, b.top - padding, b.right + padding, b.bottom + padding}
			if b.width() <= room.width() && b.height() <= room.height() && !covers(f, around) {
				return l, b, true
			}
		}
	}
	return legend{}, box{}, false
}

package figure

import (
	"math"
	"slices"

	"bacx/ui/internal/graph"
)

// tag is a few characters beside a point of a curve.
type tag struct {
	text     string
	x, value float64
	onLine   bool // it gets a dot, and stands below and to the left, away from the tags of points
}

type placedTag struct {
	tag
	box
	at point
}

func (b box) meets(other box) bool {
	return b.left < other.right && other.left < b.right && b.top < other.bottom && other.top < b.bottom
}

func (p *page) tagSize() float64 { return 0.82 * p.em }

// placeTags leaves out the tags that would leave the area, or cover a curve or an earlier tag, and those whose point
// is too near another to tell which is meant.
func (p *page) placeTags(tags []tag, x, y graph.Scale, area box, curves []curve) (placed []placedTag) {
	for _, t := range tags {
		at, width, height := area.at(x.Position(t.x), y.Position(t.value)), widthOf(t.text, p.tagSize()), p.tagSize()
		if slices.ContainsFunc(placed, func(o placedTag) bool { return o.onLine == t.onLine && math.Hypot(o.at.x-at.x, o.at.y-at.y) < 0.6*p.em }) {
			continue
		}
		side := 1.0
		if t.onLine {
			side = -1
		}
		for _, way := range []point{{side, -side}, {0, -side}, {side, 0}, {-side, -side}} {
			centre := point{at.x + way.x*(width/2+0.4*p.em), at.y + way.y*(height/2+0.4*p.em)}
			b := box{centre.x - width/2, centre.y - height/2, centre.x + width/2, centre.y + height/2}
			apart := box{b.left - 0.3*p.em, b.top, b.right + 0.3*p.em, b.bottom}
			if area.holds(point{b.left, b.top}) && area.holds(point{b.right, b.bottom}) &&
				!slices.ContainsFunc(placed, func(o placedTag) bool { return o.meets(apart) }) &&
				!slices.ContainsFunc(curves, func(c curve) bool { return c.enters(area, apart) }) {
				placed = append(placed, placedTag{t, b, at})
				break
			}
		}
	}
	return placed
}

func (p *page) drawTags(tags []placedTag) {
	for _, t := range tags {
		if t.onLine {
			p.disc(t.at, 0.13*p.em, black)
		}
		p.print(t.text, label{at: point{t.left, middle(t.top+t.height()/2, p.tagSize())}, size: p.tagSize()})
	}
}

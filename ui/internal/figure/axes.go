package figure

import (
	"math"
	"slices"
	"strconv"

	"bacx/ui/internal/graph"
)

// tick is a mark on an axis. A minor one has no text.
type tick struct {
	position float64 // from 0 to 1
	text     string
}

// axis is a name, and ticks of any density.
type axis struct {
	name  string
	ticks func(most int) []tick
}

// scaleAxis has the round values of a scale. unit follows each, and shift moves the decimal point to suit it.
func scaleAxis(name string, s graph.Scale, shift int, unit string) axis {
	return axis{name, func(most int) []tick {
		decades := s.High - s.Low
		inPowers := s.Log && decades >= 2
		if inPowers {
			most = min(most, int(math.Ceil(3*decades))-1) // so that there are no labels between the powers
		}
		var ticks []tick
		round := s.Ticks(most)
		for _, t := range round {
			t.Exponent += shift
			text := t.Label()
			if inPowers && unit == "" && t.Exponent != 0 {
				text = "1e" + strconv.Itoa(t.Exponent)
			}
			ticks = append(ticks, tick{t.Position, powers(text) + unit})
		}
		if inPowers && len(round) > 1 && round[1].Exponent == round[0].Exponent+1 {
			ticks = append(ticks, minorTicks(s)...)
		}
		return ticks
	}}
}

func minorTicks(s graph.Scale) (ticks []tick) {
	for decade := math.Floor(s.Low); decade < s.High; decade++ {
		for digit := 2.0; digit < 10; digit++ {
			if at := s.Position(decade + math.Log10(digit)); at >= 0 && at <= 1 {
				ticks = append(ticks, tick{position: at})
			}
		}
	}
	return ticks
}

// spaced gives the densest ticks whose labels stand apart on an axis of that length. room is what a label needs of it.
func (a axis) spaced(length float64, most int, room func(text string) float64) (ticks []tick) {
	for most = max(most, 3); most >= 3; most-- {
		ticks = a.ticks(most)
		slices.SortFunc(ticks, func(a, b tick) int { return int(math.Copysign(1, a.position-b.position)) })
		crowded, end := false, math.Inf(-1)
		for i, t := range ticks {
			switch half := room(t.text) / 2; {
			case t.text == "":
			case t.position*length-half < end:
				crowded, ticks[i].text = true, ""
			default:
				end = t.position*length + half
			}
		}
		if !crowded {
			break
		}
	}
	return ticks
}

// upward gives the ticks of an upright axis, and the width of their labels.
func (p *page) upward(a axis, length float64, most int) (ticks []tick, width float64) {
	ticks = a.spaced(length, most, func(string) float64 { return 1.35 * p.em })
	for _, t := range ticks {
		width = max(width, widthOf(t.text, p.smallText()))
	}
	return ticks, width
}

// frame is two axes around the area of a plot.
type frame struct {
	box
	xName, yName   string
	xTicks, yTicks []tick
	outer          box
}

// The room of a tick with the gap after it, and of an axis's name, in ems.
const tickRoom, nameRoom = 0.6, 1.45

// frame lays axes out in what is free. most is the number of labels on each that would be too many at any size.
func (p *page) frame(x, y axis, most int) frame {
	f := frame{box: p.free, outer: p.free, xName: x.name, yName: y.name}
	f.top += 0.45 * p.em
	f.bottom -= (tickRoom + 0.9 + nameRoom - 0.25) * p.em
	var width float64
	f.yTicks, width = p.upward(y, f.height(), min(most, int(f.height()/(1.5*p.em))))
	f.left += (nameRoom+tickRoom)*p.em + width
	f.right -= 0.2 * p.em
	room := func(text string) float64 { return widthOf(text, p.smallText()) + 0.9*p.em }
	for range 2 { // the last label may hang over the end, which then has to give way
		f.xTicks = x.spaced(f.width(), most, room)
		for _, t := range f.xTicks {
			f.right -= max(f.at(t.position, 0).x+widthOf(t.text, p.smallText())/2-p.free.right, 0)
		}
	}
	return f
}

func (p *page) grid(f frame) {
	faint := p.scaled(stroke{grey(0xe2), 0.5, nil})
	for _, t := range f.xTicks {
		if t.text != "" {
			p.line(faint, []point{f.at(t.position, 0), f.at(t.position, 1)})
		}
	}
	for _, t := range f.yTicks {
		if t.text != "" {
			p.line(faint, []point{f.at(0, t.position), f.at(1, t.position)})
		}
	}
}

func (p *page) tickLength(t tick) float64 {
	if t.text == "" {
		return 0.18 * p.em
	}
	return 0.35 * p.em
}

func (p *page) axes(f frame) {
	p.line(p.rule(), f.outline())
	for _, t := range f.xTicks {
		at := f.at(t.position, 0)
		p.line(p.rule(), []point{at, {at.x, at.y + p.tickLength(t)}})
		if t.text != "" {
			p.print(t.text, label{at: point{at.x, at.y + (tickRoom+0.75)*p.em}, align: 0.5, size: p.smallText()})
		}
	}
	p.sideTicks(f.box, f.yTicks, 0)
	p.print(p.shorten(f.xName, p.em, f.width()), label{at: point{f.at(0.5, 0).x, f.outer.bottom - 0.25*p.em}, align: 0.5, size: p.em})
	p.sideName(f.yName, f.outer.left+0.8*p.em, f)
}

// sideTicks draws ticks outside the left edge of a box, for side 0, or its right edge, for side 1.
func (p *page) sideTicks(b box, ticks []tick, side float64) {
	outward := 2*side - 1
	for _, t := range ticks {
		at := b.at(side, t.position)
		p.line(p.rule(), []point{at, {at.x + outward*p.tickLength(t), at.y}})
		if t.text != "" {
			p.print(t.text, label{at: point{at.x + outward*tickRoom*p.em, middle(at.y, p.smallText())}, align: 1 - side, size: p.smallText()})
		}
	}
}

// sideName writes upwards beside a frame, smaller if it has to be.
func (p *page) sideName(name string, x float64, f frame) {
	size := p.em * min(max(f.outer.height()/widthOf(name, p.em), 0.8), 1)
	name = p.shorten(name, size, f.outer.height()+1e-6)
	y := max(f.at(0, 0.5).y, f.outer.top+widthOf(name, size)/2)
	p.print(name, label{at: point{x, y}, align: 0.5, size: size, upright: true})
}

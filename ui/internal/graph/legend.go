package graph

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"bacx/ui/internal/canvas"
)

// Log reports whether the values are on a logarithmic scale.
func (d Drawing) Log() bool { return d.y.Log }

// Sample shows how the series that was given a pen came out: in that pen, or in the pen of a curve with which it
// coincides, or as a mark. It is blank if nothing has the pen.
func (d Drawing) Sample(pen Pen) canvas.Span {
	for _, t := range d.traces {
		if slices.ContainsFunc(t.members, func(i int) bool { return d.curves.Series[i].Pen == pen }) {
			return t.Pen.Sample(d.window.Coloured)
		}
	}
	if i := slices.IndexFunc(d.curves.Marks, func(m Mark) bool { return m.Pen == pen }); i >= 0 {
		return pen.Style().Of(" " + string(d.curves.Marks[i].Glyph))
	}
	return canvas.Plain.Of("  ")
}

const overlap = " overlap"

// name joins the names of a trace's series: with = where they are equal, and in a list where they only overlap.
func (d Drawing) name(t trace) string {
	var name strings.Builder
	var ending string
	for i, member := range t.members {
		switch s := d.curves.Series[member]; {
		case i == 0:
			name.WriteString(s.Name)
		case Equal(s, d.curves.Series[t.members[i-1]]):
			name.WriteString(" = " + s.Name)
		default:
			name.WriteString(", " + s.Name)
			ending = overlap
		}
	}
	return name.String() + ending
}

// entry is a trace's sample and name.
func (d Drawing) entry(t trace) canvas.Line {
	sample := t.Pen.Sample(d.window.Coloured)
	if t.Shape == Points {
		sample.Text = string(t.Pen.pointGlyph())
	}
	return canvas.Line{sample, canvas.Plain.Of(" " + d.name(t))}
}

func (d Drawing) inOrder() []trace {
	return slices.SortedFunc(slices.Values(d.traces), func(a, b trace) int { return a.members[0] - b.members[0] })
}

// Legend has an entry for each drawn line and each named mark.
func (d Drawing) Legend() []canvas.Line {
	var entries []canvas.Line
	for _, t := range d.inOrder() {
		entries = append(entries, d.entry(t))
	}
	for _, m := range d.curves.Marks {
		if m.Name != "" {
			entries = append(entries, canvas.Line{m.Pen.Style().Of(string(m.Glyph)), canvas.Plain.Of(" " + m.Name)})
		}
	}
	return entries
}

// Shared is the part of the legend for lines that stand for several series.
func (d Drawing) Shared() []canvas.Line {
	var entries []canvas.Line
	for _, t := range d.inOrder() {
		if len(t.members) > 1 {
			entries = append(entries, d.entry(t))
		}
	}
	return entries
}

// Notes tells what the picture cannot: why a curve passes 1, and what is hidden or off the chart.
func (d Drawing) Notes() []string {
	var notes, above, hidden []string
	var excess, cover string
	for _, t := range d.inOrder() {
		switch low, high := Extent(t.Values); {
		case high > 1e-9:
			above, excess = append(above, strings.TrimSuffix(d.name(t), overlap)), t.Excess
		case low > high && d.y.Log && slices.Contains(t.Values, math.Inf(-1)):
			notes = append(notes, strings.TrimSuffix(d.name(t), overlap)+" is 0, off the log scale")
		}
		if front, found := d.cover(t); found {
			hidden, cover = append(hidden, t.Name), front.Name
		}
	}
	switch names := "partly hidden: " + strings.Join(hidden, ", "); {
	case len(hidden) == 1:
		notes = append(notes, hidden[0]+" partly behind "+cover)
	case len(hidden) > 1 && canvas.Width(names) < d.area.W:
		notes = append(notes, names)
	case len(hidden) > 1:
		notes = append(notes, strconv.Itoa(len(hidden))+" lines are partly hidden")
	}
	for _, m := range d.curves.Marks {
		if m.Name != "" && !d.holds(d.placeOf(m)) {
			notes = append(notes, m.Name+" is off the chart")
		}
	}
	if above == nil {
		return notes
	}
	note := above[0] + " passes 1"
	if len(above) > 1 {
		note = strings.Join(above, ", ") + " pass 1"
	}
	if excess != "" {
		note += ": " + excess
	}
	return slices.Insert(notes, 0, note)
}

// cover finds the line that hides most of this one, if those in front hide half of it or more.
func (d Drawing) cover(t trace) (trace, bool) {
	front := d.traces[:slices.IndexFunc(d.traces, func(other trace) bool { return other.members[0] == t.members[0] })]
	hides, lead := make([]int, len(front)), 0 // lead is the columns in sight, less those hidden
	for x, level := range t.levels {
		if !d.inSight(level) || t.Shape == Points {
			continue
		}
		if i := slices.IndexFunc(front, func(other trace) bool { return other.Shape != Points && other.levels[x] == level }); i >= 0 {
			hides[i]++
			lead--
		} else {
			lead++
		}
	}
	if len(front) == 0 || slices.Max(hides) == 0 || lead > 0 {
		return trace{}, false
	}
	return front[slices.Index(hides, slices.Max(hides))], true
}

// DrawAbove draws the chart in the rows that a caption leaves, and the caption below it. What the caption says depends
// on the chart's height, so it is asked again until the two agree. It gets at most so many rows.
func (g Curves) DrawAbove(c canvas.Canvas, most int, caption func(Drawing) []canvas.Line) (d Drawing, below canvas.Canvas, lines []canvas.Line) {
	y := g.Y()
	for rows := 0; ; rows++ {
		var top canvas.Canvas
		top, below = c.Rows(c.H - rows)
		if lines = caption(g.layOut(top, y)); len(lines) <= rows || rows >= most {
			return g.DrawOn(top, y), below, lines
		}
	}
}

// DrawWithLegend fills a window with the chart, and below it the legend and the notes, these included.
func (g Curves) DrawWithLegend(c canvas.Canvas, notes ...string) Drawing {
	d, below, lines := g.DrawAbove(c, c.H/3, func(d Drawing) []canvas.Line {
		return Flow(append(d.Legend(), Remarks(slices.Concat(d.Notes(), notes))...), c.W-2)
	})
	below.Pad().Lines(lines)
	return d
}

// Remarks sets notes as items for [Flow].
func Remarks(notes []string) []canvas.Line {
	lines := make([]canvas.Line, len(notes))
	for i, note := range notes {
		lines[i] = canvas.Line{canvas.Dim.Of(note)}
	}
	return lines
}

// Flow sets items side by side, as many on a line as fit. The last span of an item is wrapped if it has to be.
func Flow(items []canvas.Line, width int) []canvas.Line {
	var lines []canvas.Line
	for _, item := range items {
		gap := canvas.Border.Of(" · ")
		if len(item) > 1 { // it starts with a sample, which sets it off
			gap.Text = "   "
		}
		switch last := len(lines) - 1; {
		case last >= 0 && lines[last].Width()+3+item.Width() <= width:
			lines[last] = slices.Concat(lines[last], canvas.Line{gap}, item)
		case item.Width() <= width:
			lines = append(lines, item)
		default:
			head, tail := item[:len(item)-1], item[len(item)-1]
			for _, line := range tail.Style.Wrap(tail.Text, width-head.Width()) {
				lines, head = append(lines, slices.Concat(head, line)), nil
			}
		}
	}
	return lines
}

package views

import (
	"fmt"
	"math"
	"time"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/graph"
)

// The pens of the chart, which its rows of values repeat.
const (
	startPen graph.Pen = iota
	libraryPen
	bestPen
	limitPen
)

func (v *designView) drawInvitation(c *Context, box canvas.Canvas) {
	inside := box.Box("Find a better code").Pad()
	lines := []canvas.Line{nil}
	paragraph := func(style canvas.Style, text string) {
		lines = append(append(lines, style.Wrap(text, inside.W)...), nil)
	}
	bare := v.form.brief(c, 0)
	if bare.From, bare.Keep = nil, false; bare.Check() != nil { // checking a start's words would hold up the frame
		paragraph(canvas.Warn, bare.Check().Error()+".")
		paragraph(canvas.Plain, "h and l choose a setting above, and space changes it.")
		inside.Lines(lines)
		return
	}
	paragraph(canvas.Plain, "s searches for "+v.form.goal(c)+".")
	if distance := describe.FromLimit(c.Values); distance != "" {
		paragraph(canvas.Plain, "This code's "+distance+".")
	}
	paragraph(canvas.Dim, "The search goes on in other views. esc stops it and keeps the best code, and enter opens that beside this one.")
	inside.Lines(lines)
}

// forSize reports whether the best code is judged by its size, for want of a value.
func (s *search) forSize() bool {
	return s.brief.Size == 0 || s.result.Value.Measure == nil || s.result.Value.Short != nil
}

func (s *search) foundNothing() bool {
	d, from := s.result.Value, s.brief.From
	return d.From != nil && describe.Unlike(from, d.Subject) == "" && d.Value.Near(d.From.Value)
}

func (s *search) elapsed() time.Duration {
	if s.running() {
		return time.Since(s.began)
	}
	return s.result.Value.Elapsed
}

// chart is the best code against time. Most gains come early, so time is logarithmic.
func (s *search) chart() (graph.Curves, figure.Labels) {
	const earliest = 10 * time.Millisecond
	logSeconds := func(t time.Duration) float64 { return math.Log10(max(t, earliest).Seconds()) }
	d, best := s.result.Value, graph.Series{Name: "best", Pen: bestPen, Shape: graph.Steps}
	for _, gain := range d.Gains {
		if value := gain.Value.Log10(); s.forSize() {
			best.X, best.Values = append(best.X, logSeconds(gain.Elapsed)), append(best.Values, math.Log10(float64(gain.Size)))
		} else if gain.Measure == d.Measure {
			best.X, best.Values = append(best.X, logSeconds(gain.Elapsed)), append(best.Values, value)
		}
	}
	if last := len(best.Values) - 1; last >= 0 {
		best.X, best.Values = append(best.X, logSeconds(s.elapsed())), append(best.Values, best.Values[last])
	}
	end := max(s.elapsed(), time.Second)
	if s.running() {
		end = max(end, s.brief.Budget.Time)
	}
	g := graph.Curves{XName: "s", X: graph.Scale{Log: true, Low: logSeconds(earliest), High: logSeconds(end)}, Series: []graph.Series{best}}
	labels := figure.Labels{Title: d.Subject.Title(), X: "time in seconds", Y: "words"}
	if s.forSize() {
		if d.Most > 0 {
			g.Levels = []graph.Level{{Name: "bound", Pen: limitPen, Value: math.Log10(float64(d.Most))}}
		}
		return g, labels
	}
	if labels.Y, g.Spacing = d.Measure.Label, graph.Log; d.From != nil {
		g.Levels = append(g.Levels, graph.Level{Name: "start", Pen: startPen, Value: d.From.Value.Log10()})
	}
	g.Levels = append(g.Levels, graph.Level{Name: "limit", Pen: limitPen, Value: d.Limit.Log10()})
	return g, labels
}

func (s *search) drawChart(c *Context, box canvas.Canvas) {
	if s.best() == nil {
		absent(box.Box("Best so far"), s.result, "searching")
		return
	}
	g, labels := s.chart()
	g.Fine = c.Fine
	g.Draw(box.Box("Best code", canvas.Dim.Of(": "+labels.Y+" against time")))
}

// drawResult takes the rows that it needs from the bottom of a window, and returns the rest.
func (s *search) drawResult(w canvas.Canvas) canvas.Canvas {
	lines := s.lines(w.W - 4)
	rest, box := w.Rows(w.H - min(len(lines)+2, w.H/2))
	title, state := "Result", "ended after "+model.FormatDuration(s.elapsed())
	if s.running() {
		title, state = "Best so far", model.FormatDuration(s.elapsed())+" of "+model.FormatDuration(s.brief.Budget.Time)
	}
	box.Box(title, canvas.Dim.Of(fmt.Sprintf("  n %d, M %s at %s", s.best().Length(), s.best().Size(), describe.Channel(s.brief.Channel)))).Pad().Lines(lines)
	box.Footnote(state)
	return rest
}

// lines is the best code's value beside its rivals', in two columns, and how it was found.
func (s *search) lines(width int) []canvas.Line {
	const nameWidth, valueWidth = 8, 10
	d, leftWidth := s.result.Value, min(width/2, 36)
	entry := func(pen graph.Pen, name, value string, remark canvas.Span, width int) canvas.Line {
		value = canvas.Padded(value+" ", valueWidth)
		room := width - nameWidth - canvas.Width(value)
		remark.Text = canvas.Padded(canvas.Abridge(remark.Text, max(room-1, 1)), room)
		return canvas.Line{pen.Style().Of(canvas.Padded(name, nameWidth)), canvas.Bold.Of(value), remark}
	}
	var start, library canvas.Line
	if d.From != nil {
		start = entry(startPen, "start", d.From.Value.Text(describe.Digits), canvas.Dim.Of(describe.Start(s.brief.From, d.Subject)), width-leftWidth)
	}
	if d.Library != nil {
		library = entry(libraryPen, "library", d.Library.Value.Text(describe.Digits), canvas.Dim.Of(d.Library.Name), width-leftWidth)
	}
	var lines []canvas.Line
	if s.forSize() {
		lines = []canvas.Line{entry(bestPen, "words", s.best().Size().String(), canvas.Span{}, leftWidth)}
		if d.Most > 0 {
			lines[0] = append(lines[0], entry(limitPen, "bound", fmt.Sprint(d.Most), canvas.Dim.Of("no code has more"), width-leftWidth)...)
		}
	} else {
		lines = []canvas.Line{
			append(entry(bestPen, "best", d.Value.Text(describe.Digits), s.gain(), leftWidth), start...),
			append(entry(limitPen, "limit", d.Limit.Text(describe.Digits), canvas.Dim.Of(fitting(leftWidth-nameWidth-valueWidth-1, "a lower bound", "bound")), leftWidth), library...),
		}
	}
	lines = append(lines, canvas.Line{canvas.Dim.Of(canvas.Padded("method", nameWidth)), canvas.Plain.Of(canvas.Abridge(d.Method, width-nameWidth))})
	if d.Short != nil {
		lines = append(lines, canvas.Warn.Wrap(d.Short.Error(), width)...)
	}
	if d.Proof != "" {
		lines = append(lines, canvas.Good.Wrap(s.verdict()+d.Proof, width)...)
	}
	return lines
}

func (s *search) verdict() string {
	if s.brief.ForSize() {
		return "optimal in size, "
	}
	return "optimal, "
}

// gain compares the best code with the start.
func (s *search) gain() canvas.Span {
	d := s.result.Value
	switch {
	case d.From == nil || d.From.Value.IsZero():
		return canvas.Span{}
	case d.Value.Near(d.From.Value):
		return canvas.Dim.Of("as the start")
	}
	ratio := d.Value.Div(d.From.Value)
	if saved := 1 - ratio.Float64(); saved > 0 && saved < 0.9 {
		return canvas.Good.Of(describe.Percent(compute.RealOf(saved), 2) + " less")
	}
	return canvas.Plain.Of(ratio.Text(3) + " × the start")
}

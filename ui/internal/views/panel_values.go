package views

import (
	"fmt"
	"slices"
	"strings"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

// reading is how one measure is shown at the cursor.
type reading struct {
	label string
	value canvas.Span
	mark  canvas.Span
}

const tightestMark = "◀ tightest"

var shortMarks = strings.NewReplacer(tightestMark, "◀", "bacx's own", "(bacx)", "lower, bacx", "lower", "by bounds", "bounds")

// pinned reports whether floor and shell give the digits of an exact value that is not computed.
func pinned(values model.Values) bool {
	_, agree := describe.Between(values, describe.Digits)
	return agree && values[model.ExactMeasure].State == model.Unavailable
}

func (c *Context) reading(m *model.Measure) reading {
	v := c.Values[m]
	r := reading{m.Label, canvas.Bold.Of(describe.Measured(c.Values, m, describe.Digits)), canvas.Dim.Of(describe.Mark(m))}
	switch {
	case slices.Contains(c.Values.Tightest(), m):
		r.mark = canvas.Good.Of(tightestMark)
	case m == model.ShellMeasure && v.Known() && v.Note != "":
		r.mark = canvas.Warn.Of("bacx, cut")
	case m.Kind == model.TrueError && pinned(c.Values):
		r.mark = canvas.Dim.Of("by bounds")
	case m == model.ExactMeasure && c.Estimate.Trials > 0:
		value, margin := describe.Estimate(c.Estimate)
		r = reading{"estimate", canvas.Plain.Of(value), canvas.Dim.Of(margin)}
		if c.Estimate.OfLowerBound {
			r.label = "lower est."
		}
	}
	return r
}

// ValueLines is the values at the cursor, for a window with no room for a view.
func (c *Context) ValueLines(width int) []canvas.Line {
	return c.valueLines(model.Measures(), width, nil)
}

// valueLines has a line for each measure at the cursor. They are also the legend of the curves that are drawn.
func (c *Context) valueLines(measures []*model.Measure, width int, drawn samples) []canvas.Line {
	const labelWidth, markWidth, ratioWidth = 11, 12, 16
	exact, valueWidth := c.Values[model.ExactMeasure], 7
	for _, m := range measures {
		valueWidth = max(valueWidth, canvas.Width(c.reading(m).value.Text))
	}
	line := func(m *model.Measure) canvas.Line {
		r, v := c.reading(m), c.Values[m]
		line := canvas.Line{c.pen(m, drawn), canvas.Plain.Of(" " + canvas.Padded(r.label, labelWidth+1)),
			r.value.Style.Of(canvas.Padded(r.value.Text, valueWidth+1))}
		room := width - line.Width()
		r.mark.Text = fitting(room, r.mark.Text, shortMarks.Replace(r.mark.Text))
		line = append(line, r.mark.Style.Of(canvas.Padded(r.mark.Text, markWidth)))
		var remark string
		switch estimated := r.label != m.Label; {
		case estimated && c.Estimate.OfLowerBound:
			remark = "of a lower bound"
		case estimated:
			remark = "95% in " + describe.Interval(c.Estimate, 3)
		case m.Kind != model.TrueError && v.Known() && exact.Known() && !exact.Value.IsZero():
			remark = v.Value.Div(exact.Value).Text(describe.Digits) + " × exact"
		}
		if room >= markWidth+max(ratioWidth, canvas.Width(remark)) {
			line = append(line, canvas.Dim.Of(remark))
		}
		return line
	}
	var lines []canvas.Line
	for _, m := range measures {
		switch proved := c.whereExactLies(width - 3); {
		case m == model.ExactMeasure && proved != "":
			lines = append(lines, canvas.Line{canvas.Plain.Of("   " + proved)})
		case m == model.TiesBrokenMeasure && c.Estimate.Trials > 0 && proved != "":
			lines = append(lines, line(model.ExactMeasure))
		default:
			lines = append(lines, line(m))
		}
	}
	return lines
}

// whereExactLies is what the bounds prove of an exact value that has no digits to show, or else empty.
func (c *Context) whereExactLies(width int) string {
	if c.Values[model.ExactMeasure].State != model.Unavailable || pinned(c.Values) {
		return ""
	}
	between, _ := describe.Between(c.Values, describe.Digits)
	switch long := "exact       " + between; {
	case between != "" && canvas.Width(long) <= width:
		return long
	case between != "":
		return "exact   between floor and shell"
	case c.Values[model.LimitMeasure].Known() && c.Values[model.ShellMeasure].State == model.Unavailable:
		return "exact       at least the limit"
	}
	return ""
}

// valuesLayout is the boxes that hold the values. lower is empty where the lower bounds stand with the others.
type valuesLayout struct{ all, lower canvas.Canvas }

// layOutValues takes room for the values from the bottom of two columns, and leaves the left one at least that many
// rows if it can.
func layOutValues(left, right canvas.Canvas, keep int) (l valuesLayout, leftRest, rightRest canvas.Canvas) {
	rows := len(model.Measures()) + 2
	if together := rows + limitRows(left.W-4); left.H-together >= keep {
		leftRest, l.all = left.Rows(left.H - together)
		return l, leftRest, right
	}
	lower := len(model.Measures(model.LowerBound))
	leftRest, l.all = left.Rows(left.H - rows + lower)
	across := max((right.W-2)/lowerWidth, 1)
	rightRest, l.lower = right.Rows(right.H - 2 - (lower+across-1)/across)
	return l, leftRest, rightRest
}

// lowerWidth holds a sample, a short label and a value.
const lowerWidth = 20

// limitRows is how many rows are kept for [describe.FromLimit], so that nothing moves when it comes.
func limitRows(width int) int { return 1 + 80/(max(width, 1)+1) }

func (l valuesLayout) draw(c *Context, drawn samples) {
	inside := l.all.Box("Values", canvas.Dim.Of(" at q "+describe.Probability(c.Channel.Q()))).Pad()
	l.all.Footnote("rate " + describe.Float(c.Subject.Rate(), describe.Digits) + ", " + c.capacityText())
	if l.lower.H == 0 {
		lines := c.valueLines(model.Measures(), inside.W, drawn)
		inside.Lines(append(lines, canvas.Dim.Wrap(describe.FromLimit(c.Values), inside.W)...))
		return
	}
	inside.Lines(c.valueLines(model.Measures(model.UpperBound, model.TrueError), inside.W, drawn))
	inside = l.lower.Box("Lower bounds", canvas.Dim.Of(fitting(l.lower.W-16, ", not the paper's", ", bacx's")))
	across := max(inside.W/lowerWidth, 1)
	for i, m := range model.Measures(model.LowerBound) {
		r := c.reading(m)
		inside.Print(i%across*lowerWidth+1, i/across, c.pen(m, drawn), canvas.Plain.Of(" "+r.label+" "), r.value)
	}
	switch times, optimal := describe.TimesLimit(c.Values); {
	case optimal:
		l.lower.Footnote(fitting(l.lower.W-5, "no code of this n and M is better", "meets the limit"))
	case times == "1":
		l.lower.Footnote(fitting(l.lower.W-5, "error within 0.05% of the limit", "nearly the limit"))
	case times != "":
		l.lower.Footnote(fitting(l.lower.W-5, "ties broken is "+times+" × the limit", "error "+times+" × limit", times+" × limit"))
	}
}

// fitting is the first text that fits in a width, or else the last.
func fitting(width int, texts ...string) string {
	for _, text := range texts {
		if canvas.Width(text) <= width {
			return text
		}
	}
	return texts[len(texts)-1]
}

func (c *Context) capacityText() string {
	return fmt.Sprint("capacity ", describe.Float(c.Channel.Capacity(), describe.Digits))
}

// valueNotes says why a value is missing, or what to mind about one.
func (c *Context) valueNotes() []string {
	var notes []string
	if pinned(c.Values) {
		notes = append(notes, "exact: "+describe.Pinned)
	}
	if c.Estimate.OfLowerBound {
		notes = append(notes, "the estimate is of a lower bound, from the light words")
	}
	told := []string{"", c.Table.Note}
	for _, m := range model.Measures() {
		v := c.Values[m]
		if slices.Contains(told, v.Note) || m.Kind == model.TrueError && v.Reason != model.TooSlow && (pinned(c.Values) || c.isLong()) {
			continue
		}
		note := m.Label + ": " + v.Note
		if v.Reason == model.TooSlow {
			note += "; x computes it"
		}
		notes, told = append(notes, note), append(told, v.Note)
	}
	return notes
}

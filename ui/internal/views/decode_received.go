package views

import (
	"fmt"
	"slices"

	"bacx/compute"
	"bacx/compute/decode"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

// receivedPanel sends the chosen word, lets its bits be flipped, and shows the call.
type receivedPanel struct {
	explained
	flipped   compute.Word // nil until a bit is flipped; replaced and never changed
	failing   bool         // the word is received in its likeliest way to fail
	bit, left int
}

// explained is a received word with its call. The word is nil while the panel is hidden.
type explained struct {
	word        compute.Word
	failure     model.Result[decode.Failure]
	explanation model.Result[decode.Explanation]
}

func (r *receivedPanel) ask() func(p Pass, d model.Decoding, sent compute.Word, place int) explained {
	const candidates = 30
	flipped, failing := r.flipped, r.failing
	return func(p Pass, d model.Decoding, sent compute.Word, place int) explained {
		e := explained{word: sent}
		if failing {
			if e.failure = p.LikeliestFailure(p.Subject, d, place); e.failure.Value.Received != nil {
				e.word = e.failure.Value.Received
			}
		} else if flipped != nil {
			e.word = flipped
		}
		e.explanation = p.Explain(p.Subject, d, e.word, candidates)
		return e
	}
}

// story says how the received word came about.
func (r *receivedPanel) story() string {
	switch f := r.failure.Value; {
	case !r.failing && r.flipped == nil:
		return "as sent"
	case !r.failing:
		return "with your flips"
	case r.failure.State == model.Unavailable:
		return "· " + r.failure.Note
	case r.failure.State == model.Pending && f.Received == nil:
		return "· looking for a failure…"
	case f.Received == nil && f.Proved:
		return "as sent: it cannot fail"
	case f.Received == nil:
		return "as sent: no failure found"
	case f.Proved:
		return "· likeliest failure " + describe.Percent(f.Chance, 3)
	default:
		return "· likeliest found " + describe.Percent(f.Chance, 3)
	}
}

func (v *decodeView) drawReceived(c *Context, box canvas.Canvas) {
	r, chosen := &v.received, v.table.chosen
	if r.word == nil {
		v.sideBox(box, receivedSide, "Received")
		return
	}
	inside := v.sideBox(box, receivedSide, "Received", canvas.Dim.Of(" "+r.story())).Pad()
	box.Footnote(flipLegend)
	var figures []string
	for _, candidate := range r.explanation.Value.Candidates {
		figure := describe.ProbabilityPercent(candidate.Posterior, 3)
		if slices.Contains(r.explanation.Value.Calls, candidate.Word) {
			figure = "✓ " + figure
		}
		figures = append(figures, figure)
	}
	l := newWordColumns(c.Subject, inside.W, figures)
	inside.Print(0, 0, canvas.Accent.Of(canvas.Abridge(describe.WordName(c.Subject, chosen), l.names-1)))
	inside.Print(0, 1, canvas.Dim.Of("received"))
	r.drawBits(inside.Sub(l.names, 0, inside.W, 3), v.table.words.Row(chosen), l.n)
	_, rest := inside.Rows(3)
	if absent(rest, r.explanation, "decoding") {
		return
	}
	e, call := r.explanation.Value, describe.Call(c.Subject, v.decoder, r.explanation.Value)
	style := canvas.Warn | canvas.Bold
	if slices.Equal(e.Calls, []int{chosen}) {
		style, call = canvas.Good|canvas.Bold, call+", rightly"
	} else if len(e.Calls) == 1 {
		call += ", wrongly"
	}
	lines := style.Wrap(call, rest.W)
	rest.Lines(lines)
	if _, rest = rest.Rows(len(lines)); rest.H > 7 {
		_, rest = rest.Rows(1)
	}
	l.heading(rest, 0, "candidates", "posterior")
	for i, candidate := range e.Candidates {
		name, figure := canvas.Plain.Of(describe.WordName(c.Subject, candidate.Word)), canvas.Plain.Of(figures[i])
		if slices.Contains(e.Calls, candidate.Word) {
			name.Style, figure.Style = style, style
		}
		l.row(rest, i+1, name, l.flips(v.table.words.Row(candidate.Word), r.word), figure)
	}
}

// drawBits writes the sent word, the received one, and below them the cursor. Long words scroll with it.
func (r *receivedPanel) drawBits(w canvas.Canvas, sent compute.Word, n int) {
	r.left = canvas.Follow(r.left, r.bit, w.W, n)
	digit := map[bool]rune{false: '0', true: '1'}
	for x := range min(w.W, n) {
		i, style := r.left+x, canvas.Plain
		if sent.Bit(i) != r.word.Bit(i) {
			style = canvas.Warn | canvas.Bold
			w.Set(x, 2, '*', canvas.Warn)
		}
		if i == r.bit {
			style |= canvas.Reverse
			w.Set(x, 2, '▲', canvas.Accent)
		}
		w.Set(x, 0, digit[sent.Bit(i)], canvas.Dim)
		w.Set(x, 1, digit[r.word.Bit(i)], style)
	}
	place := canvas.Dim.Of(fmt.Sprint(" bit ", r.bit+1, " "))
	switch {
	case n+len(place.Text) <= w.W+1:
		w.Print(n, 2, place)
	case r.bit-r.left < w.W/2:
		w.Right(2, place)
	default:
		w.Print(0, 2, place)
	}
	w.Sub(0, 0, n, 3).OnClick(func(x, _ int) { r.bit = r.left + x })
}

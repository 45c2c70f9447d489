package views

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"bacx/compute"
	"bacx/compute/structure"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/keys"
)

// structureView is the weight distribution, and the theorem that applies.
type structureView struct {
	optional
	report                 model.Result[*structure.Report]
	witnesses              witnesses
	weightsTop, theoremTop int
}

func (*structureView) Name() string { return "structure" }

func (v *structureView) Reset(_ *Context, change Change) {
	if change == Opened {
		*v = structureView{}
	}
}

func (v *structureView) Ask(*Context, canvas.Canvas) Question {
	return together(into(&v.witnesses, findWitnesses),
		into(&v.report, func(p Pass) model.Result[*structure.Report] { return p.Structure(p.Subject) }))
}

func (v *structureView) Draw(c *Context, body canvas.Canvas) {
	weights, theorem := body.Columns(canvas.Clamp(body.W*3/10, 26, 60))
	v.drawWeights(c, weights)
	inside, s, report := theorem.Box("Structure").Pad(), c.Subject, v.report.Value
	var passages []describe.Passage
	switch {
	case c.isLong():
		passages = lightPassages(c)
	case absent(inside, c.Table, "counting pairs") || absent(inside, v.report, "looking for structure"):
		return
	default:
		passages = slices.Insert(describe.Structure(report), 1, minimaPassages(c, v.witnesses)...)
	}
	about := slices.Concat([]string{c.About()}, s.Notes, []string{describe.Linearity(s)})
	passages = append(passages, describe.Passage{Heading: "This code", Sentences: about})
	var lines []canvas.Line
	for i, passage := range passages {
		if i > 0 {
			lines = append(lines, nil)
		}
		lines = append(lines, (canvas.Accent|canvas.Bold).Wrap(passage.Heading, inside.W)...)
		for _, sentence := range passage.Sentences {
			lines = append(lines, canvas.Plain.Wrap(sentence, inside.W)...)
		}
		for _, row := range passage.Table {
			lines = append(lines, canvas.Line{canvas.Plain.Of(row)})
		}
		if i == 0 && report != nil && report.Found != nil { // the closed form is a long way down
			lines = append(lines, canvas.Good.Wrap("The "+describe.Verdict(report.Found)+".", inside.W)...)
		}
	}
	theorem.Footnote(inside.Scroll(lines, &v.theoremTop))
}

func (v *structureView) drawWeights(c *Context, box canvas.Canvas) {
	inside := box.Box("Weights").Pad()
	var weights []compute.WeightCount
	switch light := c.Light.Value; {
	case light != nil:
		weights = light.Weights
		note := canvas.Dim.Wrap(fmt.Sprintf("A part: the weights of the linear code from 1 to %d.", light.UpTo), inside.W)
		if len(weights) == 0 {
			inside.Notice(fmt.Sprintf("the linear code has no weight below %d but 0", light.UpTo+1))
			return
		}
		var below canvas.Canvas
		inside, below = inside.Rows(min(len(weights)+2, inside.H-len(note)))
		below.Lines(note)
	case c.isLong() && absent(inside, c.Light, "listing light words"), absent(inside, c.Table, "counting pairs"):
		return
	default:
		weights = c.Table.Value.Weights()
	}
	most := new(big.Int)
	rows := [][]string{{"weight", "words"}}
	for _, w := range weights {
		rows = append(rows, []string{strconv.Itoa(w.Weight), describe.Count(w.Count, max(inside.W-20, 8))})
		if w.Count.Cmp(most) > 0 {
			most = w.Count
		}
	}
	var lines []canvas.Line
	for _, row := range canvas.Align(rows) {
		lines = append(lines, canvas.Line{canvas.Plain.Of(row)})
	}
	heading, list := inside.Rows(1)
	heading.Print(0, 0, canvas.Dim.Of(lines[0][0].Text))
	box.Footnote(list.Scroll(lines[1:], &v.weightsTop))
	for y, w := range weights[v.weightsTop:] {
		list.Sub(lines[0].Width()+1, y, list.W, 1).Bar(compute.RealOfInt(w.Count).Div(compute.RealOfInt(most)).Float64(), canvas.Heat+3)
	}
}

func (v *structureView) Keys(*Context) []keys.Action {
	return []keys.Action{keys.Cursor("jk", "scroll", "scroll; capitals go ten lines", func(_, down int) {
		v.weightsTop, v.theoremTop = v.weightsTop+down, v.theoremTop+down
	})}
}

func (*structureView) Figure(*Context) func(Pass) figure.Figure { return heatmapFigure(false) }

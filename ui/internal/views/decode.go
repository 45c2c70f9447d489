package views

import (
	"slices"

	"bacx/compute"
	"bacx/compute/decode"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/plotdata"
)

// decodeView shows what a decoder makes of each word.
type decodeView struct {
	optional
	given     model.Decoding // by the command line
	decoder   decode.Decoder
	radius    int     // that within has when the d key comes to it
	threshold float64 // and that posterior has

	// The given files, as far as they fit the current code.
	rates     *model.Rates
	abundance *model.Abundance

	table    decodeTable
	received receivedPanel
	trade    model.Result[*decode.Trade]
	side     decodePanel // the one that is shown where not all fit
	fitting  decodePanel // how many fit
}

type decodePanel int

const (
	confusionsSide decodePanel = iota
	receivedSide
	tradeSide
	decodePanels
)

func newDecodeView(given model.Decoding) *decodeView {
	v := &decodeView{given: given, radius: 1, threshold: 0.95}
	v.setDecoder(given.Decoder)
	return v
}

func (*decodeView) Name() string { return "decode" }

func (v *decodeView) setDecoder(d decode.Decoder) {
	switch v.decoder = d; d.Rule {
	case decode.Within:
		v.radius = d.Radius
	case decode.Posterior:
		v.threshold = d.Threshold
	}
}

func (v *decodeView) Reset(c *Context, change Change) {
	v.rates, v.abundance, v.received = nil, nil, receivedPanel{}
	if rates := v.given.Rates; rates != nil && rates.Length() == c.Subject.Length() {
		v.rates = rates
	}
	if v.given.Abundance != nil {
		v.abundance = v.given.Abundance.For(c.Subject)
	}
	if v.table = (decodeTable{order: v.table.order, filter: v.table.filter}); change == Opened {
		v.table.filter = ""
	}
}

func (v *decodeView) decoding(c *Context) model.Decoding {
	return model.Decoding{Decoder: v.decoder, Channel: c.Channel, Rates: v.rates, Abundance: v.abundance, Seed: model.DefaultSeed}
}

// Remark says what the header's p and q mean beside the rates, and in the other views that those leave the files out.
func (v *decodeView) Remark(c *Context, shown bool) string {
	switch {
	case !shown && (v.rates != nil || v.abundance != nil):
		return "bounds: one p, q; equal shares"
	case !shown:
		return ""
	case v.rates == nil && v.given.Rates != nil:
		return "the rates do not fit this code"
	case v.abundance == nil && v.given.Abundance != nil:
		return "the abundances do not fit this code"
	case v.rates == nil:
		return ""
	}
	if scaling := describe.Scaling(v.rates, c.Channel); scaling != "" {
		return "rates scaled: " + scaling
	}
	return "p, q: means of the rates"
}

// layout gives the panels that are not shown no room.
func (v *decodeView) layout(c *Context, body canvas.Canvas) (totals, table canvas.Canvas, sides [decodePanels]canvas.Canvas) {
	totals, rest := body.Rows(3)
	wanted := canvas.Clamp(c.Subject.Length()+30, 42, max(rest.W*3/5, 42))
	table, side := rest.Columns(canvas.Clamp(rest.W-wanted, min(rest.W/2, 38), max(rest.W/2, 38)))
	switch v.fitting = decodePanels; {
	case rest.H < confusionsHeight+9:
		v.fitting, sides[v.side] = 1, side
	case rest.H < confusionsHeight+13:
		v.fitting = 2
		sides[confusionsSide], sides[max(v.side, receivedSide)] = side.Rows(confusionsHeight - 2)
	case rest.W-2*wanted >= 54:
		table, side = rest.Columns(min(rest.W-2*wanted, rest.W/2))
		side, sides[tradeSide] = side.Rows(confusionsHeight)
		sides[confusionsSide], sides[receivedSide] = side.Columns(side.W / 2)
	default:
		sides[confusionsSide], sides[receivedSide] = side.Rows(confusionsHeight)
		table, sides[tradeSide] = table.Rows(max(confusionsHeight, table.H/2))
	}
	return totals, table, sides
}

func (v *decodeView) Ask(c *Context, body canvas.Canvas) Question {
	_, _, sides := v.layout(c, body)
	d, askTable, askReceived := v.decoding(c), v.table.ask(), v.received.ask()
	return func(p Pass) func() {
		rows := askTable(p, d)
		var explained explained
		var trade model.Result[*decode.Trade]
		if sides[receivedSide].H > 0 && rows.chosen >= 0 {
			explained = askReceived(p, d, rows.words.Row(rows.chosen), rows.chosen)
		}
		if sides[tradeSide].H > 0 && rows.report.Known() {
			trade = p.Trade(p.Subject, d)
		}
		return func() { v.table.decodeRows, v.received.explained, v.trade = rows, explained, trade }
	}
}

func (v *decodeView) Draw(c *Context, body canvas.Canvas) {
	totals, table, sides := v.layout(c, body)
	v.drawTotals(c, totals.Pad())
	if v.table.shown == nil {
		_, rest := body.Rows(totals.H)
		report := v.table.report
		if report.Reason == model.OutOfReach {
			report.Note += "; the overview has its error as a whole"
		}
		absent(rest.Box("Words"), report, "decoding")
		return
	}
	v.table.draw(c, table, v.choose)
	for panel, draw := range [decodePanels]func(*Context, canvas.Canvas){v.drawConfusions, v.drawReceived, v.drawTrade} {
		if sides[panel].H > 0 {
			draw(c, sides[panel])
		}
	}
}

// choose moves to a word, which is then received as it was sent.
func (v *decodeView) choose(word int) {
	if !slices.Contains(v.table.rows, word) {
		v.table.filter = ""
	}
	v.table.chosen, v.table.moved, v.received.flipped = word, true, nil
}

func (v *decodeView) drawTotals(c *Context, w canvas.Canvas) {
	d := v.decoding(c)
	what := canvas.Line{(canvas.Accent | canvas.Bold).Of(d.Decoder.String()), canvas.Plain.Of(" " + describe.Decoder(d.Decoder))}
	given := describe.Noise(d) + " · " + describe.Shares(d)
	if what.Width()+2+canvas.Width(given) > w.W && d.Rates != nil {
		given = "rates for each bit · " + map[bool]string{false: "equal shares", true: "given shares"}[d.Abundance != nil]
	}
	if what.Width()+2+canvas.Width(given) > w.W {
		what = what[:1]
	}
	w.Sub(w.Print(0, 0, what...)+2, 0, w.W, 1).Right(0, canvas.Dim.Of(given))
	r := v.table.report.Value
	if r == nil {
		w.Sub(0, 1, w.W, 1).Fill('·', canvas.Border)
		return
	}
	parts := []struct {
		name   string
		chance decode.Chance
		glyph  rune
		style  canvas.Style
	}{{"correct", r.Correct, '█', canvas.Good}, {"wrong", r.Wrong, '▒', canvas.Warn}, {"rejected", r.Rejected, '░', canvas.Dim}}
	cells := func(x compute.Real) int { // whatever happens at all is seen
		if x.IsZero() {
			return 0
		}
		return max(int(x.Float64()*float64(w.W)+0.5), 1)
	}
	rejected := min(cells(r.Rejected.Value), w.W-min(cells(r.Wrong.Value), 1))
	starts := []int{0, max(w.W-rejected-cells(r.Wrong.Value), 0), w.W - rejected}
	x := 0
	for i, part := range parts {
		w.Sub(starts[i], 1, w.W, 1).Fill(part.glyph, part.style)
		x = 2 + w.Print(x, 2, part.style.Of(string(part.glyph)), canvas.Dim.Of(" "+part.name+" "), canvas.Bold.Of(describe.ChancePercent(part.chance, describe.Digits)))
	}
	drawChecks(w.Sub(x, 2, w.W, 1), r, v.decoder)
}

// drawChecks writes what fits of the two figures by which a whole codebook is judged.
func drawChecks(w canvas.Canvas, r *decode.Report, d decode.Decoder) {
	var line canvas.Line
	add := func(name string, chance decode.Chance, exists bool) {
		more := canvas.Line{canvas.Dim.Of("  " + name + " "), canvas.Plain.Of(describe.ChancePercent(chance, 3))}
		if exists && line.Width()+more.Width()-2 <= w.W {
			line = append(line, more...)
		}
	}
	ratio, hasBlanks := r.BlankRatio()
	mean, hasCalls := r.MeanFalseCalls()
	add("blank ratio", ratio, hasBlanks && d.Rule == decode.Within) // the others never call a blank
	add("mean false calls", mean, hasCalls)
	if len(line) > 0 {
		line[0].Text = line[0].Text[2:]
	}
	w.Right(0, line...)
}

// nextSide is the panel that the v key shows. Where two fit, the confusions stay.
func (v *decodeView) nextSide() decodePanel {
	switch {
	case v.fitting != 2:
		return (v.side + 1) % decodePanels
	case v.side == tradeSide:
		return receivedSide
	}
	return tradeSide
}

// sideBox frames a panel at the side. If it stands in for another, it says how to see that.
func (v *decodeView) sideBox(box canvas.Canvas, panel decodePanel, title string, more ...canvas.Span) canvas.Canvas {
	inside := box.Box(title, more...)
	if v.fitting == 1 || v.fitting == 2 && panel != confusionsSide {
		hint := canvas.Line{canvas.Accent.Of(" v"), canvas.Dim.Of(" " + [decodePanels]string{"confusions", "received", "trade"}[v.nextSide()] + " ")}
		corner := box.Sub(2, box.H-1, hint.Width(), 1)
		corner.Print(0, 0, hint...)
		corner.OnClick(func(int, int) { v.side = v.nextSide() })
	}
	return inside
}

func (v *decodeView) drawTrade(c *Context, box canvas.Canvas) {
	inside := v.sideBox(box, tradeSide, "Wrong against rejected")
	if absent(inside, v.trade, "trying thresholds") {
		return
	}
	curves := plotdata.OfTrade(v.trade.Value, v.decoder)
	curves.Fine, curves.Spacing = c.Fine, c.display.spacing
	curves.DrawWithLegend(inside)
}

func (v *decodeView) Figure(c *Context) func(Pass) figure.Figure {
	d, spacing := v.decoding(c), c.display.spacing
	return func(p Pass) figure.Figure { return figure.OfTrade(p.Pass, p.Subject, d, spacing) }
}

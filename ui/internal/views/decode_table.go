package views

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/compute/decode"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

// decodeTable lists the words of a report.
type decodeTable struct {
	decodeRows
	order  describe.WordOrder
	filter string
	moved  bool // until then the first row is chosen
	top    int
}

// decodeRows is what a table shows.
type decodeRows struct {
	report model.Result[*decode.Report]
	shown  *decode.Report // the report, or while that is pending the one before; nil before the first
	words  *compute.Matrix
	rows   []int // sorted and filtered
	chosen int   // a place in the code, so that it stays when the order changes; -1 if there are no rows

	rowsOrder  describe.WordOrder
	rowsFilter string
}

func (t *decodeTable) ask() func(Pass, model.Decoding) decodeRows {
	last, order, filter, chosen, moved := t.decodeRows, t.order, t.filter, t.chosen, t.moved
	return func(p Pass, d model.Decoding) decodeRows {
		now := last
		if now.report = p.Decode(p.Subject, d, true); now.report.Value != nil {
			now.shown = now.report.Value
		}
		if now.shown != nil && now.words == nil {
			now.words = allWords(p).Value
		}
		switch {
		case now.report.State == model.Unavailable:
			return decodeRows{report: now.report, chosen: -1}
		case now.words == nil:
			return decodeRows{chosen: -1}
		}
		if now.shown != last.shown || order != last.rowsOrder || filter != last.rowsFilter {
			now.rows, now.rowsOrder, now.rowsFilter = filtered(p.Subject, now.words, order.Sort(p.Subject, now.shown), filter), order, filter
		}
		switch {
		case len(now.rows) == 0:
			now.chosen = -1
		case moved && slices.Contains(now.rows, chosen):
			now.chosen = chosen
		default:
			now.chosen = now.rows[0]
		}
		last = now // sorting a long table is not worth doing twice
		return now
	}
}

func allWords(p Pass) model.Result[*compute.Matrix] {
	code := p.Subject.Code
	return model.Need(p.Pass, model.Query[*compute.Matrix]{Label: "listing all words", Of: []*model.Subject{p.Subject},
		Run: func(context.Context, func(*compute.Matrix)) (*compute.Matrix, error) { return code.Words() }})
}

func filtered(s *model.Subject, words *compute.Matrix, rows []int, filter string) []int {
	if filter = strings.ToLower(strings.TrimSpace(filter)); filter == "" {
		return rows
	}
	couldBeBits := strings.Trim(filter, "01") == ""
	return slices.DeleteFunc(rows, func(x int) bool {
		return !strings.Contains(strings.ToLower(describe.WordName(s, x)), filter) &&
			(!couldBeBits || !strings.HasPrefix(words.Row(x).Text(words.Cols()), filter))
	})
}

// decodeColumn is a column of figures.
type decodeColumn struct {
	title string
	order describe.WordOrder // that a click on its title chooses
	text  func(*decode.Word) string
}

// decodeColumns are in the order in which they are shown, and columnsByNeed in that in which they get room.
var (
	decodeColumns = []decodeColumn{
		{"share", describe.ByShare, func(w *decode.Word) string {
			if w.Share.IsZero() {
				return "blank"
			}
			return describe.Percent(w.Share, 3)
		}},
		{"correct", describe.WordOrders, func(w *decode.Word) string { return describe.ChancePercent(w.Correct, 3) }},
		{"wrong", describe.ByWrong, func(w *decode.Word) string { return describe.ChancePercent(w.Wrong, 3) }},
		{"rejected", describe.ByRejected, func(w *decode.Word) string { return describe.ChancePercent(w.Rejected, 3) }},
		{"false", describe.ByFalseCalls, func(w *decode.Word) string { return describe.FalseCalls(w, describe.ChancePercent, 3) }},
	}
	columnsByNeed = []int{4, 1, 2, 3, 0}
)

// columnWidths gives each column its width with the gap before it, or 0 if it does not fit. The sorted one comes first.
func (t *decodeTable) columnWidths(visible []int, room int) (widths []int, left int) {
	widths = make([]int, len(decodeColumns))
	sorted := slices.IndexFunc(decodeColumns, func(column decodeColumn) bool { return column.order == t.order })
	for _, i := range slices.Concat([]int{sorted}, columnsByNeed) {
		if i < 0 || widths[i] > 0 {
			continue
		}
		width := max(len(decodeColumns[i].title), 6)
		for _, x := range visible {
			width = max(width, canvas.Width(decodeColumns[i].text(&t.shown.Words[x])))
		}
		if width+1 <= room {
			widths[i], room = width+1, room-width-1
		}
	}
	for i := range widths {
		if widths[i] > 0 && room > 0 {
			widths[i], room = widths[i]+1, room-1
		}
	}
	return widths, room
}

// nameWidth fits most names of a code, and is the same wherever the table is scrolled to.
func nameWidth(s *model.Subject, most int) int {
	width := len(s.Size().String()) + 1
	for _, name := range s.Names[:min(len(s.Names), 2000)] {
		width = max(width, canvas.Width(name))
	}
	return canvas.Clamp(width, 4, most)
}

func (t *decodeTable) draw(c *Context, box canvas.Canvas, choose func(word int)) {
	about, plain := " "+t.order.String(), canvas.Plain
	if t.report.Value == nil { // the figures are those of the last setting
		about, plain = " decoding…", canvas.Border
	}
	inside := box.Box("Words", canvas.Dim.Of(about))
	box.Footnote(t.footnote())
	if len(t.rows) == 0 {
		inside.Notice(fmt.Sprintf("no name holds %q", t.filter))
		return
	}
	titles, list := inside.Sub(0, 0, inside.W-1, inside.H).Rows(1)
	t.top = canvas.Follow(t.top, slices.Index(t.rows, t.chosen), list.H, len(t.rows))
	visible := t.rows[t.top:min(t.top+list.H, len(t.rows))]
	names := nameWidth(c.Subject, canvas.Clamp(list.W/3, 9, 24))
	widths, left := t.columnWidths(visible, list.W-1-names)
	x := 1 + names
	titles.Print(1, 0, canvas.Dim.Of("name"))
	titles.Sub(1, 0, names, 1).OnClick(func(int, int) { t.order = describe.ByName })
	for y, word := range visible {
		if name := canvas.Abridge(describe.WordName(c.Subject, word), names); word == t.chosen {
			list.Print(0, y, canvas.Accent.Of("▸"), (canvas.Accent | canvas.Bold).Of(name))
		} else {
			list.Print(1, y, plain.Of(name))
		}
	}
	if n := t.words.Cols(); left >= n+2 && (c.Subject.Names == nil || left >= n+2+8) {
		titles.Print(x+2, 0, canvas.Dim.Of("word"))
		for y, word := range visible {
			list.Print(x+2, y, canvas.Dim.Of(t.words.Row(word).Text(n)))
		}
		x += n + 2
	}
	for i, column := range decodeColumns {
		if widths[i] > 0 {
			t.drawColumn(column, titles.Sub(x, 0, widths[i], 1), list.Sub(x, 0, widths[i], len(visible)), visible, plain)
			x += widths[i]
		}
	}
	if bars := list.Sub(x+1, 0, list.W, len(visible)); bars.W >= 4 && t.report.Value != nil {
		t.drawBars(bars, visible)
	}
	list.Sub(0, 0, list.W, len(visible)).OnClick(func(_, y int) { choose(visible[y]) })
}

func (t *decodeTable) drawColumn(column decodeColumn, title, cells canvas.Canvas, visible []int, plain canvas.Style) {
	style := canvas.Dim
	if column.order == t.order {
		style = canvas.Bold
	}
	title.Right(0, style.Of(column.title))
	if column.order < describe.WordOrders {
		title.OnClick(func(int, int) { t.order = column.order })
	}
	for y, word := range visible {
		if style = plain; word == t.chosen {
			style |= canvas.Bold
		}
		cells.Right(y, style.Of(column.text(&t.shown.Words[word])))
	}
}

// drawBars shows the false calls of the words that are sent, against the worst of them.
func (t *decodeTable) drawBars(w canvas.Canvas, visible []int) {
	var worst compute.Real
	for x := range t.shown.Words {
		if word := &t.shown.Words[x]; !word.Share.IsZero() && word.FalseCalls.Value.Cmp(worst) > 0 {
			worst = word.FalseCalls.Value
		}
	}
	for y, x := range visible {
		if word := &t.shown.Words[x]; !word.Share.IsZero() && !worst.IsZero() {
			w.Sub(0, y, min(w.W, 16), 1).Bar(word.FalseCalls.Value.Div(worst).Float64(), canvas.Heat+2)
		}
	}
}

func (t *decodeTable) footnote() string {
	text := fmt.Sprintf("%d of %d", slices.Index(t.rows, t.chosen)+1, len(t.rows))
	if t.filter != "" {
		text = fmt.Sprintf("/%s: %s", t.filter, text)
	}
	if t.shown.Trials > 0 {
		text = "≈ estimates · " + text
	}
	return text
}

package ui

import (
	"fmt"
	"slices"

	"bacx/ui/internal/canvas"
	"bacx/ui/internal/keys"
	"bacx/ui/internal/views"
)

// tabs is the views, and which of them is shown.
type tabs struct {
	all []views.View
	at  int
}

func (t *tabs) shown() views.View { return t.all[t.at] }

func (t *tabs) show(name string) {
	if i := slices.IndexFunc(t.all, func(v views.View) bool { return v.Name() == name }); i >= 0 {
		t.at = i
	}
}

// numberKeys are those of the first ten views.
const numberKeys = "1234567890"

func (t *tabs) actions() []keys.Action {
	numbers := numberKeys[:min(len(t.all), len(numberKeys))]
	about := fmt.Sprintf("the next view; also shift+tab, 1 to %c, or a click", numbers[len(numbers)-1])
	actions := []keys.Action{
		keys.One("tab", "view", about, func() { t.at = (t.at + 1) % len(t.all) }),
		keys.One("shift+tab", "", "", func() { t.at = (t.at + len(t.all) - 1) % len(t.all) }),
	}
	for i, number := range numbers {
		actions = append(actions, keys.One(string(number), "", "", func() { t.at = i }))
	}
	return actions
}

// remarks is what the views have to say in the header.
func (t *tabs) remarks(c *views.Context) []string {
	var remarks []string
	for i, v := range t.all {
		if remark := v.Remark(c, i == t.at); remark != "" {
			remarks = append(remarks, remark)
		}
	}
	return remarks
}

// stop offers esc to the view that is shown, and then to the others. It reports whether one has dealt with it.
func (t *tabs) stop(c *views.Context) bool {
	return t.shown().Stop(c, true) || slices.ContainsFunc(t.all, func(v views.View) bool { return v != t.shown() && v.Stop(c, false) })
}

// labels writes the tabs. With letters above 0, those that are not shown get a raised number and that many letters.
func (t *tabs) labels(letters int) (labels []canvas.Line, width int) {
	for i, v := range t.all {
		name, number, raised := v.Name(), " ", " "
		if i < len(numberKeys) {
			number, raised = numberKeys[i:i+1], string([]rune("¹²³⁴⁵⁶⁷⁸⁹⁰")[i])
		}
		var label canvas.Line
		switch {
		case i == t.at:
			label = canvas.Line{(canvas.Accent | canvas.Bold | canvas.Reverse).Of("[" + number + " " + name + "]")}
		case letters == 0:
			label = canvas.Line{canvas.Accent.Of(" " + number + " "), canvas.Dim.Of(name + " ")}
		default:
			label = canvas.Line{canvas.Accent.Of(raised), canvas.Dim.Of(name[:min(len(name), letters)])}
		}
		if letters > 0 && i+1 < len(t.all) {
			label = append(label, canvas.Plain.Of(" "))
		}
		labels, width = append(labels, label), width+label.Width()
	}
	return labels, width
}

func (t *tabs) draw(w canvas.Canvas) {
	var labels []canvas.Line
	for _, letters := range []int{0, w.W, 7, 4, 3, 1} {
		var width int
		if labels, width = t.labels(letters); width <= w.W {
			break
		}
	}
	x := 0
	for i, label := range labels {
		w.Sub(x, 0, label.Width(), 1).OnClick(func(int, int) { t.at = i })
		x = w.Print(x, 0, label...)
	}
}

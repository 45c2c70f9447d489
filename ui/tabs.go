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

func (t *tabs) draw(w canvas.Canvas) {
	x := 0
	for i, v := range t.all {
		name := v.Name()
		if w.W < 80 && i != t.at {
			name = name[:3]
		}
		label := canvas.Line{canvas.Accent.Of(fmt.Sprintf(" %d ", i+1)), canvas.Dim.Of(name + " ")}
		if i == t.at {
			label = canvas.Line{(canvas.Accent | canvas.Bold | canvas.Reverse).Of(fmt.Sprintf("[%d %s]", i+1, name))}
		}
		w.Sub(x, 0, label.Width(), 1).OnClick(func(int, int) { t.at = i })
		x = w.Print(x, 0, label...)
	}
}

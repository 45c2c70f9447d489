package ui

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"bacx/model"
)

// action is a group of keys with what they do. The footer and the help are made from these.
type action struct {
	key.Binding
	about string
	do    func(key string)
}

// act makes an action. keys is a list with spaces between; an action with no brief is in the help only.
func act(keys, label, brief, about string, do func(key string)) action {
	names := strings.Fields(keys)
	if at := slices.Index(names, "space"); at >= 0 {
		names[at] = " "
	}
	return action{key.NewBinding(key.WithKeys(names...), key.WithHelp(label, brief)), about, do}
}

// hintIf shows the action in the footer only while it is of use.
func (act action) hintIf(useful bool) action {
	if !useful {
		act.SetHelp(act.Help().Key, "")
	}
	return act
}

// moves says how far each key goes, across and down.
var moves = map[string][2]int{
	"h": {-1, 0}, "l": {1, 0}, "k": {0, -1}, "j": {0, 1},
	"H": {-10, 0}, "L": {10, 0}, "K": {0, -10}, "J": {0, 10}, "pgup": {0, -10}, "pgdown": {0, 10},
	"home": {0, -1 << 20}, "end": {0, 1 << 20},
	"left": {-1, 0}, "right": {1, 0}, "up": {0, -1}, "down": {0, 1},
	"shift+left": {-10, 0}, "shift+right": {10, 0}, "shift+up": {0, -10}, "shift+down": {0, 10},
}

// cursorKeys is h j k l, with capitals and the paging keys for longer moves.
func cursorKeys(label, brief, about string, move func(across, down int)) action {
	return act("h j k l H J K L pgup pgdown home end", label, brief, about, func(k string) { move(moves[k][0], moves[k][1]) })
}

func zoomKeys(about string, level *int, most func() int) action {
	return act("[ ]", "[ ]", "zoom", about, func(k string) {
		if k == "]" {
			*level = min(*level+1, most())
		} else {
			*level = max(*level-1, 0)
		}
	})
}

// sweepActions do not depend on what is drawn, so they need not wait for a frame.
func (a *app) sweepActions() []action {
	return []action{
		act("left right shift+left shift+right", "←→", "q", "q down and up; with shift, ten steps",
			func(k string) { a.sweep(false, moves[k][0]) }),
		act("up down shift+up shift+down", "↑↓", "p", "p up and down; with shift, ten steps",
			func(k string) { a.sweep(true, -moves[k][1]) }),
	}
}

func (a *app) globalActions() []action {
	return append(a.sweepActions(),
		act("+ - _", "+-", "step", "coarser or finer steps; the finest is logarithmic", a.changeStep),
		act("=", "=", "type", "type p and q, or choose a named channel", func(string) { a.dialog = newChannelDialog(a) }),
		act("o", "o", "open", "open a code from the list, a file, or any CODE", func(string) { a.showOpenDialog(false) }),
		act("z", "z", "zero", "drop or restore the zero word", func(string) { a.toggleZero() }),
		act("tab shift+tab 1 2 3 4 5 6 7", "tab", "view", "the next view; also shift+tab, 1 to 7, or a click", a.changeView),
		act("e", "e", "export", "write the screen to a new text file", func(string) { a.export(false) }),
		act("E", "E", "", "the same, with colours", func(string) { a.export(true) }),
		act("y", "y", "", "copy the screen to the clipboard", func(string) { a.copyScreen() }),
		act("g", "g", "", "draw this view as an SVG, PNG or PDF figure", func(string) { a.plot() }),
		act("p", "p", "", "pin this code for the compare view, or unpin it", func(string) { a.togglePin(a.subject) }),
		act("esc", "esc", "", "close a dialog, or stop the work in progress", func(string) { a.stop() }),
		act("?", "?", "help", "this help", func(string) { a.dialog = &helpDialog{} }),
		act("q", "q", "quit", "quit; also ctrl+c, and ctrl+z suspends", func(string) { a.quit() }),
	)
}

// occasionalActions work in every view, and are hinted at beside the view's own keys when they apply.
func (a *app) occasionalActions() []action {
	brief := "exact"
	if a.snapshot != nil && a.snapshot.Stopped {
		brief = "resume"
	}
	return []action{
		act("x", "x", brief, "compute an exact value that is slow, or resume stopped work", func(string) { a.goOn() }).
			hintIf(a.snapshot != nil && (a.snapshot.Slow || a.snapshot.Stopped)),
		act("r", "r", "reread", "read the file's rows another way: as words, generator or parity checks", func(string) { a.reread() }).
			hintIf(a.subject.HasOtherReading()),
	}
}

func find(actions []action, k tea.KeyMsg) int {
	return slices.IndexFunc(actions, func(act action) bool { return key.Matches(k, act.Binding) })
}

func (a *app) sweep(alongP bool, steps int) {
	moved := a.step.Move(a.channel, alongP, steps)
	if moved == a.channel {
		a.warn("p + q must stay below 1; - makes the step finer")
	}
	a.channel = moved
}

func (a *app) changeStep(k string) {
	if k == "+" {
		a.step = max(a.step-1, model.CoarsestStep)
	} else {
		a.step = min(a.step+1, model.LogStep)
	}
}

func (a *app) changeView(k string) {
	switch k {
	case "tab":
		a.tab = (a.tab + 1) % len(a.views)
	case "shift+tab":
		a.tab = (a.tab + len(a.views) - 1) % len(a.views)
	default:
		a.tab = int(k[0] - '1')
	}
}

func (a *app) stop() {
	if !a.cancelErrand() {
		a.engine.Stop()
	}
}

func (a *app) goOn() {
	switch exact := a.snapshot.Point.Values[model.Exact]; {
	case a.snapshot.Stopped:
		a.engine.Resume()
	case a.snapshot.Slow:
		a.insist = true
	case exact.State == model.Unavailable:
		a.warn("no exact value: " + exact.Note)
	}
}

func (a *app) quit() {
	a.dropping(append([]*model.Subject{a.subject}, a.pins...), "quit", func() { a.run(tea.Quit) })
}

package ui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bacx/ui/internal/canvas"
	"bacx/ui/internal/dialog"
	"bacx/ui/internal/keys"
)

func (a *app) decode(in decoded) {
	if in.background != nil {
		a.setBackground(*in.background)
		a.stale = true
	}
	if in.wait != nil {
		a.run(in.wait)
	}
	for _, k := range in.keys {
		switch _, confirming := a.dialog.(*dialog.Confirm); {
		case k.Type == tea.KeyCtrlC && confirming:
			a.run(tea.Quit)
		case k.Type == tea.KeyCtrlC:
			a.held, a.stale = nil, true
			a.quit()
		case k.Type == tea.KeyCtrlZ:
			a.run(tea.Suspend)
		default:
			a.held = append(a.held, k)
		}
	}
}

// releaseKeys presses the held keys in order. A key that acts on what is drawn, such as export, waits for the frame
// that the keys before it led to, so typing fast and typing slowly do the same.
func (a *app) releaseKeys() {
	for len(a.held) > 0 && !a.tasks.holdsKeys() {
		k := a.held[0]
		if a.waits(k) {
			return
		}
		a.held = a.held[1:]
		a.press(k)
	}
}

func (a *app) waits(k tea.KeyMsg) bool {
	_, sweeps := keys.Find(sweepActions(a.context), k)
	_, exports := keys.Find(a.exportActions(), k)
	progress := a.context.Progress
	finishing := !progress.Done && len(progress.Work) == 0 // nothing has run long enough to be shown as work
	return a.dialog == nil && !sweeps && (!a.current() || exports && finishing)
}

func (a *app) press(k tea.KeyMsg) {
	a.message, a.stale = canvas.Span{}, true
	switch {
	case a.dialog != nil && k.Type == tea.KeyEsc:
		if !a.tasks.cancel() {
			dialog.Cancel(a.dialog)
			a.dialog = nil
		}
	case a.dialog != nil:
		a.dialog.Press(a.context, k)
	case !k.Paste:
		actions := append(a.globalActions(), a.occasionalActions()...)
		if !cramped(canvas.Measure(a.width, a.height)) {
			actions = slices.Concat(a.tabs.shown().Keys(a.context), actions)
		}
		if action, found := keys.Find(actions, k); found {
			action.Do(k.String())
		}
	}
}

func (a *app) mouse(m tea.MouseMsg) {
	if a.onScreen != a.context.Subject || m.Action == tea.MouseActionRelease {
		return
	}
	switch m.Button {
	case tea.MouseButtonLeft: // pressed or dragged
		if a.dialog == nil {
			a.message = canvas.Span{}
		}
		a.screen.Click(m.X, m.Y)
		a.stale = true
	case tea.MouseButtonWheelUp:
		a.wheel(tea.KeyUp, 'k')
	case tea.MouseButtonWheelDown:
		a.wheel(tea.KeyDown, 'j')
	}
}

func (a *app) wheel(inDialog tea.KeyType, inView rune) {
	switch {
	case len(a.held) > 0: // a wheel turns faster than frames come
	case a.dialog != nil:
		a.held = append(a.held, tea.KeyMsg{Type: inDialog})
	default:
		a.held = append(a.held, runeKey(inView))
	}
}

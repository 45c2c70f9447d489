package ui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bacx/ui/internal/canvas"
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
		switch _, confirming := a.dialog.(*confirmDialog); {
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
	for len(a.held) > 0 && (a.errand == nil || a.errand.slow) {
		k := a.held[0]
		if a.dialog == nil && !a.current() && find(a.sweepActions(), k) < 0 {
			return
		}
		a.held = a.held[1:]
		a.press(k)
	}
}

func (a *app) press(k tea.KeyMsg) {
	a.message, a.stale = canvas.Span{}, true
	switch {
	case a.dialog != nil && k.Type == tea.KeyEsc:
		if !a.cancelErrand() {
			a.dialog = nil
		}
	case a.dialog != nil:
		a.dialog.press(a, k)
	case !k.Paste:
		actions := append(a.globalActions(), a.occasionalActions()...)
		if !a.cramped() {
			actions = slices.Concat(a.view().actions(a), actions)
		}
		if i := find(actions, k); i >= 0 {
			actions[i].do(k.String())
		}
	}
}

func (a *app) mouse(m tea.MouseMsg) {
	if a.snapshot == nil || a.snapshot.Request.Subject != a.subject || m.Action == tea.MouseActionRelease {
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

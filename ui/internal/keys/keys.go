// Package keys describes what keys do as data, from which the explorer's footer and help are made.
package keys

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"bacx/ui/internal/canvas"
)

// Action is a group of keys with what they do.
type Action struct {
	key.Binding
	About string // for the help; empty to leave the action out of it
	Do    func(key string)
}

// New makes an action. keys is a list with spaces between. label and brief make its hint in the footer, and an
// action with no brief has none.
func New(keys, label, brief, about string, do func(key string)) Action {
	names := strings.Fields(keys)
	if at := slices.Index(names, "space"); at >= 0 {
		names[at] = " "
	}
	return Action{key.NewBinding(key.WithKeys(names...), key.WithHelp(label, brief)), about, do}
}

// One makes an action for a single key.
func One(name, brief, about string, do func()) Action {
	return New(name, name, brief, about, func(string) { do() })
}

// HintIf shows the action in the footer only while it is of use.
func (a Action) HintIf(useful bool) Action {
	if !useful {
		a.SetHelp(a.Help().Key, "")
	}
	return a
}

var moves = map[string][2]int{
	"h": {-1, 0}, "l": {1, 0}, "k": {0, -1}, "j": {0, 1},
	"H": {-10, 0}, "L": {10, 0}, "K": {0, -10}, "J": {0, 10}, "pgup": {0, -10}, "pgdown": {0, 10},
	"home": {0, -1 << 20}, "end": {0, 1 << 20},
	"left": {-1, 0}, "right": {1, 0}, "up": {0, -1}, "down": {0, 1},
	"shift+left": {-10, 0}, "shift+right": {10, 0}, "shift+up": {0, -10}, "shift+down": {0, 10},
}

// Move says how far a key goes.
func Move(key string) (across, down int) { return moves[key][0], moves[key][1] }

// Cursor is h j k l, with capitals and the paging keys for longer moves.
func Cursor(label, brief, about string, move func(across, down int)) Action {
	return New("h j k l H J K L pgup pgdown home end", label, brief, about, func(k string) { move(Move(k)) })
}

// Zoom is [ and ], which keep a level between 0 and most.
func Zoom(about string, level *int, most int) Action {
	return New("[ ]", "[ ]", "zoom", about, func(k string) {
		if k == "]" {
			*level = min(*level+1, most)
		} else {
			*level = max(*level-1, 0)
		}
	})
}

// Find gives the first action that a key belongs to.
func Find(actions []Action, k tea.KeyMsg) (Action, bool) {
	for _, a := range actions {
		if key.Matches(k, a.Binding) {
			return a, true
		}
	}
	return Action{}, false
}

// Hint is a key with a word or two on what it does.
type Hint = key.Help

// Hints lists those that the actions have.
func Hints(actions []Action) []Hint {
	var hints []Hint
	for _, a := range actions {
		if a.Help().Desc != "" {
			hints = append(hints, a.Help())
		}
	}
	return hints
}

// Line writes hints within a width, and leaves out as many as it must from just before the last few.
func Line(hints []Hint, width, lastKept int) canvas.Line {
	for {
		var line canvas.Line
		for _, hint := range hints {
			line = append(line, canvas.Accent.Of(hint.Key), canvas.Dim.Of(" "+hint.Desc+"  "))
		}
		drop := len(hints) - lastKept - 1
		if line.Width()-2 <= width || drop < 0 {
			return line
		}
		hints = slices.Concat(hints[:drop], hints[drop+1:])
	}
}

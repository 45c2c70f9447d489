// Package views has the explorer's tabs. Each is a [View] that owns its state and sees only a [Context].
//
// A frame is made in two steps. After every input the explorer calls Ask, and has the question answered in the
// background. It then stores the answer in the view and calls Draw, and does so again as more becomes known.
package views

import (
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/keys"
)

// Settings is what the command line tells particular views.
type Settings struct {
	Decoding model.Decoding // its Channel is not read
}

// All makes the views, in the order of their tabs. The number keys, the help and --view follow this list.
func All(settings Settings) []View {
	return []View{
		&overviewView{},
		&bidistanceView{},
		&curvesView{},
		&structureView{},
		&wordsView{},
		&mapView{},
		&compareView{},
		newDecodeView(settings.Decoding),
		&designView{},
	}
}

// View is one tab. It embeds [optional] for the methods that it has no use for.
type View interface {
	// Name is one lower-case word.
	Name() string
	// Ask says what Draw needs, for a body of that size, which cannot be drawn on.
	Ask(c *Context, body canvas.Canvas) Question
	Draw(c *Context, body canvas.Canvas)
	// Keys lists the view's own keys, the most useful first. They come before the keys that work everywhere.
	Keys(c *Context) []keys.Action
	// Figure asks for the picture that the g key draws. As in a [Question], the function reads only copies.
	Figure(c *Context) func(Pass) figure.Figure

	// The rest are called on every view, shown or not.

	// Reset tells the view that the current code has changed.
	Reset(c *Context, change Change)
	// Background is work that goes on while other views are shown, or nil.
	Background(c *Context) Question
	// Stop is the esc key. It reports whether the view has dealt with it; if none has, all work is stopped.
	Stop(c *Context, shown bool) bool
	// Remark is a few words for the header, or empty.
	Remark(c *Context, shown bool) string
	// Holds is a code that only this view has, or nil. If it is unsaved, bacx asks before it quits.
	Holds() *model.Subject
}

// Change is a way in which the current code is replaced.
type Change int

// The changes.
const (
	Opened      Change = iota // another code, or another reading of its file
	ZeroToggled               // the zero word came or went, so the words have new places
	Edited                    // also by undo and redo
)

type optional struct{}

func (optional) Reset(*Context, Change)       {}
func (optional) Background(*Context) Question { return nil }
func (optional) Stop(*Context, bool) bool     { return false }
func (optional) Remark(*Context, bool) string { return "" }
func (optional) Holds() *model.Subject        { return nil }

// absent says in the middle of a window why a result is not there, and reports whether it did.
func absent[T any](c canvas.Canvas, r model.Result[T], doing string) bool {
	switch r.State {
	case model.Pending:
		c.Notice(doing + "…")
	case model.Unavailable:
		c.Notice(r.Note)
	}
	return !r.Known()
}

package views

import (
	"time"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/dialog"
	"bacx/ui/internal/graph"
)

// Host is what a view can ask of the explorer.
type Host interface {
	dialog.Host
	// Show turns to the view of that name.
	Show(name string)
	// Changed calls Reset on every view.
	Changed(change Change)
	// SaveFigure asks where to write the figure of the view that is shown.
	SaveFigure()
}

// Context is what the views have in common: the code, the channel, and what is known of the two.
type Context struct {
	Host
	Subject *model.Subject // changed by [Context.Open] and by edits
	Channel *compute.Channel
	Step    model.Step
	Insist  bool // compute the exact value however long it takes
	Fine    bool // draw curves in braille dots
	// Precision is the relative half-width to which the exact value is estimated where it is not computed.
	Precision float64
	LightTime time.Duration // for which the light words of a long linear code are sought

	Summary
	Progress Progress
	display  display

	pins  []*model.Subject // replaced and never changed, since a question may hold the list
	edits history
	saved []int64 // the editions that were written
}

// display is the choices that hold in every view with curves or a heatmap.
type display struct {
	curves  []*model.Measure // those that are switched on, or nil for the usual ones; replaced and never changed
	spacing graph.Spacing
	byShare bool
	cell    *graph.Place // the heatmap's cursor, or nil to follow the cell with the largest share
}

// Progress is how far the answer on the screen has come.
type Progress struct {
	Done    bool // nothing more will come
	Slow    bool // something is left out only because nobody insists
	Stopped bool // something is missing because of esc
	Work    []model.Work
}

// NewContext starts on a channel. The first code comes by [Context.Open].
func NewContext(host Host, ch *compute.Channel) *Context {
	return &Context{Host: host, Channel: ch, Step: model.DefaultStep, Precision: 0.01, LightTime: time.Minute}
}

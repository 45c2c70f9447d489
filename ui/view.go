package ui

import (
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/figure"
)

// view is one tab.
type view interface {
	name() string
	// need adds to the request what draw will read, for a body of that size. It must not draw.
	need(a *app, body canvas.Canvas, r *model.Request)
	draw(a *app, body canvas.Canvas)
	// actions lists the view's own keys.
	actions(a *app) []action
	// figure says which picture the plot key makes here.
	figure(a *app) figure.Spec
}

func newViews() []view {
	return []view{&overviewView{}, &bidistanceView{}, &curvesView{}, &structureView{}, &wordsView{}, &mapView{}, &compareView{}}
}

// viewOf finds the app's view of one type.
func viewOf[V view](a *app) V {
	var found V
	for _, v := range a.views {
		if match, ok := v.(V); ok {
			found = match
		}
	}
	return found
}

// The least screen that the views are laid out for.
const minWidth, minHeight = 60, 18

func (a *app) cramped() bool { return a.width < minWidth || a.height < minHeight }

func parts(screen canvas.Canvas) (header, body, footer canvas.Canvas) {
	header, rest := screen.Rows(3)
	body, _ = rest.Rows(rest.H - 2)
	_, footer = screen.Rows(screen.H - 4) // a long message grows upwards, over the body
	return header, body, footer
}

func (a *app) drawCramped(c canvas.Canvas) {
	c.Fill(' ', canvas.Plain)
	lines := a.valueLines(c.W, 0)
	c.Lines(append(lines, canvas.Dim.Wrap("The views need a window of 60x18.", c.W)...))
}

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

// scrolled draws lines from *top, which it keeps within bounds, and says what is out of sight.
func scrolled(c canvas.Canvas, lines []canvas.Line, top *int) (footnote string) {
	*top = clamp(*top, 0, len(lines)-c.H)
	c.Lines(lines[*top:])
	switch below := *top+c.H < len(lines); {
	case below && *top > 0:
		return "k ↑ j ↓ more"
	case below:
		return "j ↓ more"
	case *top > 0:
		return "k ↑ more"
	}
	return ""
}

// follow gives the first row to show so that the cursor is in sight, moving top as little as it can.
func follow(top, cursor, visible, total int) int {
	return clamp(clamp(top, cursor-visible+1, cursor), 0, total-visible)
}

// clamp prefers low if the range is empty.
func clamp(x, low, high int) int { return max(min(x, high), low) }

package ui

import (
	"fmt"

	"bacx/ui/internal/canvas"
	"bacx/ui/internal/views"
)

// The least screen that the views are laid out for.
const minWidth, minHeight = 60, 18

func cramped(screen canvas.Canvas) bool { return screen.W < minWidth || screen.H < minHeight }

type layout struct{ header, tabs, body, footer canvas.Canvas }

func layOut(screen canvas.Canvas) (l layout) {
	l.header, l.body = screen.Rows(2)
	l.tabs, l.body = l.body.Rows(1)
	l.body, _ = l.body.Rows(l.body.H - 2)
	_, l.footer = screen.Rows(screen.H - 4) // a long message grows upwards, over the body
	return l
}

func drawCramped(w canvas.Canvas, c *views.Context) {
	w.Lines(append(c.ValueLines(w.W), canvas.Dim.Wrap(fmt.Sprintf("The views need a window of %dx%d.", minWidth, minHeight), w.W)...))
}

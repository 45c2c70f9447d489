package ui

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"bacx/model"
	"bacx/ui/chart"
)

// history is the edits of the current code.
type history struct {
	undo, redo []*model.Subject
	saved      int64 // the edition that was last written
}

func (a *app) unsaved() bool { return a.subject.Edition != 0 && a.subject.Edition != a.edits.saved }

// unlessEditsAreLost does something that drops the current code, after asking if that code has unsaved edits.
func (a *app) unlessEditsAreLost(verb string, do func()) {
	if !a.unsaved() {
		do()
		return
	}
	a.dialog = &confirmDialog{title: "Unsaved edits", yes: verb, confirmed: do, canSave: true,
		question: "Your edits to " + a.subject.Source.Name + " are not saved. Discard them and " + verb + "?"}
}

// open makes the last subject current. Several are pinned, to be compared.
func (a *app) open(subjects []*model.Subject) {
	s, wasFigure := subjects[len(subjects)-1], a.subject != nil && a.subject.Figure != nil
	for i, pin := range a.pins {
		if pin.Source == s.Source && pin.Title() == s.Title() && !pin.IsFile() {
			a.pins[i] = s
		}
	}
	a.subject, a.edits, a.insist = s, history{}, false
	viewOf[*bidistanceView](a).reset()
	*viewOf[*wordsView](a), *viewOf[*structureView](a) = wordsView{}, structureView{}
	switch {
	case len(subjects) > 1:
		a.pins = subjects
		a.showView("compare")
	case s.Figure != nil:
		a.shown, a.spacing, a.step, *viewOf[*curvesView](a) = model.PaperCurves, chart.Auto, model.DefaultStep, curvesView{}
		a.showView("curves")
	case wasFigure:
		a.shown = defaultCurves
	}
	if s.IsFile() || len(s.Notes) > 0 {
		a.say(strings.Join(append([]string{s.About}, s.Notes...), "; "))
	}
}

func (a *app) toggleZero() {
	s := a.subject
	startErrand(a, "changing the zero word", func(context.Context) (*model.Subject, error) { return s.ToggleZero() },
		func(twin *model.Subject) { a.subject, *viewOf[*wordsView](a) = twin, wordsView{} })
}

func (a *app) reread() {
	if !a.subject.HasOtherReading() {
		a.warn("this code has no other reading")
		return
	}
	a.unlessEditsAreLost("reread", func() {
		startErrand(a, "reading the file", a.subject.Reread, func(s *model.Subject) { a.open([]*model.Subject{s}) })
	})
}

// edit replaces the current code by what change makes of it, in a way that can be undone.
func (a *app) edit(change func(*model.Subject) (*model.Subject, error), then func()) {
	before := a.subject
	startErrand(a, "editing", func(context.Context) (*model.Subject, error) { return change(before) }, func(after *model.Subject) {
		a.subject, a.edits.undo, a.edits.redo = after, append(a.edits.undo, before), nil
		then()
	})
}

// travel undoes or redoes: it takes the last of from, and leaves the current code on to.
func (a *app) travel(from, to *[]*model.Subject, verb string) {
	last := len(*from) - 1
	if last < 0 {
		a.warn("nothing to " + verb)
		return
	}
	a.subject, *from, *to = (*from)[last], (*from)[:last], append(*to, a.subject)
}

// togglePin replaces the list, which a request may share, and never changes it.
func (a *app) togglePin(s *model.Subject) {
	switch at := slices.Index(a.pins, s); {
	case at >= 0:
		a.pins = slices.Concat(a.pins[:at], a.pins[at+1:])
		a.say("unpinned " + s.Title())
	case len(a.pins) == model.MaxRivals:
		a.warn(fmt.Sprintf("%d codes are pinned already; unpin one in the compare view", model.MaxRivals))
	default:
		a.pins = append(slices.Clone(a.pins), s)
		a.say("pinned " + s.Title() + "; open another code, and 7 compares them")
	}
}

// rivals is the pinned codes, and the current one if there is room.
func (a *app) rivals() []*model.Subject {
	rivals := slices.Clone(a.pins)
	if !slices.Contains(rivals, a.subject) && len(rivals) < model.MaxRivals {
		rivals = append(rivals, a.subject)
	}
	return rivals
}

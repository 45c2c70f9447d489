package ui

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"bacx/model"
	"bacx/ui/chart"
	"bacx/ui/internal/describe"
)

// history is the edits of the current code.
type history struct{ undo, redo []*model.Subject }

func (a *app) unsaved(s *model.Subject) bool {
	return s.Edition != 0 && !slices.Contains(a.saved, s.Edition)
}

// dropping does something that lets go of some codes, after asking about each that has unsaved edits.
func (a *app) dropping(subjects []*model.Subject, verb string, do func()) {
	at := slices.IndexFunc(subjects, a.unsaved)
	if at < 0 {
		do()
		return
	}
	s := subjects[at]
	rest := slices.DeleteFunc(slices.Clone(subjects), func(other *model.Subject) bool { return other.Edition == s.Edition })
	a.dialog = &confirmDialog{title: "Unsaved edits", yes: verb, unsaved: s, confirmed: func() { a.dropping(rest, verb, do) },
		question: "Your edits to " + filepath.Base(s.Source.Name) + " are not saved. Discard them and " + verb + "?"}
}

// leaving is dropping for the current code, which a pin keeps.
func (a *app) leaving(verb string, do func()) {
	if slices.Contains(a.pins, a.subject) {
		do()
	} else {
		a.dropping([]*model.Subject{a.subject}, verb, do)
	}
}

// open makes the last subject current. Several are pinned, to be compared.
func (a *app) open(subjects []*model.Subject) {
	s, wasFigure := subjects[len(subjects)-1], a.subject != nil && a.subject.Figure != nil
	for i, pin := range a.pins {
		if pin.Source == s.Source && pin.Title() == s.Title() && pin.Edition == 0 && !pin.IsFile() {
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
	a.leaving("reread", func() {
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
		lost := slices.DeleteFunc([]*model.Subject{s}, func(s *model.Subject) bool { return s == a.subject })
		a.dropping(lost, "unpin", func() {
			a.pins = slices.Concat(a.pins[:at], a.pins[at+1:])
			a.say("unpinned " + describe.ShortTitle(s))
		})
	case len(a.pins) == model.MaxRivals:
		a.warn(fmt.Sprintf("%d codes are pinned already; unpin one in the compare view", model.MaxRivals))
	default:
		a.pins = append(slices.Clone(a.pins), s)
		a.say("pinned " + describe.ShortTitle(s) + "; open another code, and 7 compares them")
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

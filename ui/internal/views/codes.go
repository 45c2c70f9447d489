package views

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"bacx/model"
	"bacx/model/codefile"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/dialog"
)

// history is the earlier and the undone states of the current code.
type history struct {
	undo, redo []*model.Subject
	previous   *model.Subject // the state before the last edit, undo or redo
}

// Open makes the last subject current. Several are pinned, and compared.
func (c *Context) Open(subjects ...*model.Subject) {
	s := subjects[len(subjects)-1]
	c.pins = slices.Clone(c.pins) // a question may hold the list
	for i, pin := range c.pins {
		if pin.Source == s.Source && pin.Title() == s.Title() && pin.Edition == 0 && !pin.IsFile() {
			c.pins[i] = s
		}
	}
	c.edits, c.Insist = history{}, false
	if c.replace(s, Opened); len(subjects) > 1 {
		c.pins = subjects
		c.Show("compare")
	}
	if s.IsFile() || len(s.Notes) > 0 {
		c.Say(strings.Join(append([]string{s.About}, s.Notes...), "; "))
	}
}

func (c *Context) replace(s *model.Subject, change Change) {
	if change != Opened {
		c.edits.previous = c.Subject
	}
	c.Subject = s
	c.Changed(change)
}

// AskToOpen shows the open dialog. With beside, the current code is pinned and compared with the new one.
func (c *Context) AskToOpen(beside bool) {
	title := "Open"
	if beside {
		title = "Add to the comparison"
	}
	if beside && len(c.rivals()) == model.MaxRivals {
		c.Warn(fmt.Sprintf("%d codes are the most that can be compared; d unpins one", model.MaxRivals))
		return
	}
	var d dialog.Dialog
	d = dialog.Open(c, title, func(src model.Source) {
		begin := func() {
			c.SetDialog(d)
			c.openSource(src, beside)
		}
		switch {
		case beside:
			begin()
		case len(model.Expand(src.Name)) > 1: // a comparison takes the place of the pins
			c.Dropping(c.Codes(), "open", begin)
		default:
			c.leaving("open", begin)
		}
	})
	c.SetDialog(d)
}

// openSource asks which matrix is meant if a file holds several.
func (c *Context) openSource(src model.Source, beside bool) {
	c.Start("opening "+src.Name, func(ctx context.Context) (func(), error) {
		subjects, err := model.OpenAll(ctx, src, nil, src.Name)
		if unread, ok := errors.AsType[*codefile.ParseError](err); ok && len(unread.Matrices) > 0 && src.Matrix == "" {
			return func() {
				c.SetDialog(dialog.Choose("Which matrix of "+filepath.Base(src.Name)+"?", unread.Matrices, func(matrix string) {
					src.Matrix = matrix
					c.openSource(src, beside)
				}))
			}, nil
		}
		return func() { c.finishOpening(subjects, beside) }, err
	})
}

func (c *Context) finishOpening(subjects []*model.Subject, beside bool) {
	if beside {
		subjects = slices.Concat(c.rivals(), subjects)
		subjects = subjects[:min(len(subjects), model.MaxRivals)]
	}
	if ch := model.FigureChannel(subjects[0].Source.Name); ch != nil && len(subjects) == 1 {
		c.Channel = ch
	}
	c.SetDialog(nil)
	c.Open(subjects...)
}

// Reopen replaces the current code by another that how reads from its file.
func (c *Context) Reopen(verb string, how func(*model.Subject, context.Context) (*model.Subject, error)) {
	s := c.Subject
	c.Start("reading the file", func(ctx context.Context) (func(), error) {
		next, err := how(s, ctx)
		return func() { c.leaving(verb, func() { c.Open(next) }) }, err
	})
}

// ToggleZero drops or restores the zero word.
func (c *Context) ToggleZero() { c.change(ZeroToggled, (*model.Subject).ToggleZero, func() {}) }

// edit changes the words of the current code.
func (c *Context) edit(how func(*model.Subject) (*model.Subject, error), then func()) {
	c.change(Edited, how, then)
}

// change replaces the current code by what is made of it, as one step that can be undone.
func (c *Context) change(kind Change, how func(*model.Subject) (*model.Subject, error), then func()) {
	before := c.Subject
	c.Start("changing the code", func(context.Context) (func(), error) {
		after, err := how(before)
		return func() {
			c.edits.undo, c.edits.redo = append(c.edits.undo, before), nil
			c.replace(after, kind)
			then()
		}, err
	})
}

func (c *Context) undo() { c.travel(&c.edits.undo, &c.edits.redo, "undo") }

func (c *Context) redo() { c.travel(&c.edits.redo, &c.edits.undo, "redo") }

// travel takes the last of from, and leaves the current code on to.
func (c *Context) travel(from, to *[]*model.Subject, verb string) {
	last := len(*from) - 1
	if last < 0 {
		c.Warn("nothing to " + verb)
		return
	}
	s := (*from)[last]
	*from, *to = (*from)[:last], append(*to, c.Subject)
	c.replace(s, Edited)
}

// TogglePin pins a code for the compare view, or unpins it.
func (c *Context) TogglePin(s *model.Subject) {
	switch at := slices.Index(c.pins, s); {
	case at >= 0:
		lost := slices.DeleteFunc([]*model.Subject{s}, func(s *model.Subject) bool { return s == c.Subject })
		c.Dropping(lost, "unpin", func() {
			c.pins = slices.Concat(c.pins[:at], c.pins[at+1:])
			c.Say("unpinned " + describe.ShortTitle(s))
		})
	case len(c.pins) == model.MaxRivals:
		c.Warn(fmt.Sprintf("%d codes are pinned already; unpin one in the compare view", model.MaxRivals))
	default:
		c.pins = append(slices.Clone(c.pins), s)
		c.Say("pinned " + describe.ShortTitle(s) + "; open another code, and the compare view ranks them")
	}
}

// rivals is the pinned codes, and the current one if there is room.
func (c *Context) rivals() []*model.Subject {
	rivals := slices.Clone(c.pins)
	if !slices.Contains(rivals, c.Subject) && len(rivals) < model.MaxRivals {
		rivals = append(rivals, c.Subject)
	}
	return rivals
}

// Codes is the current code and the pinned ones.
func (c *Context) Codes() []*model.Subject { return append([]*model.Subject{c.Subject}, c.pins...) }

// About says what the current code is, in words that still hold for it and for the channel. It may be empty.
func (c *Context) About() string {
	s := c.Subject
	untold := func(change string) bool { return !strings.Contains(s.About, change) }
	switch figure := s.Figure; {
	case figure != nil && c.Channel.P().Cmp(model.FigureChannel(figure.Name).P()) != 0:
		return "the code of " + figure.Name + ", which the paper draws at p = " + figure.P
	case s.IsFile() && s.Edition == 0 && slices.ContainsFunc(s.Changes(), untold):
		return "as read: " + s.About
	}
	return s.About
}

package views

import (
	"cmp"
	"context"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"bacx/model"
	"bacx/model/codefile"
	"bacx/ui/internal/dialog"
	"bacx/ui/internal/save"
)

// Unsaved reports whether a code was made here and has not been written. s may be nil.
func (c *Context) Unsaved(s *model.Subject) bool {
	return s != nil && s.Edition != 0 && !slices.Contains(c.saved, s.Edition)
}

// Dropping does something that lets go of some codes, after asking about each that is unsaved.
func (c *Context) Dropping(subjects []*model.Subject, verb string, do func()) {
	at := slices.IndexFunc(subjects, c.Unsaved)
	if at < 0 {
		do()
		return
	}
	s := subjects[at]
	rest := slices.DeleteFunc(slices.Clone(subjects), func(other *model.Subject) bool { return other == nil || other.Edition == s.Edition })
	goOn, name := func() { c.Dropping(rest, verb, do) }, filepath.Base(s.Source.Name)
	question := name + " is not saved. Discard it and " + verb + "?"
	if strings.Contains(s.Title(), ", edited") {
		question = "Your edits to " + name + " are not saved. Discard them and " + verb + "?"
	}
	c.SetDialog(&dialog.Confirm{Title: "Not saved", Question: question, Verb: verb, Confirmed: goOn, Save: func() { c.saveWords(s, goOn) }})
}

// leaving is [Context.Dropping] for the current code, which a pin keeps.
func (c *Context) leaving(verb string, do func()) {
	if slices.Contains(c.pins, c.Subject) {
		do()
	} else {
		c.Dropping([]*model.Subject{c.Subject}, verb, do)
	}
}

// saveWords asks where to write a code's words, and calls then once they are written.
func (c *Context) saveWords(s *model.Subject, then func()) {
	if s.Code == nil {
		c.Warn("a formula: code has no words to save")
		return
	}
	suggestion := "words.txt"
	if name := s.Source.Name; s.IsFile() && name != "-" {
		ending := save.Ending(name)
		if ending != ".csv" && ending != ".tsv" {
			ending = ".txt"
		}
		suggestion = strings.TrimSuffix(filepath.Base(name), filepath.Ext(name)) + "-edited" + ending
	}
	c.SetDialog(dialog.SaveAs(c, "Save the words", "A table of name and barcode for .csv or .tsv, and otherwise a list.", suggestion,
		func(_ context.Context, path string) error {
			if err := cmp.Or(save.CheckEnding(path, ".csv", ".tsv"), s.Code.Listable()); err != nil {
				return err
			}
			return save.File(path, func(w io.Writer) error { return codefile.WriteAs(w, path, s.Code, s.Names) })
		}, func() {
			c.saved = append(c.saved, s.Edition)
			then()
		}))
}

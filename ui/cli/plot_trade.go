package cli

import (
	"bacx/model"
	"bacx/ui/internal/figure"
)

func (s *session) plotTrade(f *plotFlags, name string) (plotter, error) {
	ch, err := f.decoding.check(name)
	var d model.Decoding
	f.opened = func(subject *model.Subject) (err error) {
		var notes []string
		d, notes, err = f.decoding.read(s, subject, ch)
		s.noteAll(notes)
		return err
	}
	return func(p *model.Pass, subjects []*model.Subject) figure.Figure {
		return figure.OfTrade(p, subjects[0], d, f.spacing)
	}, err
}

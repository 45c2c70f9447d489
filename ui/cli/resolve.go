package cli

import (
	"io"

	"github.com/charmbracelet/x/ansi"
	"github.com/spf13/cobra"

	"bacx/model"
	"bacx/ui/internal/describe"
)

// open opens one code, and says how it was read.
func (s *session) open(src *model.Source, name string) (*model.Subject, error) {
	src.Name = name
	subject, err := model.Open(s.ctx, *src, s.stdin)
	if err != nil {
		return nil, err
	}
	s.account(subject)
	return subject, nil
}

func (s *session) openAll(src *model.Source, names []string) ([]*model.Subject, error) {
	subjects, err := model.OpenAll(s.ctx, *src, s.stdin, names...)
	for _, subject := range subjects {
		s.account(subject)
	}
	return subjects, err
}

func (s *session) account(subject *model.Subject) {
	if subject.IsFile() {
		s.note(subject.Source.Name + ": " + subject.About)
	}
	s.noteAll(subject.Notes)
}

// await answers a question in full, with a line of progress meanwhile.
func await[A any](s *session, question model.Question[A]) (A, error) {
	progress, done := s.progress()
	defer done()
	return model.Await(s.ctx, func(p *model.Pass) A {
		p.LightTime = s.lightTime
		return question(p)
	}, progress)
}

func (s *session) lightTimeFlag(command *cobra.Command) {
	durationFlag(command, &s.lightTime, "time", "list the light words of a long linear code for at most this `time` (default 10s)")
}

// progress keeps one line up to date on standard error, if that is a terminal. done wipes it.
func (s *session) progress() (show func([]model.Work), done func()) {
	shown := false
	done = func() {
		if shown {
			_, _ = io.WriteString(s.stderr, "\r"+ansi.EraseLineRight)
		}
	}
	return func(work []model.Work) {
		if len(work) > 0 && isTerminal(s.stderr) {
			shown = true
			label, bar, rest := describe.Work(work[0])
			_, _ = io.WriteString(s.stderr, "\r"+label+bar+rest+ansi.EraseLineRight)
		}
	}, done
}

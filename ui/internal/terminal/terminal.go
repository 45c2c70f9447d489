// Package terminal runs a full-screen program, and gives the terminal back as it was however the program ends.
package terminal

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	tea "github.com/charmbracelet/bubbletea"
)

// CannotSuspend is the message that answers [tea.Suspend] when no shell is there to take over and to resume.
type CannotSuspend struct{}

// Run shows a model until it quits, panics or is told to end by a signal. Then it calls finish, which a further
// signal does not cut short: a closing window sends several.
func Run(model tea.Model, finish func()) error {
	s := &session{ends: make(chan os.Signal, 1)}
	// A frame waits for the renderer's next tick, and at the default 60 a second that alone can take 16 ms.
	s.program = tea.NewProgram(guarded{model}, tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithFPS(100),
		tea.WithoutSignalHandler(), tea.WithFilter(s.intercept))
	NotifyEnd(s.ends)
	defer close(s.ends)
	defer signal.Stop(s.ends)
	defer finish()
	go func() {
		if _, signalled := <-s.ends; signalled {
			s.program.Quit()
		}
	}()
	_, err := s.program.Run()
	switch {
	case s.crash != nil:
		fmt.Fprintf(os.Stderr, "%v\n\n%s\n", s.crash.cause, s.crash.stack)
		return tea.ErrProgramPanic
	case errors.Is(err, tea.ErrInterrupted):
		return nil
	}
	return err
}

// NotifyEnd relays the signals that ask a program to end. One that is ignored, as under nohup, stays so.
func NotifyEnd(to chan<- os.Signal) {
	for _, end := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(end) {
			signal.Notify(to, end)
		}
	}
}

type session struct {
	program *tea.Program
	ends    chan os.Signal
	crash   *crash
}

// intercept takes the messages that Bubble Tea would handle badly, before it sees them.
func (s *session) intercept(_ tea.Model, msg tea.Msg) tea.Msg {
	switch msg := msg.(type) {
	case tea.SuspendMsg:
		return s.suspend()
	case *crash:
		s.crash = msg
		return tea.QuitMsg{}
	}
	return msg
}

// crash is a panic in a command.
type crash struct {
	cause any
	stack []byte
}

// guarded is a model whose commands turn a panic into a message. Bubble Tea would print it on the alternate screen,
// where it is wiped at once.
type guarded struct{ tea.Model }

func (g guarded) Init() tea.Cmd { return guard(g.Model.Init()) }

func (g guarded) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	model, command := g.Model.Update(msg)
	return guarded{model}, guard(command)
}

func guard(command tea.Cmd) tea.Cmd {
	if command == nil {
		return nil
	}
	return func() (msg tea.Msg) {
		defer func() {
			if cause := recover(); cause != nil {
				msg = &crash{cause, debug.Stack()}
			}
		}()
		msg = command()
		if batch, ok := msg.(tea.BatchMsg); ok {
			for i := range batch {
				batch[i] = guard(batch[i])
			}
		}
		return msg
	}
}

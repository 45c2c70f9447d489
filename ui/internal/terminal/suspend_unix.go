//go:build unix

package terminal

import (
	"os"
	"os/signal"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/sys/unix"
)

// suspend hands the terminal to the shell until that resumes the program.
func (s *session) suspend() tea.Msg {
	// A shell with job control puts each job in a group of its own, apart from the session's leader.
	group, _ := unix.Getpgid(0)
	if leader, _ := unix.Getsid(0); group == leader || s.program.ReleaseTerminal() != nil {
		return CannotSuspend{}
	}
	// With nothing to restore, the shell's kill may simply end the program.
	signal.Stop(s.ends)
	for continued := stopGroup(); continued && inBackground(group); {
		continued = stopGroup() // after bg there is nothing else to do
	}
	NotifyEnd(s.ends)
	if s.program.RestoreTerminal() != nil {
		return tea.QuitMsg{}
	}
	return tea.ResumeMsg{}
}

// stopGroup stops the job, and reports whether it was continued. The system drops the signal if it is ignored or if
// the shell has gone, and then nobody will ever say to continue, so the wait has an end.
func stopGroup() bool {
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, unix.SIGCONT)
	defer signal.Stop(continued)
	_ = unix.Kill(0, unix.SIGTSTP)
	for waited := 0; len(continued) == 0 && waited < 10; waited++ { // in steps, as the clock runs on during a stop
		time.Sleep(pause)
	}
	time.Sleep(pause) // a signal that came meanwhile acts before the terminal is taken again
	return len(continued) > 0
}

const pause = 25 * time.Millisecond

func inBackground(group int) bool {
	front, err := unix.IoctlGetInt(int(os.Stdout.Fd()), unix.TIOCGPGRP)
	return err == nil && front != group
}

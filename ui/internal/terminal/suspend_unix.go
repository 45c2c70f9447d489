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
	stopGroup()
	NotifyEnd(s.ends)
	if s.program.RestoreTerminal() != nil {
		return tea.QuitMsg{}
	}
	return tea.ResumeMsg{}
}

// stopGroup returns once the process is continued. The system drops the signal if it is ignored or if the shell has
// gone, and then nobody will ever say to continue, so the wait has an end.
func stopGroup() {
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, unix.SIGCONT)
	defer signal.Stop(continued)
	_ = unix.Kill(0, unix.SIGTSTP)
	select {
	case <-continued:
	case <-time.After(250 * time.Millisecond):
	}
	time.Sleep(30 * time.Millisecond) // a signal that came meanwhile acts before the terminal is taken again
}

//go:build unix

package main

import (
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"
)

func TestEveryEndRestoresTheTerminal(t *testing.T) {
	for name, end := range map[string]func(*terminal){
		"ctrl+c":  func(x *terminal) { x.press("\x03") },
		"SIGTERM": func(x *terminal) { x.signal(syscall.SIGTERM) },
		"SIGINT":  func(x *terminal) { x.signal(syscall.SIGINT) },
		"SIGHUP":  func(x *terminal) { x.signal(syscall.SIGHUP) },
	} {
		t.Run(name, func(t *testing.T) {
			x := start(t, 80, 24, exec.Command(program, "example1-c1"))
			x.shows("0.2683")
			end(x)
			x.endsWell()
		})
	}
}

func TestAClosedWindowEndsTheExplorer(t *testing.T) {
	x := start(t, 80, 24, exec.Command(program, "example1-c1"))
	x.shows("0.2683")
	x.hangUp()
	defer time.AfterFunc(giveUp, func() { _ = x.command.Process.Kill() }).Stop()
	if _ = x.command.Wait(); !x.command.ProcessState.Exited() {
		t.Error("it ended with", x.command.ProcessState)
	}
}

func TestAnIgnoredHangUpStaysIgnored(t *testing.T) {
	x := start(t, 80, 24, exec.Command("sh", "-c", "trap '' HUP; exec bacx example1-c1"))
	x.shows("0.2683")
	x.signal(syscall.SIGHUP)
	x.stillAnswers()
}

func TestAPanicRestoresTheTerminalAndStaysReadable(t *testing.T) {
	faulty := build("panics", "./ui/internal/terminal/testdata/panics")
	for _, place := range []string{"update", "view", "command"} {
		t.Run(place, func(t *testing.T) {
			x := start(t, 200, 100, exec.Command(faulty, place))
			x.shows("press a key")
			x.press("k")
			x.isRestored()
			x.shows("planted in "+place, "faulty.reach")
			if x.command.Wait() == nil {
				t.Error("it ended with status 0")
			}
		})
	}
}

func TestSuspendAndResume(t *testing.T) {
	x := start(t, 80, 24, exec.Command("sh", "-mc", "bacx example1-c1; echo suspended; read line; fg"))
	x.shows("0.2683")
	x.press("\x1a")
	x.shows("suspended")
	x.isRestored()
	x.press("\r")
	x.shows("0.2683")
	x.stillAnswers()
}

func TestASuspendedExplorerCanBeKilled(t *testing.T) {
	x := start(t, 80, 24, exec.Command("sh", "-mc", "bacx example1-c1; bg; sleep 0.3; kill %1; bg; wait %1; echo status $?; read line"))
	x.shows("0.2683")
	x.press("\x1a")
	x.shows("status 143")
	x.isRestored()
}

func TestSuspendWithNobodyToResume(t *testing.T) {
	for name, command := range map[string]*exec.Cmd{
		"as the session's leader": exec.Command(program, "example1-c1"),
		"under a script":          exec.Command("sh", "-c", "bacx example1-c1; exit"),
		"with the signal ignored": exec.Command("sh", "-mc", `sh -c "trap '' TSTP; exec bacx example1-c1"; exit`),
	} {
		t.Run(name, func(t *testing.T) {
			x := start(t, 80, 24, command)
			x.shows("0.2683")
			x.press("\x1a")
			if strings.Contains(name, "ignored") { // it has to try, and keys that come meanwhile are not its own
				x.until("a second start", func(_, output string) bool { return strings.Count(output, "\x1b[?1049h") == 2 })
			}
			x.stillAnswers()
		})
	}
}

// stillAnswers moves q from 0.15 to 0.11 on example1-c1, and quits.
func (x *terminal) stillAnswers() {
	x.t.Helper()
	x.press(strings.Repeat(left, 4))
	x.shows("0.2232")
	x.press("q")
	x.endsWell()
}

//go:build unix

package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"
	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
)

// program is bacx, built for these tests.
var program string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "bacx-test-")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(dir) //nolint:errcheck // a leftover temporary folder does no harm
	program = filepath.Join(dir, "bacx")
	build("bacx", ".")
	// Under nohup or & these are ignored, and would be so in the programs that the tests start, unless they are caught.
	for _, end := range []os.Signal{syscall.SIGHUP, syscall.SIGINT} {
		if signal.Ignored(end) {
			signal.Notify(make(chan os.Signal, 1), end)
		}
	}
	m.Run()
}

// build puts a program beside bacx.
func build(name, source string) string {
	path := filepath.Join(filepath.Dir(program), name)
	if output, err := exec.Command("go", "build", "-o", path, source).CombinedOutput(); err != nil {
		panic(fmt.Sprint(string(output), err))
	}
	return path
}

// searchPath is the setting with which a shell finds bacx.
func searchPath() string { return "PATH=" + filepath.Dir(program) + ":" + os.Getenv("PATH") }

// terminal is a pseudo-terminal with a program in it. It answers no query.
type terminal struct {
	t       testing.TB
	command *exec.Cmd
	keys    *os.File
	tty     *os.File
	initial term.State
	changed chan struct{}

	mutex  sync.Mutex
	screen *vt.Emulator
	output bytes.Buffer
}

// giveUp ends a wait that would never end. It is no claim about speed.
const giveUp = time.Minute

func start(t testing.TB, width, height int, command *exec.Cmd) *terminal {
	t.Helper()
	keys, tty, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	x := &terminal{t: t, command: command, keys: keys, tty: tty, changed: make(chan struct{}, 1), screen: vt.NewEmulator(width, height)}
	x.initial = x.modes()
	x.resize(width, height)
	command.Dir, command.Stdout, command.Stderr = t.TempDir(), tty, tty
	command.Env = append([]string{"TERM=xterm-256color", searchPath()}, command.Env...)
	if command.Stdin == nil {
		command.Stdin = tty
	}
	command.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true, Ctty: 1}
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(x.close)
	go x.dropAnswers()
	go x.watch()
	return x
}

func (x *terminal) dropAnswers() {
	for answer := make([]byte, 256); ; {
		if _, err := x.screen.Read(answer); err != nil {
			return
		}
	}
}

func (x *terminal) watch() {
	for buffer := make([]byte, 1<<16); ; {
		n, err := x.keys.Read(buffer)
		if err != nil {
			return
		}
		x.mutex.Lock()
		x.output.Write(buffer[:n])
		_, _ = x.screen.Write(buffer[:n])
		x.mutex.Unlock()
		select {
		case x.changed <- struct{}{}:
		default:
		}
	}
}

func (x *terminal) close() {
	_ = x.command.Process.Kill()
	_ = x.command.Wait()
	_, _ = x.tty.Close(), x.keys.Close()
}

func (x *terminal) modes() term.State {
	state, err := term.GetState(x.keys.Fd())
	if err != nil {
		x.t.Fatal(err)
	}
	return *state
}

func (x *terminal) resize(width, height int) {
	x.mutex.Lock()
	defer x.mutex.Unlock()
	x.screen.Resize(width, height)
	if err := pty.Setsize(x.keys, &pty.Winsize{Cols: uint16(width), Rows: uint16(height)}); err != nil {
		x.t.Fatal(err)
	}
}

func (x *terminal) press(keys string) {
	if _, err := x.keys.WriteString(keys); err != nil {
		x.t.Fatal(err)
	}
}

func (x *terminal) signal(s syscall.Signal) {
	if err := x.command.Process.Signal(s); err != nil {
		x.t.Fatal(err)
	}
}

// hangUp closes the terminal's far end, as a window does. A byte of output lets go of the read that holds it open.
func (x *terminal) hangUp() {
	_ = x.keys.Close()
	_, _ = x.tty.WriteString(" ")
}

// until waits for a condition on the screen and on all the output so far.
func (x *terminal) until(what string, holds func(screen, output string) bool) {
	x.t.Helper()
	for deadline := time.After(giveUp); ; {
		x.mutex.Lock()
		screen, output := x.screen.String(), x.output.String()
		x.mutex.Unlock()
		if holds(screen, output) {
			return
		}
		select {
		case <-x.changed:
		case <-time.After(20 * time.Millisecond): // modes change without output
		case <-deadline:
			x.t.Fatalf("waited in vain for %s:\n%s", what, screen)
		}
	}
}

func (x *terminal) shows(texts ...string) {
	x.t.Helper()
	x.until(fmt.Sprintf("%q", texts), func(screen, _ string) bool {
		for _, text := range texts {
			if !strings.Contains(screen, text) {
				return false
			}
		}
		return true
	})
}

// isRestored waits for the line discipline, the main screen, the cursor and the mouse to be as they were.
func (x *terminal) isRestored() {
	x.t.Helper()
	x.until("the terminal to be restored", func(_, output string) bool {
		after := func(undo, do string) bool { return strings.LastIndex(output, undo) > strings.LastIndex(output, do) }
		return x.modes() == x.initial && after(ansi.ResetModeAltScreenSaveCursor, ansi.SetModeAltScreenSaveCursor) &&
			after(ansi.ShowCursor, ansi.HideCursor) && after(ansi.ResetModeMouseButtonEvent, ansi.SetModeMouseButtonEvent)
	})
}

func (x *terminal) endsWell() {
	x.t.Helper()
	x.isRestored()
	if err := x.command.Wait(); err != nil {
		x.t.Fatal(err)
	}
}

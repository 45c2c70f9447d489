// Package cli is the command line of bacx.
package cli

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"
	"time"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"

	"bacx/ui/internal/canvas"
	"bacx/ui/internal/terminal"
)

// session is one run of the program.
type session struct {
	ctx    context.Context
	stdin  io.Reader
	out    *bufio.Writer // it keeps the first error of a write, which Run reports
	stdout io.Writer
	stderr io.Writer
	// ran says that the command line was well formed enough for a command to start.
	ran bool

	lightTime time.Duration // of --time; 0 without it
}

// usageError is a mistake on the command line, and not in the data.
type usageError struct{ error }

func usage(problem string) error { return usageError{errors.New(problem)} }

// Run carries out a command line, and returns the exit status: 0, 1 for bad data or a failed write, 2 for bad usage.
func Run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	// With this signal taken, a closed pipe is an error that can be passed over, and not the end of the process.
	signal.Ignore(syscall.SIGPIPE)
	s := &session{ctx: context.Background(), stdin: stdin, out: bufio.NewWriterSize(stdout, 1<<16), stdout: stdout, stderr: stderr}
	root := s.rootCommand()
	root.SetArgs(append([]string{}, args...)) // nil would stand for os.Args
	root.SetOut(s.out)
	root.SetErr(stderr)
	command, err := root.ExecuteC()
	switch failed := s.out.Flush(); {
	case errors.Is(failed, syscall.EPIPE), errors.Is(err, syscall.EPIPE):
		return 0
	case failed != nil:
		s.note("cannot write the result: " + cmp.Or(errors.Unwrap(failed), failed).Error())
		return 1
	case err == nil:
		return 0
	case !s.ran:
		s.note(err.Error() + "; see " + command.CommandPath() + " --help")
		return 2
	}
	s.note(err.Error())
	if _, misused := errors.AsType[usageError](err); misused {
		return 2
	}
	return 1
}

// note writes one line to standard error.
func (s *session) note(text string) {
	_, _ = io.WriteString(s.stderr, "bacx: "+canvas.Clean(text)+"\n")
}

// print writes lines of a result.
func (s *session) print(lines ...string) {
	for _, line := range lines {
		_, _ = s.out.WriteString(canvas.Clean(line) + "\n")
	}
}

// isTerminal reports whether a stream is a terminal that obeys escape sequences.
func isTerminal(stream io.Writer) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(file.Fd()) && !terminal.Dumb()
}

func (s *session) rootCommand() *cobra.Command {
	root := s.exploreCommand()
	root.Version, root.SilenceErrors, root.SilenceUsage = version(), true, true
	root.PersistentPreRun = func(*cobra.Command, []string) { s.ran = true }
	cobra.EnableCommandSorting = false
	root.AddCommand(s.presetsCommand(), s.showCommand(), s.evalCommand(), s.sweepCommand(), s.compareCommand(),
		s.simulateCommand(), s.limitCommand(), s.decodeCommand(), s.assignCommand(), s.designCommand(),
		s.screenshotCommand(), s.plotCommand(), s.wordsCommand(), s.verifyCommand())
	return root
}

const release = "0.2.0"

// version is the release, with the commit if the go command recorded one.
func version() string {
	settings := map[string]string{}
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			settings[setting.Key] = setting.Value
		}
	}
	switch commit := settings["vcs.revision"]; {
	case commit == "":
		return release
	case settings["vcs.modified"] == "true":
		return fmt.Sprintf("%s (%.12s, modified)", release, commit)
	default:
		return fmt.Sprintf("%s (%.12s)", release, commit)
	}
}

package cli

import (
	"os"
	"os/signal"

	"github.com/spf13/cobra"

	"bacx/ui/internal/save"
	"bacx/ui/internal/terminal"
)

// outputFlag adds -o for a command that writes plain text, and the formats of these endings. A name that promises
// another format is refused before any work is done.
func outputFlag(command *cobra.Command, about string, endings ...string) *string {
	path := new(string)
	command.Flags().FuncP("output", "o", about, func(typed string) error {
		*path = typed
		return save.CheckEnding(typed, endings...)
	})
	return path
}

// writeTo writes a result to the file that -o names, or else to standard output.
func (s *session) writeTo(path string, content save.Content) error {
	if path == "" || path == "-" {
		return content(s.out)
	}
	_ = s.out.Flush() // the file may be /dev/stdout; Run reports a failure
	ends := make(chan os.Signal, 1)
	terminal.NotifyEnd(ends)
	defer close(ends)
	defer signal.Stop(ends)
	go abandonOn(ends)
	return save.File(path, content)
}

// abandonOn lets a signal end the program as it would have, but with no half-written file left behind.
func abandonOn(ends <-chan os.Signal) {
	end, signalled := <-ends
	if !signalled {
		return
	}
	save.Abandon()
	signal.Reset(end)
	if self, err := os.FindProcess(os.Getpid()); err != nil || self.Signal(end) != nil {
		os.Exit(1)
	}
}

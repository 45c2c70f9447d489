package ui

import (
	"context"
	"io"
	"os"
	"os/exec"
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// copyText sends text to the clipboard, and says how far it is known to have come.
func copyText(ctx context.Context, terminal io.Writer, text string) (outcome string, err error) {
	// By default tmux ignores a program's OSC 52, but sends its own for a buffer that is loaded with -w, as of 3.2.
	if os.Getenv("TMUX") != "" {
		if loadBuffer(ctx, text, "-w", "-") {
			return "copied the screen to tmux's buffer, and to the clipboard if the terminal allows that", nil
		}
		if loadBuffer(ctx, text, "-") {
			return "copied the screen to tmux's buffer", nil
		}
	}
	_, err = io.WriteString(terminal, ansi.SetSystemClipboard(text))
	return "sent the screen to the clipboard, if this terminal allows that (OSC 52)", err
}

func loadBuffer(ctx context.Context, text string, args ...string) bool {
	tmux := exec.CommandContext(ctx, "tmux", append([]string{"load-buffer"}, args...)...)
	tmux.Stdin = strings.NewReader(text)
	return tmux.Run() == nil
}

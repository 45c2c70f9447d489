package ui

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"bacx/ui/internal/canvas"
	"bacx/ui/internal/views"
)

func (d *driver) expectNo(screen string, texts ...string) {
	d.t.Helper()
	for _, text := range texts {
		if strings.Contains(screen, text) {
			d.t.Fatalf("%q is on the screen:\n%s", text, screen)
		}
	}
}

func TestArrowsStepAlongALogAxis(t *testing.T) {
	for _, c := range []struct{ channel, keys, want string }{
		{"1e-12 1e-9", "→", "q 1.5e-9"}, {"1e-12 1e-9", "→←←", "q 7e-10"}, {"1e-12 1e-9", "↑", "p 1.5e-12"},
		{"1e-9 2e-9", "↑", "p 1.5e-9"}, {"0.001 0.1", "→", "q 0.15"}, {"0.001 0.1", "-→", "q 0.101"},
		{"0 0.0005", "⇒", "q 0.03"}, {"0 0.01", "←", "q 0  "}, {"0.01 0.1", "→↓", "p 0  q 0.11"},
		{"1e-12 1e-9", "--→", "q 1.5e-9"}, {"1e-12 1e-9", "+→", "q 1.5e-9"}, {"0.1 1e-9", "", "not in paper"},
		{"0 1e-9", "", "step p 0.01, q log"},
	} {
		d := drive(t, 66, 24, "example5")
		d.expect(d.typed("="+c.channel+"\n"+c.keys), c.want)
	}
}

func TestAltGrCharactersAreTypedOnWindows(t *testing.T) {
	d := drive(t, 80, 24, "example5")
	d.decoder.console = true
	d.typed("o")
	for _, r := range `@[]\` {
		d.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: true})
	}
	d.expect(d.typed(""), `› @[]\▏`)
}

func TestCopyFillsTheBufferOfTmux(t *testing.T) {
	folder, err := os.MkdirTemp("", "tmux") // a socket's path must be short
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = os.RemoveAll(folder) })
	socket := filepath.Join(folder, "socket")
	tmux := func(args ...string) ([]byte, error) {
		return exec.Command("tmux", append([]string{"-S", socket, "-f", os.DevNull}, args...)...).Output()
	}
	if _, err := tmux("new-session", "-d", "cat"); err != nil {
		t.Skip("tmux does not start:", err)
	}
	t.Cleanup(func() { _, _ = tmux("kill-server") })
	t.Setenv("TMUX", socket+",0,0")
	d := drive(t, 80, 24, "example5")
	screen := d.typed("")
	d.expect(d.typed("y"), "tmux's buffer")
	if buffer, err := tmux("show-buffer"); string(buffer) != screen+"\n" {
		t.Errorf("the buffer holds %q: %v", buffer, err)
	}
}

// namedView is a view of which only the name is used.
type namedView struct {
	views.View
	name string
}

func (v namedView) Name() string { return v.name }

func TestNineTabsKeepTheirNamesAtEightyColumns(t *testing.T) {
	names := strings.Fields("overview bidistance curves structure words map compare decode design")
	var nine tabs
	for _, name := range names {
		nine.all = append(nine.all, namedView{name: name})
	}
	for nine.at = range names {
		for width, letters := range map[int]int{80: 99, minWidth: 3} {
			row := canvas.New(width, 1)
			nine.draw(row)
			for _, name := range names {
				if text := row.Render(nil); !strings.Contains(text, name[:min(letters, len(name))]) || strings.Contains(text, "…") {
					t.Fatalf("%s is not readable in %q", name, text)
				}
			}
		}
	}
}

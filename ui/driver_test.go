package ui

import (
	"context"
	"io"
	"math/big"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"bacx/compute"
	"bacx/model"
)

// driver runs the explorer as Bubble Tea would, without a terminal.
type driver struct {
	*app
	t        testing.TB
	messages chan tea.Msg
	hasQuit  bool
}

func startOptions(t testing.TB, src model.Source, names ...string) Options {
	t.Helper()
	subjects, err := model.OpenAll(context.Background(), src, nil, names...)
	if err != nil {
		t.Fatal(err)
	}
	ch, _ := compute.NewChannel(big.NewRat(1, 10), big.NewRat(15, 100))
	return Options{Subjects: subjects, Channel: ch}
}

func drive(t testing.TB, width, height int, names ...string) *driver {
	return driveWith(t, width, height, startOptions(t, model.Source{}, names...))
}

func driveWith(t testing.TB, width, height int, options Options) *driver {
	d := launch(t, width, height, options)
	d.settle()
	return d
}

// launch returns at the first frame, while work may go on.
func launch(t testing.TB, width, height int, options Options) *driver {
	d := &driver{app: newApp(t.Context(), options), t: t, messages: make(chan tea.Msg, 1024)}
	d.session, d.terminal = model.NewSession[func()](t.Context()), io.Discard
	t.Cleanup(d.tasks.wait)
	d.start(d.Init())
	d.send(tea.WindowSizeMsg{Width: width, Height: height})
	d.until(d.answered)
	return d
}

func (d *driver) start(command tea.Cmd) {
	if command == nil {
		return
	}
	go func() {
		select {
		case d.messages <- command():
		case <-d.ctx.Done():
		}
	}()
}

func (d *driver) send(msg tea.Msg) {
	switch msg := msg.(type) {
	case tea.BatchMsg:
		for _, command := range msg {
			d.start(command)
		}
	case tea.QuitMsg:
		d.hasQuit = true
	default:
		_, command := d.Update(msg)
		d.start(command)
	}
}

func (d *driver) until(done func() bool) {
	for !done() {
		d.send(<-d.messages)
	}
}

func (d *driver) answered() bool {
	return d.current() && d.tasks.current == nil && len(d.held) == 0 && d.decoder.partial == ""
}

func (d *driver) settle() { d.until(func() bool { return d.answered() && d.context.Progress.Done }) }

var namedKeys = map[string]tea.KeyType{
	"←": tea.KeyLeft, "→": tea.KeyRight, "↑": tea.KeyUp, "↓": tea.KeyDown, "⇒": tea.KeyShiftRight, "⇐": tea.KeyShiftLeft,
	"\n": tea.KeyEnter, "\t": tea.KeyTab, "\x1b": tea.KeyEsc, "\x15": tea.KeyCtrlU, "\x03": tea.KeyCtrlC,
}

func keyFor(r rune) tea.KeyMsg {
	if named, ok := namedKeys[string(r)]; ok {
		return tea.KeyMsg{Type: named}
	}
	return runeKey(r)
}

// typed sends all the keys at once, as a fast typist would, and returns the screen when the work has ended.
func (d *driver) typed(keys string) string {
	for _, r := range keys {
		d.send(keyFor(r))
	}
	d.settle()
	return d.screen.Render(nil)
}

func (d *driver) click(x, y int) string {
	d.send(tea.MouseMsg{X: x, Y: y, Button: tea.MouseButtonLeft, Action: tea.MouseActionPress})
	return d.typed("")
}

// clickOn clicks the first place where the text stands.
func (d *driver) clickOn(text string) string {
	d.t.Helper()
	for y, line := range strings.Split(d.screen.Render(nil), "\n") {
		if before, _, found := strings.Cut(line, text); found {
			return d.click(len([]rune(before)), y)
		}
	}
	d.t.Fatalf("%q is not on the screen:\n%s", text, d.screen.Render(nil))
	return ""
}

func (d *driver) expect(screen string, texts ...string) {
	d.t.Helper()
	for _, text := range texts {
		if !strings.Contains(screen, text) {
			d.t.Fatalf("%q is not on the screen:\n%s", text, screen)
		}
	}
}

package ui

import (
	"context"
	"io"
	"slices"
	"sync"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/chart"
	"bacx/ui/internal/canvas"
)

// app is the explorer's state. Every input changes it and asks the engine again, and only the snapshot that answers
// that very request is drawn. So a frame never mixes old values with a new code or channel.
type app struct {
	ctx      context.Context
	engine   *model.Engine
	terminal io.Writer // for the few sequences that Bubble Tea has no command for
	fault    error

	subject *model.Subject
	channel *compute.Channel
	step    model.Step
	insist  bool
	pins    []*model.Subject
	edits   history
	saved   []int64   // the editions that were written
	shown   model.Set // the curves that are switched on
	spacing chart.Spacing

	views   []view
	tab     int
	dialog  dialog
	message canvas.Span

	decoder  decoder
	held     []tea.KeyMsg // keys that wait for an errand or a frame
	errand   *errand
	errands  sync.WaitGroup
	commands []tea.Cmd

	width, height int
	dark          bool
	theme         *canvas.Theme
	serial        int
	stale         bool // the state has changed since the snapshot was asked for
	snapshot      *model.Snapshot
	screen        canvas.Canvas
	frame         string
}

const defaultCurves = model.PaperCurves | 1<<model.Shell

func newApp(ctx context.Context, options Options) *app {
	a := &app{ctx: ctx, channel: options.Channel, step: model.DefaultStep, views: newViews(), dark: true, shown: defaultCurves}
	a.open(options.Subjects)
	a.insist = options.Insist
	a.showView(options.View)
	return a
}

func (a *app) view() view { return a.views[a.tab] }

func (a *app) showView(name string) {
	if i := slices.IndexFunc(a.views, func(v view) bool { return v.name() == name }); i >= 0 {
		a.tab = i
	}
}

func (a *app) say(text string) { a.message = canvas.Good.Of(text) }

func (a *app) warn(text string) { a.message = canvas.Warn.Of(text) }

func (a *app) run(command tea.Cmd) { a.commands = append(a.commands, command) }

// Init asks the terminal for its background colour. The answer, if one comes, arrives among the keys.
func (a *app) Init() tea.Cmd {
	return tea.Batch(a.nextSnapshot, func() tea.Msg {
		_, _ = io.WriteString(a.terminal, ansi.RequestBackgroundColor)
		return nil
	})
}

func (a *app) nextSnapshot() tea.Msg {
	if snapshot, open := <-a.engine.Snapshots(); open {
		return snapshot
	}
	return nil
}

// Update never computes: it changes the state, and draws when the engine has answered.
func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case *model.Snapshot:
		a.receive(msg)
	case tea.WindowSizeMsg:
		a.width, a.height, a.stale = msg.Width, msg.Height, true
		if msg.Width == 0 && msg.Height == 0 { // a terminal that does not know its size
			a.width, a.height = 80, 24
		}
	case tea.KeyMsg:
		a.decode(a.decoder.feed(msg))
	case sequenceTimeout:
		a.decode(a.decoder.expire(msg))
	case tea.MouseMsg:
		a.mouse(msg)
	case tea.ResumeMsg:
		a.run(tea.EnableMouseCellMotion)
	case errandEvent:
		msg()
		a.stale = true
	}
	a.releaseKeys()
	if a.stale && a.width > 0 {
		a.serial, a.stale = a.engine.Ask(a.request()), false
	}
	commands := a.commands
	a.commands = nil
	return a, tea.Batch(commands...)
}

// View is the last finished frame.
func (a *app) View() string { return a.frame }

func (a *app) receive(snapshot *model.Snapshot) {
	if snapshot.Err != nil {
		a.fault = snapshot.Err
		a.run(tea.Quit)
		return
	}
	a.run(a.nextSnapshot)
	if snapshot.Serial == a.serial {
		a.snapshot = snapshot
		a.draw()
		a.frame = a.screen.Render(a.theme)
	}
}

// current reports whether the screen shows the state as it is.
func (a *app) current() bool { return !a.stale && a.snapshot != nil && a.snapshot.Serial == a.serial }

func (a *app) request() model.Request {
	r := model.Request{Subject: a.subject, Channel: a.channel, Values: model.Everything, Insist: a.insist, Table: true, Precision: 0.01}
	if _, body, _ := parts(canvas.Measure(a.width, a.height)); !a.cramped() {
		a.view().need(a, body, &r)
	}
	return r
}

func (a *app) draw() {
	a.screen = canvas.New(a.width, a.height)
	header, body, footer := parts(a.screen)
	a.drawHeader(header)
	if a.cramped() {
		a.drawCramped(a.screen.Sub(0, 2, a.width, a.height-3))
	} else {
		a.view().draw(a, body)
	}
	if a.dialog != nil {
		a.screen.OnClick(func(int, int) {})
		a.dialog.draw(a, a.screen.Sub(0, 0, a.width, a.height-1))
	}
	a.drawFooter(footer)
}

package ui

import (
	"context"
	"io"
	"runtime"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/dialog"
	"bacx/ui/internal/terminal"
	"bacx/ui/internal/views"
)

// answer holds the function that stores what has been computed in the views.
type answer = model.Answer[func()]

// app is the Bubble Tea model. Every input changes the state and asks the session again, and only the answer to that
// very question is drawn. So a frame never mixes old values with a new code or channel.
type app struct {
	ctx      context.Context
	session  *model.Session[func()]
	terminal io.Writer // for the few sequences that Bubble Tea has no command for
	fault    error

	context *views.Context
	tabs    tabs
	dialog  dialog.Dialog
	message canvas.Span

	decoder  decoder
	held     []tea.KeyMsg // keys that wait for a task or a frame
	tasks    tasks
	commands []tea.Cmd

	width, height int
	dark          bool
	theme         *canvas.Theme
	asked, drawn  int            // serial numbers of questions
	stale         bool           // the state has changed since the last question
	onScreen      *model.Subject // of the frame, which clicks go to
	screen        canvas.Canvas
	frame         string
}

func newApp(ctx context.Context, options Options) *app {
	a := &app{ctx: ctx, tabs: tabs{all: views.All(views.Settings{Decoding: options.Decoding})}, dark: true}
	a.decoder.console = runtime.GOOS == "windows"
	a.context = views.NewContext(host{a}, options.Channel)
	a.context.Open(options.Subjects...)
	a.context.Insist, a.context.Fine = options.Insist, options.Fine
	a.tabs.show(options.View)
	return a
}

func (a *app) run(command tea.Cmd) { a.commands = append(a.commands, command) }

// Init asks the terminal for its background colour. The reply, if one comes, arrives among the keys.
func (a *app) Init() tea.Cmd {
	return tea.Batch(a.nextAnswer, func() tea.Msg {
		_, _ = io.WriteString(a.terminal, ansi.RequestBackgroundColor)
		return nil
	})
}

func (a *app) nextAnswer() tea.Msg {
	if answer, open := <-a.session.Answers(); open {
		return answer
	}
	return nil
}

// Update never computes: it changes the state, and draws when the session has answered.
func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case answer:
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
	case terminal.CannotSuspend:
		a.context.Warn("no shell here could resume bacx, so it keeps running")
		a.stale = true
	case taskEvent:
		if err := msg(); err != nil {
			a.context.Warn(err.Error())
		}
		a.stale = true
	}
	a.releaseKeys()
	if a.stale && a.width > 0 {
		a.asked, a.stale = a.session.Ask(a.question()), false
	}
	commands := a.commands
	a.commands = nil
	return a, tea.Batch(commands...)
}

// View is the last finished frame.
func (a *app) View() string { return a.frame }

func (a *app) receive(answer answer) {
	if answer.Err != nil {
		a.fault = answer.Err
		a.run(tea.Quit)
		return
	}
	a.run(a.nextAnswer)
	if answer.Serial == a.asked {
		a.store(answer)
		a.frame = a.draw(a.theme)
	}
}

func (a *app) store(answer answer) {
	answer.Value()
	a.drawn, a.onScreen = answer.Serial, a.context.Subject
	a.context.Progress = views.Progress{Done: answer.Done, Slow: answer.Slow, Stopped: answer.Stopped, Work: answer.Work}
}

// current reports whether the screen shows the state as it is.
func (a *app) current() bool { return !a.stale && a.onScreen != nil && a.drawn == a.asked }

// question asks for all that the next frame needs.
func (a *app) question() model.Question[func()] {
	c := a.context
	var questions []views.Question
	if screen := canvas.Measure(a.width, a.height); !cramped(screen) {
		questions = append(questions, a.tabs.shown().Ask(c, layOut(screen).body))
	}
	for _, v := range a.tabs.all {
		questions = append(questions, v.Background(c))
	}
	return c.Question(questions...)
}

// draw makes the frame for a theme, which is nil for plain text.
func (a *app) draw(theme *canvas.Theme) string {
	a.screen = canvas.New(a.width, a.height)
	a.screen.Coloured = theme.Coloured()
	c, areas := a.context, layOut(a.screen)
	drawHeader(areas.header, c, a.tabs.remarks(c))
	if cramped(a.screen) {
		drawCramped(a.screen.Sub(0, areas.header.H, a.width, a.height-areas.header.H-1), c)
	} else {
		a.tabs.draw(areas.tabs)
		a.tabs.shown().Draw(c, areas.body)
	}
	if a.dialog == nil {
		a.footer().draw(areas.footer)
	} else {
		a.drawDialog(areas.footer)
	}
	return a.screen.Render(theme)
}

func (a *app) drawDialog(footer canvas.Canvas) {
	screen := dialog.Screen{Canvas: a.screen.Sub(0, 0, a.width, a.height-1), Host: a.context, Message: a.message}
	if label := a.tasks.slowLabel(); label != "" && a.message.Text == "" {
		screen.Message = canvas.Plain.Of(label + "…  esc stops")
	}
	a.screen.OnClick(func(int, int) {})
	a.dialog.Draw(screen)
	drawHints(footer, a.dialog.Hints(), 1)
}

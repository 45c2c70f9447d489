package ui

import (
	"context"
	"fmt"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/codeflags"
)

// openDialog filters the library and the files of a folder as the user types. Any CODE, with flags, can be typed too.
type openDialog struct {
	field    field
	compare  bool // the current code is pinned beside the new one
	library  []choice
	folder   string // as typed, with its last slash
	files    []choice
	choices  []choice
	selected int
	top      int
}

func (a *app) showOpenDialog(compare bool) {
	if compare && len(a.rivals()) == model.MaxRivals {
		a.warn(fmt.Sprintf("%d codes are the most that can be compared; d unpins one", model.MaxRivals))
		return
	}
	d := &openDialog{field: newField(), compare: compare}
	a.dialog = d
	startErrand(a, "", func(context.Context) ([2][]choice, error) { return [2][]choice{libraryChoices(), fileChoices("")}, nil },
		func(lists [2][]choice) {
			d.library, d.files = lists[0], lists[1]
			d.filter(a)
		})
}

// filter brings the list up to date with the typed text.
func (d *openDialog) filter(a *app) {
	code, _ := codeflags.Split(d.field.Value())
	if folder := folderOf(code); folder != d.folder {
		d.folder, d.files = folder, nil
		startErrand(a, "", func(context.Context) ([]choice, error) { return fileChoices(folder), nil }, func(files []choice) {
			d.files = files
			d.filter(a)
		})
	}
	d.choices, d.selected, d.top = matching(code, d.folder, d.library, d.files), 0, 0
}

func (d *openDialog) press(a *app, k tea.KeyMsg) {
	switch k.Type {
	case tea.KeyUp, tea.KeyDown, tea.KeyPgUp, tea.KeyPgDown:
		d.selected = clamp(d.selected+moves[k.String()][1], 0, len(d.choices)-1)
	case tea.KeyEnter, tea.KeyTab:
		if len(d.choices) > 0 {
			d.choose(a, d.choices[d.selected], k.Type == tea.KeyTab)
		}
	default:
		before := d.field.Value()
		if d.field.press(k); d.field.Value() != before {
			d.filter(a)
		}
	}
}

func (d *openDialog) choose(a *app, c choice, completeOnly bool) {
	_, flags := codeflags.Split(d.field.Value())
	if completeOnly || c.incomplete {
		d.field.set(c.code + flags)
		d.filter(a)
		return
	}
	src, err := codeflags.Parse(expandHome(c.code) + flags)
	if err != nil {
		a.warn(err.Error())
		return
	}
	begin := func() {
		a.dialog = d
		startErrand(a, "opening "+c.code, func(ctx context.Context) ([]*model.Subject, error) {
			return model.OpenAll(ctx, src, nil, src.Name)
		}, func(subjects []*model.Subject) { d.finish(a, subjects) })
	}
	switch {
	case d.compare: // the current code is about to be pinned
		begin()
	case len(model.Expand(src.Name)) > 1: // a comparison takes the place of the pins
		a.dropping(append([]*model.Subject{a.subject}, a.pins...), "open", begin)
	default:
		a.leaving("open", begin)
	}
}

func (d *openDialog) finish(a *app, subjects []*model.Subject) {
	if d.compare {
		subjects = slices.Concat(a.rivals(), subjects)
		subjects = subjects[:min(len(subjects), model.MaxRivals)]
	}
	if ch := model.FigureChannel(subjects[0].Source.Name); ch != nil && len(subjects) == 1 {
		a.channel = ch
	}
	a.dialog = nil
	a.open(subjects)
}

func (d *openDialog) draw(a *app, screen canvas.Canvas) {
	title := "Open"
	if d.compare {
		title = "Add to the comparison"
	}
	box, inside := a.dialogBox(screen, title, min(screen.W, 130), min(screen.H-2, 40))
	d.field.draw(inside, "› ", "type to filter, or a path, or any CODE with flags such as --dual", true)
	_, list := inside.Rows(1)

	nameWidth := max(list.W/4, 20)
	var lines []canvas.Line
	var choiceAt []int // for each line, or -1
	cursor := 0
	for i, c := range d.choices {
		if i == 0 || d.choices[i-1].group != c.group {
			heading := canvas.Line{(canvas.Accent | canvas.Bold).Of(pad(c.group, nameWidth+3))}
			if c.figures != "" {
				heading = append(heading, canvas.Dim.Of(figuresHeading))
			}
			lines, choiceAt = append(lines, heading), append(choiceAt, -1)
		}
		mark, style := "  ", canvas.Plain
		if i == d.selected {
			mark, style, cursor = "▸ ", canvas.Accent|canvas.Bold, len(lines)
		}
		lines = append(lines, canvas.Line{style.Of(mark + pad(c.label, nameWidth) + " "), canvas.Plain.Of(c.figures), canvas.Dim.Of(c.about)})
		choiceAt = append(choiceAt, i)
	}
	d.top = follow(follow(d.top, cursor-1, list.H, len(lines)), cursor, list.H, len(lines))
	list.Lines(lines[d.top:])
	choices := d.choices
	list.OnClick(func(_, y int) {
		if y += d.top; y < len(choiceAt) && choiceAt[y] >= 0 {
			d.choose(a, choices[choiceAt[y]], false)
		}
	})
	if len(d.choices) > 0 {
		box.Footnote(fmt.Sprintf("%d of %d", d.selected+1, len(d.choices)))
	}
}

func (*openDialog) hints() []key.Help {
	return []key.Help{{Key: "↑↓", Desc: "choose"}, {Key: "enter", Desc: "open"}, {Key: "tab", Desc: "complete"},
		{Key: "./", Desc: "browse files"}, {Key: "esc", Desc: "cancel"}}
}

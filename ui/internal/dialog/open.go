package dialog

import (
	"context"
	"fmt"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/codeflags"
	"bacx/ui/internal/keys"
)

// openDialog filters the library and the files of a folder as the user types. Any CODE, with flags, can be typed too.
type openDialog struct {
	title    string
	chosen   func(model.Source)
	field    field
	library  []choice
	folder   string // as typed, with its last slash
	files    []choice
	choices  []choice
	selected int
	top      int
}

// Open asks for a code. It stays open until chosen closes it, so that a code that fails can be corrected.
func Open(host Host, title string, chosen func(model.Source)) Dialog {
	d := &openDialog{title: title, chosen: chosen, field: newField()}
	host.Start("", func(context.Context) (func(), error) {
		library, files := libraryChoices(), fileChoices("")
		return func() {
			d.library, d.files = library, files
			d.filter(host)
		}, nil
	})
	return d
}

// filter brings the list up to date with the typed text.
func (d *openDialog) filter(host Host) {
	code, _ := codeflags.Split(d.field.Value())
	if folder := folderOf(code); folder != d.folder {
		d.folder, d.files = folder, nil
		host.Start("", func(context.Context) (func(), error) {
			files := fileChoices(folder)
			return func() {
				d.files = files
				d.filter(host)
			}, nil
		})
	}
	d.choices, d.selected, d.top = matching(code, d.folder, d.library, d.files), 0, 0
}

func (d *openDialog) Press(host Host, k tea.KeyMsg) {
	switch k.Type {
	case tea.KeyUp, tea.KeyDown, tea.KeyPgUp, tea.KeyPgDown:
		_, down := keys.Move(k.String())
		d.selected = canvas.Clamp(d.selected+down, 0, len(d.choices)-1)
	case tea.KeyEnter:
		if len(d.choices) > 0 {
			d.choose(host, d.choices[d.selected])
		}
	case tea.KeyTab:
		d.complete(host)
	default:
		before := d.field.Value()
		if d.field.press(k); d.field.Value() != before {
			d.filter(host)
		}
	}
}

// complete adds what all the matches have in common, as a shell does. If that is nothing, or one was chosen with the
// arrows, it takes the chosen one.
func (d *openDialog) complete(host Host) {
	typed, _ := codeflags.Split(d.field.Value())
	if common := commonStart(typed, d.choices); d.selected == 0 && len(common) > len(typed) {
		d.fill(host, common)
	} else if len(d.choices) > 0 {
		d.fill(host, d.choices[d.selected].code)
	}
}

// fill replaces the typed code, and keeps its flags.
func (d *openDialog) fill(host Host, code string) {
	_, flags := codeflags.Split(d.field.Value())
	d.field.set(code + flags)
	d.filter(host)
}

func (d *openDialog) choose(host Host, c choice) {
	if c.incomplete {
		d.fill(host, c.code)
		return
	}
	_, flags := codeflags.Split(d.field.Value())
	src, err := codeflags.Parse(ExpandHome(c.code) + flags)
	if err != nil {
		host.Warn(err.Error())
		return
	}
	d.chosen(src)
}

func (d *openDialog) Draw(screen Screen) {
	box, inside := screen.box(d.title, min(screen.W, 130), min(screen.H-2, 40))
	d.field.draw(inside, "› ", "type to filter, or a path, or any CODE with flags such as --dual", true)
	_, list := inside.Rows(1)
	if list.W < 110 && list.H > 8 && len(d.choices) > 0 { // the descriptions are cut, so the chosen one is given in full
		var below canvas.Canvas
		if list, below = list.Rows(list.H - 2); d.choices[d.selected].group != asTypedGroup {
			below.Lines(canvas.Plain.Wrap(strings.TrimSpace(d.choices[d.selected].about), below.W))
		}
	}

	nameWidth := 20
	for _, c := range d.choices {
		nameWidth = max(nameWidth, min(canvas.Width(c.label), list.W*3/10))
	}
	var lines []canvas.Line
	var choiceAt []int // for each line, or -1
	cursor := 0
	for i, c := range d.choices {
		if i == 0 || d.choices[i-1].group != c.group {
			heading := canvas.Line{(canvas.Accent | canvas.Bold).Of(canvas.Padded(c.group, nameWidth+3))}
			if c.figures != "" {
				heading = append(heading, canvas.Dim.Of(figuresHeading))
			}
			lines, choiceAt = append(lines, heading), append(choiceAt, -1)
		}
		mark, style, name := "  ", canvas.Plain, c.label
		if c.figures != "" || c.about != "" && !c.incomplete { // numbers follow, in columns
			name = canvas.Abridge(name, nameWidth)
		}
		if i == d.selected {
			mark, style, cursor = "▸ ", canvas.Accent|canvas.Bold, len(lines)
		}
		lines = append(lines, canvas.Line{style.Of(mark + canvas.Padded(name, nameWidth) + " "), canvas.Plain.Of(c.figures), canvas.Dim.Of(c.about)})
		choiceAt = append(choiceAt, i)
	}
	d.top = canvas.Follow(canvas.Follow(d.top, cursor-1, list.H, len(lines)), cursor, list.H, len(lines))
	list.Lines(lines[d.top:])
	choices := d.choices
	list.OnClick(func(_, y int) {
		if y += d.top; y < len(choiceAt) && choiceAt[y] >= 0 {
			d.choose(screen.Host, choices[choiceAt[y]])
		}
	})
	if len(d.choices) > 0 {
		box.Footnote(fmt.Sprintf("%d of %d", d.selected+1, len(d.choices)))
	}
}

func (*openDialog) Hints() []keys.Hint {
	return []keys.Hint{{Key: "↑↓", Desc: "choose"}, {Key: "enter", Desc: "open"}, {Key: "tab", Desc: "complete"},
		{Key: "./", Desc: "browse files"}, {Key: "esc", Desc: "cancel"}}
}

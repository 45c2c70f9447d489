package dialog

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/keys"
)

type helpDialog struct {
	view           string
	inView, always []keys.Action
	top            int
}

// Help lists the keys of a view and those that always work, and says what each figure on the screen means.
func Help(view string, inView, always []keys.Action) Dialog {
	return &helpDialog{view: view, inView: inView, always: always}
}

var glossary = [][2]string{
	{"p, q", "the chances that a 0 becomes 1, and that a 1 becomes 0"},
	{"n, M, d", "length, number of words, least Hamming distance"},
	{"d10, d01", "for two words, the places where the first has 1 and the second 0, and the reverse"},
	{"AHB", "asymmetric Hamming bidistance: ordered pairs counted by (d10, d01)"},
	{"A_j", "the number of words of weight j; A(d10,d01) is that of the pairs in a cell"},
	{"W(y|x)", "the chance of receiving y when x is sent"},
	{"Bin(k,p)", "the number of flips among k bits that each flip with chance p"},
	{"γ", "log(p/(1−q)) / log(q/(1−p)): what a flip 0→1 costs, in flips 1→0"},
	{"δ, δ̂", "the least γ·d10 + d01 over all pairs; the same less (γ−1)·weight. The header gives a (d10,d01) that attains each, and the structure view the words"},
	{"threshold", "flips among the differing bits from which a rival ties or wins"},
	{"pairwise", "the chance of that, for one rival"},
	{"share", "the part of the ahb bound that a cell or a sent word accounts for"},
	{"≈", "a simulated estimate of exact, with its 95% interval"},
	{"≳", "a simulated estimate of a lower bound; the error may be well above it"},
	{"by bounds", "floor and shell agree to the digits shown, so exact has them too"},
	{"rate", "log₂(M)/n; reliable codes stay below the channel's capacity"},
}

const credit = `After Wang, Fan, Tang and Zhou, "The Asymmetric Hamming Bidistance and Distributions over Binary ` +
	`Asymmetric Channels", arXiv 2604.07730. The paper takes 0 < p ≤ q < ½; bacx takes any p + q < 1.`

func helpSection(title string, entries [][2]string, width int) []canvas.Line {
	termWidth := 0
	for _, entry := range entries {
		termWidth = max(termWidth, canvas.Width(entry[0])+2)
	}
	lines := []canvas.Line{{canvas.Bold.Of(title)}}
	for _, entry := range entries {
		for i, line := range canvas.Plain.Wrap(entry[1], width-termWidth) {
			term := strings.Repeat(" ", termWidth)
			if i == 0 {
				term = canvas.Padded(entry[0], termWidth)
			}
			lines = append(lines, append(canvas.Line{canvas.Accent.Of(term)}, line...))
		}
	}
	return append(lines, nil)
}

func keyEntries(actions []keys.Action) [][2]string {
	var entries [][2]string
	for _, act := range actions {
		if act.About != "" {
			entries = append(entries, [2]string{act.Help().Key, act.About})
		}
	}
	return entries
}

func (d *helpDialog) Draw(screen Screen) {
	const gap = 4
	width, columns := min(screen.W, 84), 1
	if screen.W >= 140 {
		width, columns = min(screen.W, 180), 2
	}
	columnWidth := (width - 4 - gap*(columns-1)) / columns
	var measures, formulas [][2]string
	for _, m := range model.Measures() {
		measures = append(measures, [2]string{m.Label, m.About})
		formulas = append(formulas, [2]string{m.Label, m.Formula})
	}
	actions := slices.Concat(
		helpSection("Keys in the "+d.view+" view", keyEntries(d.inView), columnWidth),
		helpSection("Keys everywhere", keyEntries(d.always), columnWidth))
	values := helpSection("Values: the chance that a sent word is decoded wrongly", measures, columnWidth)
	terms := slices.Concat(helpSection("Formulas", formulas, columnWidth), helpSection("Terms", glossary, columnWidth),
		canvas.Dim.Wrap(credit, columnWidth))
	lines := slices.Concat(values, actions, terms)
	if columns == 2 {
		left := slices.Concat(actions, values)
		lines = make([]canvas.Line, max(len(left), len(terms)))
		copy(lines, left)
		for y, line := range terms {
			lines[y] = slices.Concat(lines[y], canvas.Line{canvas.Plain.Of(canvas.Padded("", columnWidth+gap-lines[y].Width()))}, line)
		}
	}
	box, inside := screen.box("Help", width, len(lines))
	box.Footnote(inside.Scroll(lines, &d.top))
}

func (d *helpDialog) Press(host Host, k tea.KeyMsg) {
	switch name := k.String(); name {
	case "?", "q", "enter":
		host.SetDialog(nil)
	case " ":
		d.top += 10
	default:
		_, down := keys.Move(name)
		d.top += down
	}
}

func (*helpDialog) Hints() []keys.Hint {
	return []keys.Hint{{Key: "↑↓", Desc: "scroll"}, {Key: "esc", Desc: "close"}}
}

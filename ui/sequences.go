package ui

import (
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
)

// decoder mends what Bubble Tea takes apart or runs together: an arrow key that came in two reads, the terminal's
// answer about its background, and fast typing that arrives as one message.
type decoder struct {
	partial string // an escape sequence so far
	waits   int
	// console says that keys come from a Windows console. There Alt on a character means AltGr, and elsewhere an Esc before it.
	console bool
}

// sequenceTimeout says that no more of a sequence has come.
type sequenceTimeout int

type decoded struct {
	keys       []tea.KeyMsg
	background *bool // whether it is dark
	wait       tea.Cmd
}

const (
	escape = "\x1b"
	// A lone Esc is felt to be late after this long. Once more has come, it cannot be a key, and may take its time.
	escapeWait, sequenceWait = 50 * time.Millisecond, 500 * time.Millisecond
)

var splitKeys = map[string]tea.KeyType{
	"A": tea.KeyUp, "B": tea.KeyDown, "C": tea.KeyRight, "D": tea.KeyLeft, "Z": tea.KeyShiftTab,
	"1;2A": tea.KeyShiftUp, "1;2B": tea.KeyShiftDown, "1;2C": tea.KeyShiftRight, "1;2D": tea.KeyShiftLeft,
	"5~": tea.KeyPgUp, "6~": tea.KeyPgDown,
}

func runeKey(r rune) tea.KeyMsg {
	if r == ' ' {
		return tea.KeyMsg{Type: tea.KeySpace, Runes: []rune{r}}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}}
}

func (d *decoder) feed(k tea.KeyMsg) decoded {
	text := d.partial
	d.partial = ""
	d.waits++
	if k.Alt && !d.console {
		text += escape
	}
	switch {
	case k.Type == tea.KeyRunes && !k.Paste:
		return d.scan(text + string(k.Runes))
	case k.Type == tea.KeyEsc:
		return d.scan(text + escape)
	case k.Type == tea.KeyCtrlG:
		return d.scan(text + "\a")
	}
	k.Alt = false
	return decoded{keys: append(loneEscapes(text), k)}
}

func (d *decoder) expire(timeout sequenceTimeout) decoded {
	if int(timeout) != d.waits {
		return decoded{}
	}
	keys := loneEscapes(d.partial)
	d.partial = ""
	return decoded{keys: keys}
}

// loneEscapes gives the keys in text that nothing will complete. Half a sequence is none.
func loneEscapes(text string) []tea.KeyMsg {
	var keys []tea.KeyMsg
	for i := 0; i < len(text) && strings.Trim(text, escape) == ""; i++ {
		keys = append(keys, tea.KeyMsg{Type: tea.KeyEsc})
	}
	return keys
}

func (d *decoder) scan(text string) decoded {
	var out decoded
	for text != "" {
		rest, complete := out.take(text)
		if !complete {
			wait, timeout := sequenceWait, sequenceTimeout(d.waits)
			if d.partial = text; text == escape {
				wait = escapeWait
			}
			out.wait = tea.Tick(wait, func(time.Time) tea.Msg { return timeout })
			break
		}
		text = rest
	}
	return out
}

// take reads one key or answer from the start of text.
func (out *decoded) take(text string) (rest string, complete bool) {
	switch {
	case text == escape:
		return "", false
	case strings.HasPrefix(text, escape+"]"):
		answer, rest, ended := strings.Cut(strings.Replace(text[2:], escape+`\`, "\a", 1), "\a")
		if name, isBackground := strings.CutPrefix(answer, "11;"); ended && isBackground {
			if colour := ansi.XParseColor(name); colour != nil {
				r, g, b, _ := colour.RGBA()
				out.background = new(2*r+7*g+b < 5*0xffff)
			}
		}
		return rest, ended
	case strings.HasPrefix(text, escape+"["), strings.HasPrefix(text, escape+"O"):
		end := 3 + strings.IndexFunc(text[2:], func(r rune) bool { return r >= '@' })
		if k, known := splitKeys[text[2:end]]; known {
			out.keys = append(out.keys, tea.KeyMsg{Type: k})
		}
		return text[end:], end > 2
	case strings.HasPrefix(text, escape):
		out.keys = append(out.keys, tea.KeyMsg{Type: tea.KeyEsc})
		return text[1:], true
	}
	for i, r := range text {
		if text[i] == escape[0] {
			return text[i:], true
		}
		if r >= ' ' {
			out.keys = append(out.keys, runeKey(r))
		}
	}
	return "", true
}

// Command panics takes the terminal as the explorer does, and on a key panics in the place that its argument names.
package main

import (
	"fmt"
	"os"

	tea "github.com/charmbracelet/bubbletea"

	_ "bacx/ui/internal/noquery"
	"bacx/ui/internal/terminal"
)

type faulty struct{ pressed bool }

func (f faulty) reach(place string) tea.Msg {
	if f.pressed && place == os.Args[1] {
		panic("planted in " + place)
	}
	return nil
}

func (faulty) Init() tea.Cmd { return nil }

func (f faulty) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	if _, f.pressed = msg.(tea.KeyMsg); !f.pressed {
		return f, nil
	}
	f.reach("update")
	command := func() tea.Msg { return f.reach("command") }
	return f, tea.Batch(command, func() tea.Msg { return nil })
}

func (f faulty) View() string {
	f.reach("view")
	return "press a key"
}

func main() {
	if err := terminal.Run(faulty{}, func() {}); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

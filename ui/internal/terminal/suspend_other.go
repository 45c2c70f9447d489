//go:build !unix

package terminal

import tea "github.com/charmbracelet/bubbletea"

func (*session) suspend() tea.Msg { return CannotSuspend{} }

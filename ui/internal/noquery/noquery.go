// Package noquery keeps Bubble Tea from asking the terminal for its background colour while the program starts.
// A terminal that never answers would stall every command for five seconds. The explorer asks later, without waiting.
//
// Go starts packages in the order of their paths once their imports are ready, so this one runs before Bubble Tea.
package noquery

import "github.com/charmbracelet/lipgloss"

func init() { lipgloss.SetHasDarkBackground(true) }

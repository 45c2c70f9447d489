package terminal

import (
	"os"
	"regexp"

	"github.com/charmbracelet/colorprofile"
	"github.com/muesli/termenv"
)

// Dumb reports whether the terminal is said to obey no escape sequence.
func Dumb() bool { return os.Getenv("TERM") == "dumb" }

// monochrome matches the names of terminals that move the cursor but have no colours.
var monochrome = regexp.MustCompile(`^vt[0-9]+$|-(m|mono)$`)

// Colours tells from the environment how many colours the terminal is to be sent. One of an unknown name gets 16.
func Colours() termenv.Profile {
	if termenv.EnvNoColor() || monochrome.MatchString(os.Getenv("TERM")) {
		return termenv.Ascii
	}
	switch colorprofile.Env(os.Environ()) {
	case colorprofile.TrueColor:
		return termenv.TrueColor
	case colorprofile.ANSI256:
		return termenv.ANSI256
	case colorprofile.ANSI:
		return termenv.ANSI
	default:
		return termenv.Ascii
	}
}

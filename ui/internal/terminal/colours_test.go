//go:build unix

package terminal

import (
	"strings"
	"testing"

	"github.com/muesli/termenv"
)

func TestColours(t *testing.T) {
	for environment, want := range map[string]termenv.Profile{
		"TERM=xterm-256color":                     termenv.ANSI256,
		"TERM=xterm-256color CI=true":             termenv.ANSI256,
		"TERM=xterm-256color COLORTERM=truecolor": termenv.TrueColor,
		"TERM=screen":                             termenv.ANSI256,
		"TERM=screen.xterm-256color":              termenv.ANSI256,
		"TERM=tmux":                               termenv.ANSI256,
		"TERM=foot":                               termenv.TrueColor,
		"TERM=xterm-kitty":                        termenv.TrueColor,
		"TERM=rxvt-unicode":                       termenv.ANSI,
		"TERM=rxvt-unicode-256color":              termenv.ANSI256,
		"TERM=linux":                              termenv.ANSI,
		"TERM=putty":                              termenv.ANSI,
		"TERM=konsole":                            termenv.ANSI,
		"TERM=vt100":                              termenv.Ascii,
		"TERM=xterm-mono":                         termenv.Ascii,
		"TERM=dumb COLORTERM=truecolor":           termenv.Ascii,
		"TERM=":                                   termenv.Ascii,
		"TERM=foot NO_COLOR=yes":                  termenv.Ascii,
		"TERM=foot CLICOLOR=0":                    termenv.Ascii,
	} {
		t.Run(environment, func(t *testing.T) {
			for assignment := range strings.FieldsSeq("NO_COLOR= COLORTERM= CLICOLOR= CLICOLOR_FORCE= WT_SESSION= GOOGLE_CLOUD_SHELL= " + environment) {
				name, value, _ := strings.Cut(assignment, "=")
				t.Setenv(name, value)
			}
			if got := Colours(); got != want {
				t.Errorf("got %s, want %s", got.Name(), want.Name())
			}
		})
	}
}

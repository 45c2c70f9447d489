package ui

import (
	"strings"
	"testing"

	"bacx/model"
)

func TestALongLinearCodeShowsOnlyWhatIsProved(t *testing.T) {
	d := launch(t, 100, 30, startOptions(t, model.Source{}, "golay", "rm:3,7"))
	sees := func(keys string, texts ...string) string {
		for _, r := range keys {
			d.send(keyFor(r))
		}
		d.until(func() bool {
			return d.answered() && (d.context.Progress.Done || strings.Contains(d.View(), texts[0]))
		})
		d.expect(d.View(), texts...)
		return d.View()
	}
	// RM(3,7) has 94488 words at its distance, 16.
	sees("=0.001 0.02\n4", "16  94488", "M 2^64  d 16", "A part", "a part: every cell", "A long linear code, [128,64]")
	sees("1", "lower est.  ≳", "ahb         –", "shell       –")
	d.expectNo(sees("7", "≳", "limit* (lower)", "2^64  16"), "≈")
	sees("5", "the first 65536 words")
	sees(" ", "can be edited")
}

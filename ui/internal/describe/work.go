package describe

import (
	"fmt"
	"strings"

	"bacx/model"
)

// Work tells of work in progress in three parts, to be written one after another: what it is, a bar, and the rest.
func Work(work model.Work) (label, bar, rest string) {
	const width = 12
	if work.Done > 0 {
		filled := int(min(work.Done, 1) * width)
		bar, rest = " "+strings.Repeat("█", filled)+strings.Repeat("░", width-filled), fmt.Sprintf(" %2.0f%%", 100*work.Done)
	}
	if work.Left > 0 {
		rest += ", " + model.FormatDuration(work.Left) + " left"
	}
	return work.Label + "…", bar, rest
}

package ui

import (
	"testing"
	"time"

	"bacx/model"
)

func TestWorkInProgressLeavesTheViewItsKeys(t *testing.T) {
	for _, width := range []int{80, 100, 160} {
		d := drive(t, width, 24, "example5")
		d.typed("5")
		d.context.Progress.Work = []model.Work{{Label: "the exact value along the curve", Done: 0.45, Left: 12 * time.Second}}
		d.expect(d.draw(nil), "hjkl move  space flip", "/ find", "the exact value", "45%, 12 s left  esc stop", "? help  q quit")
	}
}

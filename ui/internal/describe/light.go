package describe

import (
	"fmt"
	"strconv"

	"bacx/compute"
	"bacx/model"
)

// Distance is the minimum distance as far as it is proved: "14", or "21 to 23".
func Distance(l *compute.Light) string {
	if d, proved := l.MinDistance(); proved {
		return strconv.Itoa(d)
	}
	return fmt.Sprintf("%d to %d", l.Least, l.Greatest)
}

// KnownDistance is d from whichever of the two is there, or a sign that nothing is known.
func KnownDistance(table model.Result[*compute.PairTable], light model.Result[*compute.Light]) string {
	switch {
	case table.Known():
		return strconv.Itoa(table.Value.MinDistance())
	case light.Value != nil:
		return Distance(light.Value)
	}
	return Missing(light.State)
}

// LightCells says which cells of the AHB distribution the light words give.
func LightCells(l *compute.Light) string {
	switch {
	case len(l.Cells) > 0:
		return fmt.Sprintf("a part: every cell with d10 + d01 ≤ %d, exact", l.UpTo)
	case l.UpTo > 0:
		return fmt.Sprintf("no pair has d10 + d01 ≤ %d; the cells beyond are not counted", l.UpTo)
	}
	return "no cell is counted"
}

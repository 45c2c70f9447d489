package describe

import (
	"strconv"

	"bacx/model"
	"bacx/ui/internal/canvas"
)

// RankedByBound is said of a ranking that does not rest on exact values.
const RankedByBound = "ranked by an upper bound, not by the true error"

// Ranking is a table of rivals with a heading. An estimate stands in for an exact value that is unavailable.
func Ranking(rivals []model.Rival, columns []model.Quantity, name func(model.Rival) string, digits int) []string {
	rows := [][]string{{"#", "code", "n", "M", "rate", "d"}}
	for _, q := range columns {
		rows[0] = append(rows[0], Label(q))
	}
	for _, r := range rivals {
		rank, distance := "", Missing(r.Table.State)
		if r.Rank > 0 {
			rank = strconv.Itoa(r.Rank)
		}
		if r.Table.Known() {
			distance = strconv.Itoa(r.Table.Value.MinDistance())
		}
		s := r.Subject
		row := []string{rank, name(r), strconv.Itoa(s.Length()), Count(s.Size(), 7), Float(s.Rate(), Digits), distance}
		for _, q := range columns {
			text := Value(r.Point.Values[q], digits)
			if q == model.Exact && r.Estimate.Value.Trials > 0 {
				value, margin := Estimate(r.Estimate.Value)
				text = value + " " + margin
			}
			row = append(row, text)
		}
		rows = append(rows, row)
	}
	return canvas.Align(rows, 1, 4, 6, 7, 8, 9, 10, 11)
}

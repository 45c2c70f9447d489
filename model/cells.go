package model

import (
	"context"

	"bacx/compute"
)

// Cells is what each cell of the AHB distribution means at one channel. The lists run beside the table's cells.
type Cells struct {
	Counts   []compute.Real
	Pairwise []compute.Real // the chance that one rival at that bidistance ties or beats the sent word
	Shares   []compute.Real // of the AHB bound
}

func (p *pass) cells(s *Subject) Result[*Cells] {
	table, ch := p.table(s), p.Channel
	return needAfter(p.jobs, table, jobKey{perRange, "weighing the cells", s, channelKey(ch)},
		func(context.Context, func(*Cells)) (*Cells, error) {
			cells := &Cells{Pairwise: table.Value.Pairwise(ch), Shares: table.Value.CellShares(ch)}
			for _, cell := range table.Value.Cells() {
				cells.Counts = append(cells.Counts, compute.RealOfInt(cell.Count))
			}
			return cells, nil
		})
}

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

// Cells weighs the cells of the code's table at a channel.
func (p *Pass) Cells(s *Subject, ch *compute.Channel) Result[*Cells] {
	table := p.Table(s)
	return needAfter(p, table, about(s, "weighing the cells", channelKey(ch), func(context.Context) (*Cells, error) {
		cells := &Cells{Pairwise: table.Value.Pairwise(ch), Shares: table.Value.CellShares(ch)}
		for _, cell := range table.Value.Cells() {
			cells.Counts = append(cells.Counts, compute.RealOfInt(cell.Count))
		}
		return cells, nil
	}))
}

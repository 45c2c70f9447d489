package presets

import (
	"fmt"

	"bacx/compute/structure"
)

func planFormula(closed *structure.Structure) *plan {
	t := closed.Table
	return &plan{length: t.Length(), size: t.Size(), distance: t.MinDistance(), formula: closed}
}

func unproved(what string) string {
	return "the parameters pass every test that bacx knows, which does not prove that the " + what + " exists"
}

func twoWeightFormula() source {
	return source{
		name: "formula:two-weight", params: "n,k,w1,w2", example: "27,6,12,16", aliases: []string{"two-weight"},
		about: "a two-weight projective code from its parameters alone",
		plan: numbers(4, func(x []int) (*plan, error) {
			closed, err := structure.FromTwoWeight(x[0], x[1], x[2], x[3])
			if err != nil {
				return nil, err
			}
			p := planFormula(closed)
			p.about = twoWeights(fmt.Sprintf("[%d,%d] without its zero word", x[0], x[1]), x[2], x[3])
			p.notes = []string{unproved("code")}
			return p, nil
		}),
	}
}

func designFormula() source {
	return source{
		name: "formula:sbibd", params: "v,k,λ[:cN]", example: "91,10,1:c2",
		about: "the code of a symmetric design from its parameters alone",
		plan: designNumbers(func(d structure.Design) (*plan, error) {
			p, err := planDesign(d)
			if err != nil {
				return nil, err
			}
			p.about = fmt.Sprintf("c%d on any symmetric (%d,%d,%d) design", d.Construction, d.V, d.K, d.Lambda)
			p.notes = append(p.notes, unproved("design"))
			return p, nil
		}),
	}
}

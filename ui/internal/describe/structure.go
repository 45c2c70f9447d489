package describe

import (
	"fmt"
	"strconv"

	"bacx/compute/structure"
	"bacx/model"
	"bacx/ui/internal/canvas"
)

// Passage is a heading with sentences, which may be wrapped, and a table, which may not.
type Passage struct {
	Heading   string
	Sentences []string
	Table     []string
}

var theoremNames = map[structure.Kind]string{
	structure.TwoWeight:   "Two-weight projective code",
	structure.ThreeWeight: "Three-weight projective code",
	structure.SBIBD:       "Symmetric design",
}

// Structure says which theorem applies, with its parameters and its closed form beside the count, or why none does.
func Structure(report *structure.Report) []Passage {
	s := report.Found
	if s == nil {
		passages := []Passage{{Heading: "No structure theorem applies"}}
		for _, miss := range report.Misses {
			passages[0].Sentences = append(passages[0].Sentences, theoremNames[miss.Kind]+": "+miss.Why+".")
		}
		return passages
	}
	var passages []Passage
	switch s.Kind {
	case structure.TwoWeight:
		passages = twoWeight(s.TwoWeight)
	case structure.ThreeWeight:
		passages = threeWeight(s.Scheme)
	case structure.SBIBD:
		passages = design(s.Design)
	}
	passages[0].Heading, passages[0].Sentences = theoremNames[s.Kind], append(passages[0].Sentences, paperTable(s))
	return append(passages, closedForm(s))
}

// Verdict says in a few words whether the closed form equals the count.
func Verdict(s *structure.Structure) string {
	switch agrees, counted := s.Agrees(); {
	case !counted:
		return "closed form only; nothing was counted"
	case agrees:
		return "closed form equals the count"
	}
	return "closed form DIFFERS from the count"
}

func twoWeight(c *structure.TwoWeightCode) []Passage {
	graph := func(g structure.Graph) string { return fmt.Sprintf("(%d,%d,%d,%d)", g.V, g.K, g.Lambda, g.Mu) }
	dimension := fmt.Sprintf("k = %d, from n, w1 and w2", c.K)
	if !c.DimensionFromWeights {
		dimension = fmt.Sprintf("k = %d; the formula from n, w1 and w2 fails", c.K)
	}
	return []Passage{{
		Sentences: []string{fmt.Sprintf("[%d,%d] with weights %d and %d. Joining the words at distance %d gives a strongly regular graph.",
			c.N, c.K, c.W1, c.W2, c.W1)},
		Table: canvas.Align([][]string{
			{"(v,K,λ,μ)", graph(c.Graph)},
			{"complement", graph(c.Complement)},
			{"ρ0, ρ1, ρ2", fmt.Sprintf("%d, %d, %d", c.Rho[0], c.Rho[1], c.Rho[2])},
			{"dimension", dimension},
		}, 0, 1),
	}}
}

func threeWeight(s *structure.Scheme) []Passage {
	numbers := [][]string{{"k", "i", "j=0", "j=1", "j=2", "j=3"}}
	for k, matrix := range s.Intersection {
		for i, row := range matrix {
			cells := []string{"", strconv.Itoa(i)}
			if i == 0 {
				cells[0] = strconv.Itoa(k)
			}
			for _, p := range row {
				cells = append(cells, strconv.FormatInt(p, 10))
			}
			numbers = append(numbers, cells)
		}
	}
	v := s.Valencies
	return []Passage{{
		Sentences: []string{
			fmt.Sprintf("[%d,%d] with weights %d, %d and %d. The dual's distribution matrix has four distinct rows, "+
				"so by Delsarte the distances form an association scheme.", s.N, s.K, s.Weights[0], s.Weights[1], s.Weights[2]),
			fmt.Sprintf("Valencies: %d, %d, %d, %d.", v[0], v[1], v[2], v[3]),
		},
	}, {Heading: "Intersection numbers p(k; i, j)", Table: canvas.Align(numbers)}}
}

var constructions = [...]string{
	1: "the blocks",
	2: "the blocks and their complements",
	3: "the blocks with a new point, and their complements without it",
	4: "the blocks through one point and the complements of the others, less that point",
}

func design(d *structure.Design) []Passage {
	return []Passage{{Sentences: []string{fmt.Sprintf("Construction c%d on a symmetric (%d,%d,%d) design: %s.",
		d.Construction, d.V, d.K, d.Lambda, constructions[d.Construction])}}}
}

func closedForm(s *structure.Structure) Passage {
	passage := Passage{Heading: "AHB distribution: " + Verdict(s)}
	if s.WithZero {
		passage.Sentences = []string{"The paper's table has no zero word; its pairs are added here."}
	}
	rows := [][]string{{"d10", "d01", "closed form"}}
	if _, counted := s.Agrees(); counted {
		rows[0] = append(rows[0], "counted")
	}
	for _, r := range s.Rows {
		row := []string{strconv.Itoa(r.D10), strconv.Itoa(r.D01), r.Closed.String()}
		switch {
		case r.Counted == nil:
		case r.Counted.Cmp(r.Closed) == 0:
			row = append(row, r.Counted.String(), "✓")
		default:
			row = append(row, r.Counted.String(), "✗ differs")
		}
		rows = append(rows, row)
	}
	passage.Table = canvas.Align(rows, 4)
	return passage
}

// Linearity says whether a code is linear.
func Linearity(s *model.Subject) string {
	switch {
	case s.Code == nil:
		return "parameters alone"
	case s.Code.Linear():
		return "linear"
	case s.Code.Basis() != nil:
		return "linear but for its missing zero word"
	}
	return "not linear"
}

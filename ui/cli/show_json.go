package cli

import (
	"fmt"
	"math/big"

	"bacx/compute"
	"bacx/compute/structure"
)

type codeJSON struct {
	Name        string   `json:"name"`
	Length      int      `json:"length"`
	Size        *big.Int `json:"size"`
	MinDistance *int     `json:"min_distance"`
	Linear      bool     `json:"linear"`
	Method      string   `json:"method"`

	Dimension   int              `json:"dimension,omitempty"`
	Rate        number           `json:"rate"`
	ClosestPair []pairedWordJSON `json:"closest_pair"`
	*limitAtJSON
	*lightJSON

	Weights   []weightJSON   `json:"weights"`
	AHB       []cellJSON     `json:"ahb"`
	Structure *structureJSON `json:"structure"`
}

type pairedWordJSON struct {
	Word string `json:"word"`
	Name string `json:"name,omitempty"`
}

type limitAtJSON struct {
	P     number `json:"p"`
	Q     number `json:"q"`
	Limit number `json:"limit"`
}

// lightJSON takes the place of the weights and the cells where the whole table is out of reach.
type lightJSON struct {
	DistanceRange [2]int       `json:"distance_range"`
	UpTo          int          `json:"light_up_to"`
	Weights       []weightJSON `json:"weights_light"`
	Cells         []cellJSON   `json:"ahb_light"`
}

type weightJSON struct {
	Weight int      `json:"weight"`
	Count  *big.Int `json:"count"`
}

type cellJSON struct {
	D10   int      `json:"d10"`
	D01   int      `json:"d01"`
	Count *big.Int `json:"count"`
}

type structureJSON struct {
	Kind         structure.Kind  `json:"kind"`
	Agrees       *bool           `json:"agrees"`
	SRG          []int64         `json:"srg,omitempty"`
	Complement   []int64         `json:"srg_complement,omitempty"`
	Rho          []int64         `json:"rho,omitempty"`
	Valencies    []int64         `json:"valencies,omitempty"`
	Intersection *[4][4][4]int64 `json:"intersection,omitempty"`
	Design       []int           `json:"design,omitempty"`
	Construction string          `json:"construction,omitempty"`
}

func newCodeJSON(c shownCode) codeJSON {
	subject := c.subject
	out := codeJSON{Name: subject.Source.Name, Length: subject.Length(), Size: subject.Size(),
		Linear: subject.Code != nil && subject.Code.Linear(), Method: c.method(), Rate: floatNumber(subject.Rate())}
	if subject.Code != nil {
		out.Dimension = subject.Code.Dimension()
	}
	if pair, known := c.closestPair(); known {
		out.ClosestPair = []pairedWordJSON{
			{pair.Sent.Text(out.Length), c.name(pair.SentIndex)}, {pair.Rival.Text(out.Length), c.name(pair.RivalIndex)}}
	}
	if c.limit.Known() {
		out.limitAtJSON = &limitAtJSON{probabilityNumber(c.channel.P()), probabilityNumber(c.channel.Q()), realNumber(c.limit.Value)}
	}
	if light := c.light.Value; light != nil {
		if d, proved := light.MinDistance(); proved {
			out.MinDistance = &d
		}
		out.lightJSON = &lightJSON{[2]int{light.Least, light.Greatest}, light.UpTo, weightsJSON(light.Weights), cellsJSON(light.Cells)}
		return out
	}
	table := c.table.Value
	out.MinDistance, out.Weights, out.AHB = new(table.MinDistance()), weightsJSON(table.Weights()), cellsJSON(table.Cells())
	if found := c.structure.Value.Found; found != nil {
		out.Structure = newStructureJSON(found)
	}
	return out
}

func weightsJSON(weights []compute.WeightCount) []weightJSON {
	out := make([]weightJSON, len(weights))
	for i, w := range weights {
		out[i] = weightJSON(w)
	}
	return out
}

func cellsJSON(cells []compute.Cell) []cellJSON {
	out := make([]cellJSON, len(cells))
	for i, c := range cells {
		out[i] = cellJSON(c)
	}
	return out
}

func newStructureJSON(found *structure.Structure) *structureJSON {
	to := &structureJSON{Kind: found.Kind}
	if agrees, counted := found.Agrees(); counted {
		to.Agrees = &agrees
	}
	graph := func(g structure.Graph) []int64 { return []int64{g.V, g.K, g.Lambda, g.Mu} }
	switch found.Kind {
	case structure.TwoWeight:
		to.SRG, to.Complement, to.Rho = graph(found.TwoWeight.Graph), graph(found.TwoWeight.Complement), found.TwoWeight.Rho[:]
	case structure.ThreeWeight:
		to.Valencies, to.Intersection = found.Scheme.Valencies[:], &found.Scheme.Intersection
	case structure.SBIBD:
		d := found.Design
		to.Design, to.Construction = []int{d.V, d.K, d.Lambda}, fmt.Sprint("c", d.Construction)
	}
	return to
}

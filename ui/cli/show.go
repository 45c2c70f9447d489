package cli

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"bacx/compute"
	"bacx/compute/structure"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

func (s *session) showCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "show CODE",
		Short: "Give a code's parameters, weights, AHB distribution and structure",
		Example: `  bacx show golay-dual --drop-zero
  bacx show sbibd:7,3,1:c2 --format latex
  bacx show H.txt --as parity-check --json`,
		Args: codes(1, 1),
	}
	form, src := formatFlag(command, asLaTeX), codeFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		subject, err := s.open(src, args[0])
		if err != nil {
			return err
		}
		snapshot, err := s.resolveTable(model.Request{Subject: subject, Structure: *form <= asJSON})
		switch {
		case err != nil:
			return err
		case *form == asCSV:
			return writeCSV(s.out, cellRows(snapshot.Table.Value, "count"))
		case *form == asLaTeX:
			s.print(latexTable(subject, snapshot.Table.Value)...)
		case !snapshot.Structure.Known():
			return fmt.Errorf("%s: %s", args[0], snapshot.Structure.Note)
		case *form == asJSON:
			return jsonEncoder(s.out).Encode(newCodeJSON(snapshot))
		default:
			s.printCode(snapshot)
		}
		return nil
	}
	return command
}

func cellRows(table *compute.PairTable, countHeading string) [][]string {
	rows := [][]string{{"d10", "d01", countHeading}}
	for _, c := range table.Cells() {
		rows = append(rows, []string{strconv.Itoa(c.D10), strconv.Itoa(c.D01), c.Count.String()})
	}
	return rows
}

func (s *session) printCode(snapshot *model.Snapshot) {
	subject, table, report := snapshot.Request.Subject, snapshot.Table.Value, snapshot.Structure.Value
	s.print(subject.Title(), subject.About, "")
	s.print(canvas.Align([][]string{
		{"length n", strconv.Itoa(subject.Length())},
		{"size M", subject.Size().String()},
		{"min distance d", strconv.Itoa(table.MinDistance())},
		{"rate", describe.Float(subject.Rate(), describe.Digits)},
		{"kind", describe.Linearity(subject)},
		{"method", table.Method()},
	}, 0, 1)...)
	weights := [][]string{{"weight", "words"}}
	for _, w := range table.Weights() {
		weights = append(weights, []string{strconv.Itoa(w.Weight), w.Count.String()})
	}
	passages := []describe.Passage{{Heading: "Weight distribution", Table: canvas.Align(weights)}}
	if report.Found == nil { // a closed form comes with the count beside it
		passages = append(passages, describe.Passage{Heading: "AHB distribution, over ordered pairs of distinct words",
			Table: canvas.Align(cellRows(table, "pairs"))})
	}
	passages = append(passages, describe.Structure(report)...)
	passages = append(passages, describe.Passage{Heading: "As a multiset, (d10,d01)^pairs", Sentences: []string{multiset(table)}})
	for _, passage := range passages {
		s.print("", passage.Heading)
		for _, sentence := range passage.Sentences {
			for _, line := range canvas.Plain.Wrap(sentence, 98) {
				s.print("  " + line[0].Text)
			}
		}
		for _, row := range passage.Table {
			s.print("  " + row)
		}
	}
}

// multiset is the paper's notation.
func multiset(table *compute.PairTable) string {
	var members []string
	for _, c := range table.Cells() {
		members = append(members, strings.TrimSuffix(fmt.Sprintf("(%d,%d)^%s", c.D10, c.D01, c.Count), "^1"))
	}
	return "{" + strings.Join(members, ", ") + "}"
}

type codeJSON struct {
	Name        string         `json:"name"`
	Length      int            `json:"length"`
	Size        *big.Int       `json:"size"`
	MinDistance int            `json:"min_distance"`
	Linear      bool           `json:"linear"`
	Method      string         `json:"method"`
	Weights     []weightJSON   `json:"weights"`
	AHB         []cellJSON     `json:"ahb"`
	Structure   *structureJSON `json:"structure"`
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

func newCodeJSON(snapshot *model.Snapshot) codeJSON {
	subject, table := snapshot.Request.Subject, snapshot.Table.Value
	out := codeJSON{Name: subject.Source.Name, Length: subject.Length(), Size: subject.Size(), MinDistance: table.MinDistance(),
		Linear: subject.Code != nil && subject.Code.Linear(), Method: table.Method()}
	for _, w := range table.Weights() {
		out.Weights = append(out.Weights, weightJSON(w))
	}
	for _, c := range table.Cells() {
		out.AHB = append(out.AHB, cellJSON(c))
	}
	found := snapshot.Structure.Value.Found
	if found == nil {
		return out
	}
	out.Structure = &structureJSON{Kind: found.Kind}
	if agrees, counted := found.Agrees(); counted {
		out.Structure.Agrees = &agrees
	}
	graph := func(g structure.Graph) []int64 { return []int64{g.V, g.K, g.Lambda, g.Mu} }
	switch to := out.Structure; found.Kind {
	case structure.TwoWeight:
		to.SRG, to.Complement, to.Rho = graph(found.TwoWeight.Graph), graph(found.TwoWeight.Complement), found.TwoWeight.Rho[:]
	case structure.ThreeWeight:
		to.Valencies, to.Intersection = found.Scheme.Valencies[:], &found.Scheme.Intersection
	case structure.SBIBD:
		d := found.Design
		to.Design, to.Construction = []int{d.V, d.K, d.Lambda}, fmt.Sprint("c", d.Construction)
	}
	return out
}

package model

import (
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"

	"bacx/compute"
)

// await takes snapshots until one is as wanted. The test's deadline ends a wait that never would.
func await(e *Engine, wanted func(*Snapshot) bool) *Snapshot {
	for snapshot := range e.Snapshots() {
		if wanted(snapshot) {
			return snapshot
		}
	}
	return nil
}

func TestASnapshotHoldsOnlyValuesOfItsOwnRequest(t *testing.T) {
	e := Start(t.Context())
	subjects := []*Subject{mustOpen(t, Source{Name: "example5"}), mustOpen(t, Source{Name: "vt:8"})}
	last := make(chan int, 1)
	go func() {
		serial := 0
		for i := range 300 {
			serial = e.Ask(Request{Subject: subjects[i/7%2], Channel: channel("0.1", fmt.Sprint(1+i%40, "/100")), Values: Everything, Table: true})
		}
		last <- serial
	}()
	final := await(e, func(s *Snapshot) bool {
		if got := s.Point.Values[AHB]; got.Known() {
			table, _ := compute.CountPairs(background, s.Request.Subject.Code)
			if want := table.AHBBound(s.Request.Channel); got.Value != want {
				t.Errorf("snapshot %d has %v, want %v", s.Serial, got.Value, want)
			}
		}
		return s.Serial == 300 && s.Done
	})
	if <-last != 300 || !final.Point.Values[Exact].Known() {
		t.Errorf("the last snapshot has %v", final.Point.Values)
	}
}

func TestWhatIsOutOfReachIsExplainedAndTheRestComes(t *testing.T) {
	for name, reason := range map[string]string{
		"sbibd:63,31,15:c2": "2^63 received words", "constant-weight:32,2": "would take about", "formula:sbibd:7,3,1": "no words",
	} {
		s := mustOpen(t, Source{Name: name})
		if strings.HasPrefix(name, "constant") { // many weights make the exact value slow on any machine
			for ones := 3; ones < 30; ones++ {
				s, _ = s.Add(strings.Repeat("1", ones) + strings.Repeat("0", 32-ones))
			}
		}
		got := resolve(t, Request{Subject: s, Channel: channel("0.01", "0.1"), Values: Everything, Precision: 0.1})
		exact, shell := got.Point.Values[Exact], got.Point.Values[Shell]
		if exact.State != Unavailable || !strings.Contains(exact.Note, reason) || !shell.Known() || got.Slow != IsSlow(exact) {
			t.Errorf("%s: exact %v, shell %v", name, exact, shell)
		}
		if e := got.Estimate; e.Known() != (s.Code != nil) || e.Value.Low.Cmp(shell.Value) > 0 {
			t.Errorf("%s: the estimate is %v, and shell %v", name, e, shell)
		}
	}
}

func TestAlsoAnswersBesideTheMainRequest(t *testing.T) {
	e, s := Start(t.Context()), mustOpen(t, Source{Name: "example1-c1"})
	serial := e.Ask(Request{Subject: s, Table: true})
	side, err := e.Also(background, Request{Subject: s, Channel: channel("0.1", "0.15"), Values: Everything})
	if err != nil || side.Point.Values[Exact].Value.Text(4) != "0.2328" {
		t.Fatal(side, err)
	}
	if main := await(e, func(s *Snapshot) bool { return s.Done }); main.Serial != serial || main.Request.Channel != nil {
		t.Errorf("the main snapshot answers %+v", main.Request)
	}
}

func TestCoarseToFineVisitsEachCellOnceAfterItsCoarserOne(t *testing.T) {
	g := grid{columns: 13, rows: 6}
	seen := map[int]bool{}
	for _, i := range g.coarseToFine() {
		x, y := i%g.columns, i/g.columns
		finest := (x | y) & -(x | y)
		if seen[i] || i > 0 && !seen[(y&^finest)*g.columns+x&^finest] {
			t.Fatalf("cell (%d,%d) is out of order", x, y)
		}
		seen[i] = true
	}
	if len(seen) != 13*6 {
		t.Errorf("%d cells were visited", len(seen))
	}
}

// In Figure 2 the symmetric bound jumps above the other where γ = 2, that is where q²(1−q) = p(1−p)².
func TestCrossingOfFigure2(t *testing.T) {
	ch := channel("0.1", "0.15")
	got := resolve(t, Request{Subject: mustOpen(t, Source{Name: "figure2"}), Channel: ch,
		Axis: AxisThrough(ch, false, DefaultStep, 30), Curves: PaperCurves, Crossings: true}).Crossings.Value
	if len(got) != 1 || got[0].Lower != int(Discrepancy) || got[0].Upper != int(Symmetric) {
		t.Fatalf("got %v", got)
	}
	if q := got[0].At.Float64(); math.Abs(q*q*(1-q)-0.081) > 4e-5 {
		t.Errorf("the crossing is at %v", q)
	}
}

func TestRankingChangesWhereTheCrossingSays(t *testing.T) {
	rivals := []*Subject{mustOpen(t, Source{Name: "sbibd:16,6,2:c2"}), mustOpen(t, Source{Name: "rm:1,4"})}
	compare := func(ch *compute.Channel) *Snapshot {
		return resolve(t, Request{Subject: rivals[0], Channel: ch, Values: Everything, Rivals: rivals,
			Axis: AxisThrough(ch, false, DefaultStep, 20), Curves: Everything, Crossings: true})
	}
	first := compare(channel("0.01", "0.05"))
	if first.RankedBy != Exact || len(first.Crossings.Value) != 1 {
		t.Fatalf("ranked by %v, with the crossings %v", first.RankedBy, first.Crossings)
	}
	crossing := first.Crossings.Value[0]
	for offset, best := range map[float64]int{-1e-4: crossing.Upper, 1e-4: crossing.Lower} {
		q := new(big.Rat).SetFloat64(crossing.At.Float64() + offset)
		if got := compare(channel("0.01", q.String())).Rivals[0]; got.Index != best || got.Rank != 1 {
			t.Errorf("at q %s the best code is number %d", q.FloatString(5), got.Index)
		}
	}
}

func TestEqualCodesShareARank(t *testing.T) {
	rivals, err := OpenAll(background, Source{}, nil, "example1")
	if err != nil {
		t.Fatal(err)
	}
	for by, want := range map[Set]string{Discrepancy.Only(): "1 example1-c1 1 example1-c2 ", 0: "1 example1-c2 2 example1-c1 "} {
		got := ""
		for _, r := range resolve(t, Request{Subject: rivals[0], Channel: channel("0.1", "0.15"), Values: Everything, Rivals: rivals, RankBy: by}).Rivals {
			got += fmt.Sprint(r.Rank, " ", r.Subject.Title(), " ")
		}
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

package model

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"math"
	"math/big"
	"os"
	"slices"
	"testing"

	"bacx/compute"
)

var background = context.Background()

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "2604"); err != nil { // the command line can still override it
		panic(err)
	}
	os.Exit(m.Run())
}

func mustOpen(t testing.TB, src Source) *Subject {
	t.Helper()
	s, err := Open(background, src, nil)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func channel(p, q string) *compute.Channel {
	x, _ := new(big.Rat).SetString(p)
	y, _ := new(big.Rat).SetString(q)
	ch, err := compute.NewChannel(x, y)
	if err != nil {
		panic(err)
	}
	return ch
}

func resolve(t testing.TB, r Request) *Snapshot {
	t.Helper()
	snapshot, err := Resolve(background, r, func([]Work) {})
	if err != nil {
		t.Fatal(err)
	}
	return snapshot
}

func wordsOf(s *Subject) []string {
	var words []string
	for w := range s.Code.All() {
		words = append(words, w.Text(s.Length()))
	}
	return words
}

// reference is one code of the files in testdata, which come from an independent evaluation of the paper's
// definitions in exact rational arithmetic.
type reference struct {
	Code     string
	DropZero bool `json:"drop_zero"`
	Length   int
	Size     *big.Int
	Weights  []compute.WeightCount
	AHB      []compute.Cell
	Words    []string
	Points   []struct {
		P, Q   string
		Values map[string]float64
	}
}

func TestReferenceValues(t *testing.T) {
	for _, file := range []string{"testdata/small.json", "testdata/large.json"} {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		var references []reference
		if err := json.Unmarshal(data, &references); err != nil || len(references) == 0 {
			t.Fatal(file, err)
		}
		for _, want := range references {
			t.Run(want.Code, want.check)
		}
	}
}

func (want reference) check(t *testing.T) {
	s := mustOpen(t, Source{Name: want.Code, DropZero: want.DropZero})
	if s.Length() != want.Length || s.Size().Cmp(want.Size) != 0 {
		t.Errorf("n %d and M %d, want %d and %d", s.Length(), s.Size(), want.Length, want.Size)
	}
	r := Request{Subject: s, Table: true, Insist: true}
	for _, point := range want.Points {
		r.Sweep = append(r.Sweep, channel(point.P, point.Q))
	}
	for _, q := range Everything.List() {
		if _, given := want.Points[0].Values[q.Key()]; given {
			r.Values |= q.Only()
		}
	}
	got := resolve(t, r)
	if table := got.Table.Value; fmt.Sprint(table.Weights()) != fmt.Sprint(want.Weights) || fmt.Sprint(table.Cells()) != fmt.Sprint(want.AHB) {
		t.Error("the weights or the AHB distribution differ")
	}
	for i, point := range want.Points {
		for key, expected := range point.Values {
			q := Everything.List()[slices.IndexFunc(Everything.List(), func(q Quantity) bool { return q.Key() == key })]
			if v := got.Sweep[i].Values[q]; !v.Known() || math.Abs(v.Value.Float64()-expected) > 1e-11*expected {
				t.Errorf("%s at p %s, q %s is %v, want %v", key, point.P, point.Q, v, expected)
			}
		}
	}
}

// The expected values were each found by two other methods.
func TestExactValuesOfThePapersLinearCodes(t *testing.T) {
	for _, c := range []struct{ code, p, q, want string }{
		{"golay-dual", "0.001", "0.01", "4.492663e-6"},
		{"golay-dual", "0.01", "0.05", "0.003364896632"},
		{"golay-dual", "0.1", "0.15", "0.305920959056"},
		{"golay-dual", "0.025", "0.325", "0.563111138912"},
		{"two-weight-27", "0.1", "0.15", "0.02731592537"},
	} {
		s := mustOpen(t, Source{Name: c.code, DropZero: true})
		got := resolve(t, Request{Subject: s, Channel: channel(c.p, c.q), Values: Exact.Only()}).Point.Values[Exact]
		if !slices.Contains([]string{got.Value.Text(7), got.Value.Text(10), got.Value.Text(12)}, c.want) {
			t.Errorf("%v: got %v", c, got)
		}
	}
}

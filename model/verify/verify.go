// Package verify recomputes what the paper prints, and sets each result beside the printed one.
package verify

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/compute/structure"
	"bacx/presets"
)

// Check is one number or claim of the paper. For a known misprint, Printed and Computed differ, Note starts with
// "misprint", and OK says that the corrected statement holds.
type Check struct {
	Where, What       string
	Printed, Computed string
	OK                bool
	Note              string
}

// Run makes every check, in the order of the paper. A difference is a check that is not OK, never an error.
func Run(ctx context.Context) ([]Check, error) {
	a := &audit{ctx: ctx, build: presets.Build}
	for _, part := range []func() error{a.examples1To3, a.example4, a.example5, a.twoWeightCode, a.golayDual, a.designs} {
		if err := part(); err != nil {
			return nil, err
		}
	}
	return a.checks, nil
}

// audit collects checks.
type audit struct {
	ctx    context.Context
	build  func(name string) (*presets.Preset, error)
	where  string // the place in the paper that the next checks are about
	checks []Check
}

// subject is a code with its pairs counted.
type subject struct {
	code  *compute.Code
	table *compute.PairTable
}

// open builds a named code, changes it in the given ways, and counts its pairs.
func (a *audit) open(name string, changes ...func(*compute.Code) (*compute.Code, error)) (subject, error) {
	preset, err := a.build(name)
	if err != nil {
		return subject{}, err
	}
	code := preset.Code
	for _, change := range changes {
		if code, err = change(code); err != nil {
			return subject{}, fmt.Errorf("%s: %w", name, err)
		}
	}
	table, err := compute.CountPairs(a.ctx, code)
	return subject{code, table}, err
}

// theorem checks that a theorem applies to the code and gives its counted table. It returns nil if it does not apply.
func (a *audit) theorem(what string, kind structure.Kind, s subject) (*structure.Structure, error) {
	report, err := structure.Recognise(a.ctx, s.code, s.table)
	if err != nil {
		return nil, err
	}
	if report.Found == nil || report.Found.Kind != kind {
		a.same(what, equal, "does not apply")
		return nil, nil
	}
	agrees, _ := report.Found.Agrees()
	a.equalsCount(what, agrees)
	return report.Found, nil
}

const equal = "equals the count"

func (a *audit) equalsCount(what string, agrees bool) {
	if agrees {
		a.same(what, equal, equal)
	} else {
		a.same(what, equal, "differs")
	}
}

func (a *audit) add(what, printed, computed string, ok bool, note string) {
	a.checks = append(a.checks, Check{a.where, what, printed, computed, ok, note})
}

func (a *audit) same(what, printed, computed string) {
	a.add(what, printed, computed, printed == computed, "")
}

func (a *audit) whole(what string, printed, computed int64) {
	a.same(what, fmt.Sprint(printed), fmt.Sprint(computed))
}

// rounded compares to as many significant digits as are printed, and at least four: the paper's 0.101 is 0.1010.
func (a *audit) rounded(what, printed string, computed compute.Real) {
	digits := len(strings.TrimLeft(strings.Replace(printed, ".", "", 1), "0"))
	a.same(what, printed, computed.Text(max(digits, 4)))
}

// signed is rounded for a float, which may be negative.
func (a *audit) signed(what, printed string, computed float64) {
	if computed < 0 {
		a.same(what, printed, fmt.Sprintf("%.4g", computed))
		return
	}
	a.rounded(what, printed, compute.RealOf(computed))
}

// cell is a bidistance (d10, d01).
type cell [2]int

func cellsOf(t *compute.PairTable) map[cell]int64 {
	cells := map[cell]int64{}
	for _, c := range t.Cells() {
		cells[cell{c.D10, c.D01}] = c.Count.Int64()
	}
	return cells
}

// distribution compares every cell that is non-zero in print or in the count.
func (a *audit) distribution(of string, printed map[cell]int64, counted *compute.PairTable) {
	computed := cellsOf(counted)
	either := maps.Clone(computed)
	maps.Copy(either, printed)
	for _, c := range slices.SortedFunc(maps.Keys(either), func(x, y cell) int { return slices.Compare(x[:], y[:]) }) {
		a.whole(fmt.Sprintf("A(%d,%d)%s", c[0], c[1], of), printed[c], computed[c])
	}
}

// weightCount is A_j.
func (s subject) weightCount(j int) int64 {
	for _, w := range s.table.Weights() {
		if w.Weight == j {
			return w.Count.Int64()
		}
	}
	return 0
}

package presets

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"bacx/compute"
	"bacx/compute/structure"
	"bacx/presets/internal/design"
)

var longest = flag.Int("longest", 130, "set closed forms beside counts for every family member up to this length")

// checkTheorem wants the theorem to apply and to equal the count, with and without the zero word.
func checkTheorem(t *testing.T, name string, kind structure.Kind) {
	t.Helper()
	if !Known(name) {
		t.Fatalf("there is no family for %s", name)
	}
	if p, err := planOf(name); err != nil || p.length > *longest {
		return // the callers run past the ends of each range
	}
	if got := checkPlan(t, name); got != kind {
		t.Errorf("%s: the structure is %q, want %q", name, got, kind)
	}
	code, err := mustBuild(t, name).Code.DropZero()
	if err != nil {
		t.Fatal(err)
	}
	if found := checkClosedForm(t, name, code, mustCount(t, code)); found == nil || found.Kind != kind || found.WithZero {
		t.Errorf("%s without zero: got %+v", name, found)
	}
}

func TestEveryFewWeightCodeEqualsItsClosedForm(t *testing.T) {
	for a := range maxDegree + 2 {
		checkTheorem(t, fmt.Sprint("elliptic-quadric:", a), structure.TwoWeight)
		checkTheorem(t, fmt.Sprint("hyperbolic-quadric:", a), structure.TwoWeight)
		checkTheorem(t, fmt.Sprint("parabolic-quadric:", a), structure.ThreeWeight)
		checkTheorem(t, fmt.Sprint("kasami:", a), structure.ThreeWeight)
		checkTheorem(t, fmt.Sprint("bch-dual:", 2*a+1), structure.ThreeWeight)
		for b := range 33 {
			checkTheorem(t, fmt.Sprintf("subspace-complement:%d,%d", a, b), structure.TwoWeight)
			checkTheorem(t, fmt.Sprintf("spread:%d,%d", a, b), structure.TwoWeight)
		}
	}
}

// The formula: name is asked too, since Recognise may read a small code by another theorem.
func TestEveryDesignEqualsItsClosedForm(t *testing.T) {
	for v := 3; v <= *longest && v < compute.MaxLength; v++ {
		for _, r := range design.On(v) {
			if v > 12 && r.K-r.Lambda == 1 { // single points or their complements, which are alike for every v
				continue
			}
			for construction := 1; construction <= 4; construction++ {
				name := fmt.Sprintf("sbibd:%d,%d,%d:c%d", v, r.K, r.Lambda, construction)
				code := mustBuild(t, name).Code
				counted := mustCount(t, code)
				if got, want := mustBuild(t, "formula:"+name).Formula.Table.Pairs(), counted.Pairs(); fmt.Sprint(got) != fmt.Sprint(want) {
					t.Errorf("%s: the closed form is %v and the count %v", name, got, want)
				}
				if checkClosedForm(t, name, code, counted) == nil {
					t.Errorf("%s is not recognised from its words", name)
				}
			}
		}
	}
}

// A design that can be built must never be called impossible.
func TestEveryBuiltInDesignIsFoundByItsParameters(t *testing.T) {
	for v := 2; v < compute.MaxLength; v++ {
		for _, r := range design.On(v) {
			if p, err := planOf(fmt.Sprintf("sbibd:%d,%d,%d:c3", v, r.K, r.Lambda)); err != nil || p.length != v+1 {
				t.Errorf("%s (%d,%d,%d): %v", r.Name, v, r.K, r.Lambda, err)
			}
		}
	}
}

func TestImpossibleDesignsAreToldFromThoseNotBuiltIn(t *testing.T) {
	for verdict, list := range map[string]string{
		"is impossible": "8,3,1 22,7,2 29,8,2 34,12,4 43,7,1 46,10,2 53,13,3 67,12,2 92,14,2 111,11,1 211,15,1 931,31,1",
		// The first six exist; whether the planes of orders 12 and 26 do is open.
		"is not built in": "25,9,3 31,10,3 36,15,6 45,12,3 56,11,2 79,13,2 157,13,1 703,27,1",
	} {
		for params := range strings.FieldsSeq(list) {
			_, err := Build("sbibd:" + params)
			if err == nil || !strings.Contains(err.Error(), verdict) {
				t.Fatalf("%s: got %v, want %q", params, err, verdict)
			}
			if _, err := Build("formula:sbibd:" + params); (err != nil) != (verdict == "is impossible") {
				t.Errorf("%s %s, but formula: gives %v", params, verdict, err)
			}
			_, near, _ := strings.Cut(err.Error(), "near it are ")
			for name := range strings.SplitSeq(near, ", ") {
				if _, err := planOf(name); err != nil {
					t.Errorf("%s: the near design %q: %v", params, name, err)
				}
			}
		}
	}
}

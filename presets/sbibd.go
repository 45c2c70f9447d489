package presets

import (
	"fmt"
	"strings"

	"bacx/compute"
	"bacx/compute/structure"
	"bacx/presets/internal/design"
)

// withConstruction makes the plan of a family whose names may end in :c1 to :c4.
func withConstruction(planFor func(params string, construction int) (*plan, error)) func(string) (*plan, error) {
	return func(params string) (*plan, error) {
		rest, digits, given := strings.Cut(strings.ToLower(params), ":c")
		if !given {
			return planFor(params, 1)
		}
		construction, err := integers(digits)
		if err != nil || len(construction) != 1 {
			return nil, errForm
		}
		return planFor(rest, construction[0])
	}
}

// designNumbers makes the plan of a family that takes v,k,λ[:cN].
func designNumbers(planFor func(d structure.Design) (*plan, error)) func(string) (*plan, error) {
	return withConstruction(func(params string, construction int) (*plan, error) {
		return numbers(3, func(x []int) (*plan, error) {
			return planFor(structure.Design{V: x[0], K: x[1], Lambda: x[2], Construction: construction})
		})(params)
	})
}

// planDesign plans the code of a design, all but how to build it.
func planDesign(d structure.Design) (*plan, error) {
	closed, err := structure.FromDesign(d.V, d.K, d.Lambda, d.Construction)
	if err != nil {
		return nil, err
	}
	p := planFormula(closed)
	if d.V < 2*d.K {
		p.notes = []string{"the paper asks for v ≥ 2k; its table holds for this design all the same"}
	}
	return p, nil
}

// onBlocks turns a plan from planDesign into that of a real code.
func (p *plan) onBlocks(name string, blocks func() *compute.Matrix) *plan {
	construction := p.formula.Design.Construction
	p.about = name + [...]string{": blocks", " and complements", ", one point more", ", one point less"}[construction-1]
	p.build = func() (*compute.Code, error) { return structure.Construct(blocks(), construction) }
	p.formula = nil
	return p
}

func sbibd() source {
	return source{
		name: "sbibd", params: "v,k,λ[:cN]", example: "7,3,1:c2", about: "a built-in symmetric design, in construction c1 to c4",
		aliases: []string{"design", "bibd"},
		plan: designNumbers(func(d structure.Design) (*plan, error) {
			p, err := planDesign(d)
			if err != nil {
				if _, hopeless := structure.FromDesign(d.V, d.K, d.Lambda, 1); hopeless == nil {
					return nil, err // the fault is in the construction, which another design would not mend
				}
				return nil, fmt.Errorf("%w; %s", err, nearDesigns(d))
			}
			recipe, ok := design.Find(d.V, d.K, d.Lambda)
			if !ok {
				return nil, fmt.Errorf("this design may exist, but is not built in; formula:sbibd:%d,%d,%d:c%d gives its bounds; %s",
					d.V, d.K, d.Lambda, d.Construction, nearDesigns(d))
			}
			return p.onBlocks(recipe.Name, recipe.Blocks), nil
		}),
	}
}

func nearDesigns(d structure.Design) string {
	var names []string
	for _, r := range design.Near(d.V, d.K, compute.MaxLength-1) {
		names = append(names, fmt.Sprintf("sbibd:%d,%d,%d", r.V, r.K, r.Lambda))
	}
	return "near it are " + strings.Join(names, ", ")
}

func diffset() source {
	return source{
		name: "diffset", params: "v:a,b,…[:cN]", example: "13:0,1,3,9:c3", about: "the design of your own difference set modulo v",
		aliases: []string{"difference-set"},
		plan:    withConstruction(planDifferenceSet),
	}
}

func planDifferenceSet(params string, construction int) (*plan, error) {
	modulus, list, _ := strings.Cut(params, ":")
	members, err := integers(list)
	if err != nil {
		return nil, err
	}
	return numbers(1, func(x []int) (*plan, error) {
		v := x[0]
		if err := within("v", v, 2, compute.MaxLength+1); err != nil {
			return nil, err
		}
		for i, member := range members {
			members[i] = (member%v + v) % v
		}
		lambda, err := design.CyclicLambda(v, members)
		if err != nil {
			return nil, err
		}
		p, err := planDesign(structure.Design{V: v, K: len(members), Lambda: lambda, Construction: construction})
		if err != nil {
			return nil, err
		}
		name := fmt.Sprintf("cyclic (%d,%d,%d) design", v, len(members), lambda)
		return p.onBlocks(name, func() *compute.Matrix { return design.Cyclic(v, members) }), nil
	})(modulus)
}

// Package presets builds codes from their names: the paper's examples, classical families, codes from symmetric
// designs, and closed forms from parameters alone. Every code is constructed from its definition when it is asked for.
package presets

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/compute/structure"
)

// Preset is what a name stands for: a code, or for a formula: name, a closed form with no words behind it.
type Preset struct {
	Name, About string
	Code        *compute.Code        // nil for formula:
	Formula     *structure.Structure // formula: only
	Notes       []string
}

// Family is a form of name that takes parameters.
type Family struct{ Pattern, Example, About string }

// source is a fixed name or a family.
type source struct {
	name    string
	params  string   // as the pattern shows them; empty for a fixed name
	example string   // parameters that work
	about   string   // of the whole family
	aliases []string // what else people call it, for suggestions
	// plan checks the text after the name and its colon. It is quick and takes no memory to speak of.
	plan func(params string) (*plan, error)
}

// plan describes a code that has not been built yet.
type plan struct {
	about    string
	length   int
	size     *big.Int
	distance int // a lower bound for some BCH codes, none of which the catalogue lists
	notes    []string
	build    func() (*compute.Code, error) // nil if formula is set
	formula  *structure.Structure
}

func sources() []source {
	return slices.Concat(paperCodes(), golayCodes(), []source{
		sbibd(), diffset(),
		hamming(), simplex(), reedMuller(), bch(), repetition(), evenWeight(),
		ellipticQuadric(), hyperbolicQuadric(), subspaceComplement(), spread(),
		parabolicQuadric(), bchDual(), kasami(),
		nordstromRobinson(), varshamovTenengolts(), berger(), constantWeight(), mhd4(),
		twoWeightFormula(), designFormula(),
	})
}

func fixed(name string, p plan, aliases ...string) source {
	return source{name: name, aliases: aliases, plan: func(string) (*plan, error) { return &p, nil }}
}

func (s source) isFamily() bool { return s.params != "" }

func (s source) pattern() string { return s.name + ":" + s.params }

// sample is a name of this source that builds.
func (s source) sample() string { return strings.TrimSuffix(s.name+":"+s.example, ":") }

// head is the text before the first colon.
func head(name string) string {
	first, _, _ := strings.Cut(name, ":")
	return first
}

// Known reports whether the name is a fixed one, or is that of a family up to its first colon. [Build] may still
// refuse its parameters.
func Known(name string) bool {
	return slices.ContainsFunc(sources(), func(s source) bool {
		return s.name == name || s.isFamily() && head(s.name) == head(name)
	})
}

// Build constructs what the name stands for. An error is one line, and comes before any real work is done.
func Build(name string) (*Preset, error) {
	p, err := planOf(name)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", brief(name), err)
	}
	preset := &Preset{Name: name, About: p.about, Formula: p.formula, Notes: p.notes}
	if p.formula == nil {
		if preset.Code, err = p.build(); err != nil {
			return nil, fmt.Errorf("%s: %w", brief(name), err)
		}
	}
	return preset, nil
}

func planOf(name string) (*plan, error) {
	var forms []string
	for _, s := range sources() {
		params, hasParams := strings.CutPrefix(name, s.name+":")
		switch {
		case !s.isFamily() && name == s.name:
			return s.plan("")
		case s.isFamily() && hasParams:
			p, err := s.plan(params)
			if errors.Is(err, errForm) {
				return nil, fmt.Errorf("write %s", s.form())
			}
			return p, err
		case s.isFamily() && head(s.name) == head(name):
			forms = append(forms, s.form())
		}
	}
	if forms == nil {
		return nil, errUnknown
	}
	return nil, fmt.Errorf("write %s", strings.Join(forms, ", or "))
}

func (s source) form() string { return s.pattern() + ", as in " + s.sample() }

// brief fits what the user typed on one line of a message.
func brief(name string) string {
	quoted := fmt.Sprintf("%.48q", name)
	if len([]rune(name)) > 48 {
		return quoted[1:len(quoted)-1] + "…"
	}
	return quoted[1 : len(quoted)-1]
}

// Families lists the forms of name that take parameters.
func Families() []Family {
	var families []Family
	for _, s := range sources() {
		if s.isFamily() {
			families = append(families, Family{s.pattern(), s.sample(), s.about})
		}
	}
	return families
}

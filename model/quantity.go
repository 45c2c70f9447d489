package model

import (
	"context"

	"bacx/compute"
)

// Quantity is a bound on the error probability, or the probability itself.
type Quantity int

// The quantities, in the order in which they are listed.
const (
	AHB Quantity = iota
	Discrepancy
	Symmetric
	Shell
	Exact
	ExactTiesBroken
	numQuantities
)

var quantities = [numQuantities]struct{ key, label, about string }{
	AHB:             {"ahb", "ahb", "the paper's union bound, from the AHB distribution"},
	Discrepancy:     {"discrepancy", "discrepancy", "the Cotardo–Ravagnani bound from δ"},
	Symmetric:       {"symmetric", "symmetric", "the Cotardo–Ravagnani bound from δ̂"},
	Shell:           {"shell", "shell", "bacx's own bound, not the paper's; never above those three"},
	Exact:           {"exact", "exact", "the error probability of maximum-likelihood decoding; a tie fails"},
	ExactTiesBroken: {"exact_ties_broken", "ties broken", "the same, for a decoder that picks one of the tied words"},
}

// Key is the quantity's name in JSON, in CSV and on the command line.
func (q Quantity) Key() string { return quantities[q].key }

// Label is its name on the screen.
func (q Quantity) Label() string { return quantities[q].label }

// About says what it means, in one line.
func (q Quantity) About() string { return quantities[q].about }

// Set is a set of quantities. Its zero value is empty, and | and &^ work on it.
type Set uint

// Sets in common use.
const (
	PaperBounds Set = 1<<AHB | 1<<Discrepancy | 1<<Symmetric
	PaperCurves Set = PaperBounds | 1<<Exact
	Everything  Set = 1<<numQuantities - 1
)

// Only is the set of q alone.
func (q Quantity) Only() Set { return 1 << q }

// Has reports whether q is in the set.
func (s Set) Has(q Quantity) bool { return s&q.Only() != 0 }

// List gives the members in order.
func (s Set) List() []Quantity {
	var list []Quantity
	for q := range numQuantities {
		if s.Has(q) {
			list = append(list, q)
		}
	}
	return list
}

// stage computes the quantities that come together. The stages run apart, so that a slow one holds up no other.
type stage struct {
	label        string
	gives        Set
	needsDecoder bool // and not the table
	// evaluate returns the values in the order of gives.List.
	evaluate func(ctx context.Context, with tools, ch *compute.Channel) ([]Value, error)
}

// tools is what is computed once for a code. A stage is given the one that it needs.
type tools struct {
	table   *compute.PairTable
	decoder *compute.Decoder
}

var stages = []*stage{
	{label: "the paper's bounds", gives: PaperBounds, evaluate: paperBounds},
	{label: "the shell bound", gives: Shell.Only(), evaluate: shellBound},
	{label: "the exact value", gives: Exact.Only() | ExactTiesBroken.Only(), needsDecoder: true, evaluate: exactValues},
}

func paperBounds(_ context.Context, with tools, ch *compute.Channel) ([]Value, error) {
	t := with.table
	return []Value{known(t.AHBBound(ch)), known(t.DiscrepancyBound(ch)), known(t.SymmetricBound(ch))}, nil
}

func shellBound(ctx context.Context, with tools, ch *compute.Channel) ([]Value, error) {
	bound, cutShort, err := with.table.ShellBound(ctx, ch)
	value := known(bound)
	if cutShort {
		value.Note = "cut short on this large table; still an upper bound"
	}
	return []Value{value}, err
}

func exactValues(ctx context.Context, with tools, ch *compute.Channel) ([]Value, error) {
	exact, err := with.decoder.ErrorProbability(ctx, ch)
	return []Value{known(exact.TiesFail), known(exact.TiesBroken)}, err
}

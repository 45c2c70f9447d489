package model

import (
	"context"

	"bacx/compute"
)

// The error probability of maximum-likelihood decoding, under two rules for a tie.
var (
	ExactMeasure = &Measure{Key: "exact", Label: "exact", Kind: TrueError, method: exactValues, place: 0,
		About:   "the error probability of maximum-likelihood decoding; a tie fails",
		Formula: "1/M·Σ W(y|x), over the x and y where another word is as likely as x"}
	TiesBrokenMeasure = &Measure{Key: "exact_ties_broken", Label: "ties broken", Kind: TrueError, method: exactValues, place: 1,
		About:   "the same, for a decoder that picks one of the tied words",
		Formula: "1 − 1/M·Σ_y max_x W(y|x)"}
)

var exactValues = &method{label: "the exact value", prepare: func(p *Pass, s *Subject, b budget) Result[evaluator] {
	if s.Code == nil {
		return unavailable[evaluator](Inapplicable, noWords)
	}
	plan := Need(p, about(s, "planning the exact value", "", func(context.Context) (compute.ExactPlan, error) {
		return compute.PlanExact(s.Code)
	}))
	if !plan.Known() {
		return waitingOn[evaluator](plan)
	}
	if refusal, refused := b.tooSlow(plan.Value.Setup, plan.Value.Each); refused {
		return refusal
	}
	return Need(p, about(s, "preparing the exact value", "", func(ctx context.Context) (evaluator, error) {
		decoder, err := compute.NewDecoder(ctx, s.Code)
		return func(ctx context.Context, ch *compute.Channel) ([]Value, error) {
			exact, err := decoder.ErrorProbability(ctx, ch)
			return []Value{known(exact.TiesFail), known(exact.TiesBroken)}, err
		}, err
	}))
}}

package model

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bacx/compute"
)

func compared(t testing.TB, c Comparison, names ...string) Ranking {
	t.Helper()
	for _, name := range names {
		c.Codes = append(c.Codes, mustOpen(t, Source{Name: name}))
	}
	r, err := Await(background, func(p *Pass) Ranking { return p.Compare(c) }, nil)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func (r Ranking) summary() string {
	text := r.By.Key
	for _, s := range r.Standings {
		text += fmt.Sprint(", ", s.Rank, " ", s.Subject.Title())
	}
	return text
}

func TestTheRankingDoesNotDependOnTheAxis(t *testing.T) {
	ch := channel("0.01", "0.1")
	// The exact value of a few long words is quick at one channel, and slow along a wide curve.
	var words []string
	for i := range 5 {
		var word []byte
		for column := range 44 {
			word = append(word, byte('0'+(column%15+1)>>i&1))
		}
		words = append(words, string(word))
	}
	slow := strings.Join(words, ",")
	plan, err := compute.PlanExact(mustOpen(t, Source{Name: slow}).Code)
	if err != nil {
		t.Fatal(err)
	}
	for samples, drawnBy := range map[int]*Measure{2: ExactMeasure, int(patience/plan.Each) + 1: ShellMeasure} {
		got := compared(t, Comparison{Channel: ch, Axis: AxisThrough(ch, false, DefaultStep, samples)}, "example1-c1", slow)
		if got.By != ExactMeasure || got.Standings[0].Index != 1 || got.DrawnBy != drawnBy {
			t.Errorf("with %d samples: %s, drawn by %s", samples, got.summary(), got.DrawnBy.Key)
		}
	}
}

func TestAnEstimateTakesItsPlaceAmongExactValues(t *testing.T) {
	got := compared(t, Comparison{Channel: channel("0.001", "0.01"), By: ExactMeasure, Precision: 0.2}, "hamming:3", "sbibd:63,31,15:c2", "formula:sbibd:7,3,1")
	if want := "exact, 1 sbibd:63,31,15:c2, 2 formula:sbibd:7,3,1, 3 hamming:3"; got.summary() != want {
		t.Errorf("got %s, want %s", got.summary(), want)
	}
}

// Whatever the codes' bounds are, no code stands below one whose error is surely greater.
func TestARankingNeverContradictsWhatItShows(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var standings []Standing
		for range rapid.IntRange(2, MaxRivals).Draw(t, "codes") {
			exact := rapid.Float64Range(0.001, 0.1).Draw(t, "exact")
			s := Standing{Values: Values{ExactMeasure: known(compute.RealOf(exact)),
				FloorMeasure: known(compute.RealOf(exact / rapid.Float64Range(1, 3).Draw(t, "floor"))),
				ShellMeasure: known(compute.RealOf(exact * rapid.Float64Range(1, 3).Draw(t, "shell")))}}
			if rapid.Bool().Draw(t, "out of reach") {
				s.Values[ExactMeasure] = unavailable[compute.Real](OutOfReach, "")
				s.Estimate.Value = compute.Estimate{Value: compute.RealOf(exact), Low: compute.RealOf(exact * 0.9), High: compute.RealOf(exact * 1.1), Trials: 1}
			}
			standings = append(standings, s)
		}
		rank(standings, truest(standings))
		for i, below := range standings {
			for _, above := range standings[:i] {
				if order(below.score(ExactMeasure).high, above.score(ExactMeasure).low) < 0 {
					t.Fatalf("%v stands above %v", above.Values, below.Values)
				}
			}
		}
	})
}

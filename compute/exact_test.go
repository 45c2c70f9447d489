package compute

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// Past the oracle's reach the two methods, which share no step, check each other across block edges.
func TestExactMethodsAgree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n, size := rapid.IntRange(8, 19).Draw(t, "n"), rapid.IntRange(3, 6).Draw(t, "size")
		code, ch := seededCode(rapid.Uint64().Draw(t, "seed"), n, size), drawChannel(t, true)
		profiles, _ := planProfiles(code, varyingColumns(code))
		kinds, _ := planKinds(code)
		got, want := exactBy(t, profiles, ch), exactBy(t, kinds, ch)
		wantNear(t, "exact", got.TiesFail, want.TiesFail)
		wantNear(t, "ties broken", got.TiesBroken, want.TiesBroken)
	})
}

// The whole space corrects nothing, and has every weight and the largest blocks.
func TestExactOfTheWholeSpace(t *testing.T) {
	const n = 16
	identity := NewMatrix(n)
	for i := range n {
		identity.Add(nil).Set(i)
	}
	code, err := FromGenerator(identity)
	if err != nil {
		t.Fatal(err)
	}
	wantRat(t, "exact", exactOf(t, code, channelAt("0.1", "0.3")).TiesFail, oneMinus(ratPow(rat("0.8"), n)))
}

func TestConstantColumnsChangeNothing(t *testing.T) {
	code, ch := seededCode(3, 12, 40), channelAt("0.05", "0.2")
	var padded []string
	for w := range code.All() {
		padded = append(padded, strings.Repeat("10", 30)+w.Text(12)+"111")
	}
	wantNear(t, "exact", exactOf(t, codeOfWords(padded...), ch).TiesFail, exactOf(t, code, ch).TiesFail)
}

func TestLongCodeWithFewWords(t *testing.T) {
	for _, code := range []*Code{seededCode(1, 1024, 3), seededCode(1, 64, 4)} {
		ch := channelAt("0.2", "0.3")
		exact, table := exactOf(t, code, ch).TiesFail, tableOf(t, code)
		wantAtMost(t, "exact ≤ shell", exact, shellOfTable(t, table, ch))
		wantAtMost(t, "ahb ≤ rivals × exact", table.AHBBound(ch), exact.Mul(RealOf(float64(code.Size().Int64()-1))))
	}
}

func TestExactOutOfReach(t *testing.T) {
	var reason OutOfReach
	if _, err := NewDecoder(background, seededCode(1, 40, 100)); !errors.As(err, &reason) || !strings.Contains(err.Error(), "2^40") {
		t.Fatalf("error = %v", err)
	}
}

func TestExactStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(background)
	if _, err := NewDecoder(WithProgress(ctx, func(float64) { cancel() }), seededCode(1, 32, 100)); !errors.Is(err, context.Canceled) {
		t.Fatalf("error = %v", err)
	}
}

func BenchmarkExact(b *testing.B) {
	for _, c := range [][2]int{{22, 25}, {24, 1000}, {24, 500000}, {28, 200}, {1024, 3}, {64, 4}, {160, 4}, {48, 5}, {36, 7}} {
		b.Run(fmt.Sprintf("n=%d,M=%d", c[0], c[1]), func(b *testing.B) {
			code, ch := seededCode(1, c[0], c[1]), channelAt("0.1", "0.15")
			plan, _ := PlanExact(code)
			for b.Loop() {
				exactOf(b, code, ch)
			}
			b.ReportMetric(float64(plan.Setup+plan.Each), "estimated-ns")
		})
	}
}

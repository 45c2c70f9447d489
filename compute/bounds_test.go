package compute

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

var background = context.Background()

func codeOfWords(words ...string) *Code {
	rows := NewMatrix(len(words[0]))
	for _, text := range words {
		row := rows.Add(nil)
		for i := range text {
			if text[i] == '1' {
				row.Set(i)
			}
		}
	}
	code, err := FromWords(rows)
	if err != nil {
		panic(err)
	}
	return code
}

func seededCode(seed uint64, n, size int) *Code {
	random, words := rand.New(rand.NewPCG(seed, 0)), make([]string, size)
	for i := range words {
		text := make([]byte, n)
		for k := range text {
			text[k] = '0' + byte(random.IntN(2))
		}
		words[i] = string(text)
	}
	return codeOfWords(words...)
}

func shellOfTable(t rapid.TB, table *PairTable, ch *Channel) Real {
	t.Helper()
	value, cutShort, err := table.ShellBound(background, ch)
	if err != nil || cutShort {
		t.Fatalf("shell bound: cut short %v, error %v", cutShort, err)
	}
	return value
}

func TestValuesEqualTheDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c, ch := drawToy(t, 7, 7), drawChannel(t, false)
		o, table := newOracle(c, ch), tableOf(t, c.code())
		ahb, shell, tiesFail, tiesBroken := o.decode()
		wantRat(t, "ahb", table.AHBBound(ch), ahb)
		wantRat(t, "discrepancy", table.DiscrepancyBound(ch), o.lemma(false))
		wantRat(t, "symmetric", table.SymmetricBound(ch), o.lemma(true))
		wantRat(t, "shell", shellOfTable(t, table, ch), shell)
		profiles, _ := planProfiles(c.code(), varyingColumns(c.code()))
		kinds, _ := planKinds(c.code())
		for _, plan := range []ExactPlan{profiles, kinds} {
			exact := exactBy(t, plan, ch)
			wantRat(t, "exact by "+plan.Method, exact.TiesFail, tiesFail)
			wantRat(t, "ties broken by "+plan.Method, exact.TiesBroken, tiesBroken)
		}
	})
}

func TestShellLiesBetweenExactAndEachBound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		code, ch := drawToy(t, 14, 60).code(), drawChannel(t, true)
		table, exact := tableOf(t, code), exactOf(t, code, ch)
		shell := shellOfTable(t, table, ch)
		short, _, err := tableOf(t, code).shellBound(background, ch, rapid.IntRange(0, 5000).Draw(t, "budget"))
		if err != nil {
			t.Fatal(err)
		}
		wantAtMost(t, "ties broken ≤ exact", exact.TiesBroken, exact.TiesFail)
		wantAtMost(t, "exact ≤ shell", exact.TiesFail, shell)
		wantAtMost(t, "shell ≤ shell cut short", shell, short)
		wantAtMost(t, "shell ≤ ahb", short, table.AHBBound(ch))
		wantAtMost(t, "shell ≤ discrepancy", short, table.DiscrepancyBound(ch))
		wantAtMost(t, "shell ≤ symmetric", short, table.SymmetricBound(ch))
	})
}

func TestShellSaysWhenItIsCutShort(t *testing.T) {
	_, cutShort, err := tableOf(t, seededCode(1, 20, 30)).shellBound(background, channelAt("0.1", "0.2"), 10)
	if !cutShort || err != nil {
		t.Fatalf("cut short %v, error %v", cutShort, err)
	}
}

func TestEdgesAreLimitsFromAbove(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		code := drawToy(t, 9, 12).code()
		table := tableOf(t, code)
		values := func(ch *Channel) []Real {
			exact := exactOf(t, code, ch)
			return []Real{table.AHBBound(ch), table.DiscrepancyBound(ch), table.SymmetricBound(ch),
				shellOfTable(t, table, ch), exact.TiesFail, exact.TiesBroken}
		}
		edge := append(values(channelAt("0", "0.3")), values(channelAt("0.2", "0"))...)
		for i, near := range append(values(channelAt("1e-60", "0.3")), values(channelAt("0.2", "1e-60"))...) {
			if math.Abs(edge[i].Float64()-near.Float64()) > 1e-13 {
				t.Fatalf("value %d is %v at the edge and %v beside it", i, edge[i], near)
			}
		}
	})
}

// With two words there is one rival, so the union bound is exact, and a binomial tail in rationals checks it.
func TestTinyValuesKeepTheirDigits(t *testing.T) {
	const n = 1023
	code, ch := codeOfWords(strings.Repeat("0", n), strings.Repeat("1", n)), channelAt("1e-3", "1e-3")
	tail := new(big.Int)
	for k := int64(n/2 + 1); k <= n; k++ {
		term := new(big.Int).Exp(big.NewInt(999), big.NewInt(n-k), nil)
		tail.Add(tail, term.Mul(term, new(big.Int).Binomial(n, k)))
	}
	want, table := product(new(big.Rat).SetInt(tail), ratPow(rat("1e-3"), n)), tableOf(t, code)
	wantRat(t, "ahb", table.AHBBound(ch), want)
	wantRat(t, "discrepancy", table.DiscrepancyBound(ch), want)
	wantRat(t, "shell", shellOfTable(t, table, ch), want)
	wantRat(t, "exact", exactOf(t, code, ch).TiesFail, want)
	if text := table.AHBBound(ch).Text(4); !strings.HasSuffix(text, "e-1230") {
		t.Errorf("printed as %s", text)
	}
}

func TestMinimumDiscrepancies(t *testing.T) {
	table := tableOf(t, codeOfWords("111000", "011100", "110000"))
	ch := channelAt("0.1", "0.15")
	wantFloat(t, "δ", table.MinDiscrepancy(ch), 1)
	wantFloat(t, "δ̂", table.MinSymmetricDiscrepancy(ch), 3-2*math.Log(0.1/0.85)/math.Log(0.15/0.9))
	wantFloat(t, "δ on the Z-channel", table.MinDiscrepancy(channelAt("0", "0.1")), 1)
	wantFloat(t, "δ̂ on the Z-channel", table.MinSymmetricDiscrepancy(channelAt("0", "0.1")), math.Inf(-1))
}

func ExamplePairTable_AHBBound() {
	words := NewMatrix(6)
	for _, support := range [][]int{{0, 1, 2}, {1, 2, 3}, {0, 1}} {
		word := words.Add(nil)
		for _, i := range support {
			word.Set(i)
		}
	}
	code, _ := FromWords(words)
	table, _ := CountPairs(context.Background(), code)
	ch, _ := NewChannel(big.NewRat(1, 10), big.NewRat(15, 100))
	fmt.Println(table.AHBBound(ch).Text(4), table.DiscrepancyBound(ch).Text(4))
	// Output: 0.2683 0.5435
}

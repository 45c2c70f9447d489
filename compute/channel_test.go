package compute

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestThresholdIsTheLeastIntegerThatTies(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ch := drawChannel(t, false)
		u, v := rapid.IntRange(-300, 300).Draw(t, "u"), rapid.IntRange(-300, 300).Draw(t, "v")
		o, m := newOracle(toy{}, ch), ch.Threshold(u, v)
		if o.sign(m-u, m-v) < 0 || o.sign(m-1-u, m-1-v) >= 0 {
			t.Fatalf("t(%d,%d) = %d", u, v, m)
		}
		if n := max(u-v, v-u, 1); ch.gamma.coarse(n).threshold(u, v) != m {
			t.Fatalf("the stand-in for length %d moves t(%d,%d)", n, u, v)
		}
	})
}

func TestThresholdOnTheDiagonal(t *testing.T) {
	for p := 1; p < 50; p++ {
		for q := p; q < 50; q++ {
			ch := channelAt(fmt.Sprint(p, "/100"), fmt.Sprint(q, "/100"))
			for d := 1; d <= 8; d++ {
				if got := ch.Threshold(d, d); got != d {
					t.Fatalf("t(%d,%d) = %d at p %d%%, q %d%%", d, d, got, p, q)
				}
			}
		}
	}
}

func TestGamma(t *testing.T) {
	for _, c := range []struct {
		p, q string
		want float64
	}{{"0.2", "0.2", 1}, {"1/7", "3/7", 2}, {"0.025", "0.325", 3}, {"0", "0.1", math.Inf(1)}, {"0.1", "0", 0}} {
		if got := channelAt(c.p, c.q).Gamma(); got != c.want {
			t.Errorf("γ(%s, %s) = %v, want exactly %v", c.p, c.q, got, c.want)
		}
	}
	if got := channelAt("0", "0").Gamma(); !math.IsNaN(got) {
		t.Errorf("γ(0, 0) = %v", got)
	}
	wantFloat(t, "γ far below a float64", channelAt("1e-900", "1e-400").Gamma(), 2.25)
	// As p + q → 1, γ → (1−p)/(1−q).
	wantFloat(t, "γ at the far edge", channelAt("0.29", "0.70999999999999999999").Gamma(), 0.71/0.29)
	wantFloat(t, "γ within 1e-400 of that edge", channelAt("0.29", "0.70"+strings.Repeat("9", 398)).Gamma(), 0.71/0.29)
	// To first order in q − p, γ − 1 is (q − p)·(1/p − 1/(1−p)) / ln((1−p)/p).
	wantFloat(t, "γ − 1", channelAt("0.1", "0.10000000000000000001").discrepancy(1, -1), 1e-20*(10-1/0.9)/math.Log(9))
}

func TestChannelDomain(t *testing.T) {
	for _, c := range [][2]string{{"-0.1", "0.2"}, {"0.1", "-0.2"}, {"0.5", "0.5"}, {"0", "1"}} {
		if _, err := NewChannel(rat(c[0]), rat(c[1])); err == nil {
			t.Errorf("p %s, q %s accepted", c[0], c[1])
		}
	}
}

// The oracle is the closed form of the capacity.
func TestCapacity(t *testing.T) {
	entropy := func(x float64) float64 {
		if x == 0 {
			return 0
		}
		return -x*math.Log2(x) - (1-x)*math.Log2(1-x)
	}
	for _, c := range [][2]float64{{0, 0}, {0, 0.5}, {0.5, 0}, {0.11, 0.11}, {0.04, 0.1}, {0.6, 0.3}} {
		p, q := c[0], c[1]
		want := (p*entropy(q)-(1-q)*entropy(p))/(1-p-q) + math.Log2(1+math.Exp2((entropy(p)-entropy(q))/(1-p-q)))
		wantFloat(t, fmt.Sprint("capacity at ", c), channelAt(fmt.Sprint(p), fmt.Sprint(q)).Capacity(), want)
	}
	wantFloat(t, "capacity of a nearly useless channel", channelAt("0.4999999995", "0.4999999995").Capacity(), 1e-18/2/math.Ln2)
}

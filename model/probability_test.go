package model

import (
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestParseProbability(t *testing.T) {
	for _, text := range []string{"0.05", ".05", "5e-2", "5E-02", "5%", "5 %", "1/20", " 1 / 20 ", "0,05", "0.5/10", "+0.050"} {
		if x, err := ParseProbability(text); err != nil || x.Cmp(big.NewRat(1, 20)) != 0 {
			t.Errorf("%q gives %v, %v", text, x, err)
		}
	}
	for text, cause := range map[string]string{
		"": "not a probability", "abc": "not a probability", "0x1p-3": "not a probability", "NaN": "not a probability",
		"1/2/3": "not a probability", "0.1.2": "not a probability", "1/2%": "not a probability", "e-3": "not a probability",
		"-0.1": "negative", "1": "not below 1", "100%": "not below 1", "1/0": "zero",
		"1e-1001": "exponent", "1e-99999999999999999999": "exponent", "0." + strings.Repeat("1", 51): "50 digits",
	} {
		if _, err := ParseProbability(text); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q gives %v, want %q", text, err, cause)
		}
	}
}

func TestFormatProbabilityReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		bottom := rapid.Int64Range(1, 1000).Draw(t, "bottom")
		x := big.NewRat(rapid.Int64Range(0, bottom-1).Draw(t, "top"), bottom)
		x.Mul(x, powerOfTen(-rapid.IntRange(0, 30).Draw(t, "shift")))
		if back, err := ParseProbability(FormatProbability(x)); err != nil || back.Cmp(x) != 0 {
			t.Fatalf("%v is written %s, which reads as %v, %v", x, FormatProbability(x), back, err)
		}
	})
}

func TestParseSweep(t *testing.T) {
	for text, want := range map[string]string{
		"0.2": "0.2", "0.1:0.13": "0.1 0.11 0.12 0.13", "0.1:0.3:0.1": "0.1 0.2 0.3", "0.3:0.1:0.1": "0.3 0.2 0.1",
		"0:0.25:10%": "0 0.1 0.2 0.25", "0.1:0.1:0.1": "0.1", "0:2/7:1/7": "0 1/7 2/7", "0:2e-9:1e-9": "0 1e-9 2e-9",
	} {
		points, err := ParseSweep(text)
		var got []string
		for _, x := range points {
			got = append(got, FormatProbability(x))
		}
		if err != nil || strings.Join(got, " ") != want {
			t.Errorf("%s gives %v, %v", text, got, err)
		}
	}
	for text, cause := range map[string]string{"0:0.4:0": "step of 0", "0:0.4:1e-900": "limit", "0:1:2:3": "FROM:TO:STEP", "0::0.1": "not a"} {
		if _, err := ParseSweep(text); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q gives %v, want %q", text, err, cause)
		}
	}
}

func FuzzParseSweep(f *testing.F) {
	for _, seed := range []string{"0.1:0.49:0.01", "5%", "1/20", "0,05:5e-1"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		points, _ := ParseSweep(text)
		for _, x := range points {
			if x.Sign() < 0 || x.Cmp(big.NewRat(1, 1)) >= 0 {
				t.Fatalf("%q gives %v", text, x)
			}
		}
	})
}

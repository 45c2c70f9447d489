package compute_test

import (
	"encoding/json"
	"math"
	"math/big"
	"os"
	"testing"

	"bacx/compute"
)

func channel(tb testing.TB, p, q string) *compute.Channel {
	tb.Helper()
	up, _ := new(big.Rat).SetString(p)
	down, _ := new(big.Rat).SetString(q)
	ch, err := compute.NewChannel(up, down)
	if err != nil {
		tb.Fatal(err)
	}
	return ch
}

func counted(tb testing.TB, code *compute.Code) *compute.PairTable {
	tb.Helper()
	table, err := compute.CountPairs(tb.Context(), code)
	if err != nil {
		tb.Fatal(err)
	}
	return table
}

// The reference was computed independently, in exact fractions.
func TestFloorsMatchTheReference(t *testing.T) {
	var cases []struct {
		Code     string
		DropZero bool `json:"drop_zero"`
		Points   []struct {
			P, Q  string
			Floor compute.Real
		}
	}
	data, err := os.ReadFile("testdata/floor.json")
	if err == nil {
		err = json.Unmarshal(data, &cases)
	}
	if err != nil || len(cases) == 0 {
		t.Fatal(err)
	}
	for _, c := range cases {
		code := presetCode(t, c.Code)
		if c.DropZero {
			if code, err = code.DropZero(); err != nil {
				t.Fatal(err)
			}
		}
		table := counted(t, code)
		for _, at := range c.Points {
			if got, err := table.Floor(t.Context(), channel(t, at.P, at.Q)); err != nil || !got.Near(at.Floor) {
				t.Errorf("%s at %s, %s: the floor is %v, %v; want %v", c.Code, at.P, at.Q, got, err, at.Floor)
			}
		}
	}
}

// A perfect code fills every weight exactly, which is where floats would cancel. It fails when two bits flip.
func TestFloorOfAPerfectCodeAtTinyNoise(t *testing.T) {
	got, err := counted(t, presetCode(t, "hamming:7")).Floor(t.Context(), channel(t, "1e-400", "1e-400"))
	if err != nil || math.Abs(got.Log10()+800-math.Log10(127*126/2)) > 1e-11 {
		t.Errorf("the floor is %v, %v", got, err)
	}
}

// The goal is 16 ms on the Golay dual.
func BenchmarkFloor(b *testing.B) {
	for _, name := range []string{"golay-dual", "bch:63,45", "hamming:8"} {
		b.Run(name, func(b *testing.B) {
			table, ch := counted(b, presetCode(b, name)), channel(b, "0.01", "0.05")
			for b.Loop() {
				if _, err := table.Floor(b.Context(), ch); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

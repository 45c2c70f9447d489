package main

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

func showArgs(code string, more ...string) []string {
	return append([]string{"show", code, "--json"}, more...)
}

// The sweep has 40 points, and the exact baseline takes one of them.
const sweepP, sweepQs, baselineQ = "0.1", "0.1:0.49:0.01", "0.15"

func sweepArgs(code string) []string {
	return []string{"sweep", code, "-p", sweepP, "-q", sweepQs, "--only", "exact", "--format", "csv"}
}

// shown is the part of bacx show's output that is checked.
type shown struct {
	Length      int
	Size        *big.Int
	Method      string
	MinDistance int `json:"min_distance"`
	LightUpTo   int `json:"light_up_to"`
	AHB         []struct {
		D10, D01 int
		Count    *big.Int
	}
}

func readShown(output []byte) (shown, error) {
	var s shown
	err := json.Unmarshal(output, &s)
	return s, err
}

// cells writes the distribution as the pairs baseline does.
func (s shown) cells() string {
	var text strings.Builder
	for _, cell := range s.AHB {
		fmt.Fprintln(&text, cell.D10, cell.D01, cell.Count)
	}
	return text.String()
}

// distances writes the number of ordered pairs at each distance from 0 to n: the sums along the antidiagonals.
func (s shown) distances() []string {
	sums := make([]big.Int, s.Length+1)
	sums[0].Set(s.Size)
	for _, cell := range s.AHB {
		sum := &sums[cell.D10+cell.D01]
		sum.Add(sum, cell.Count)
	}
	texts := make([]string, len(sums))
	for d := range sums {
		texts[d] = sums[d].String()
	}
	return texts
}

// checkSweep compares the exact value of a sweep at baselineQ with what the baseline printed.
func checkSweep(sweep, baseline []byte) error {
	want, err := strconv.ParseFloat(string(bytes.TrimSpace(baseline)), 64)
	if err != nil {
		return err
	}
	rows, err := csv.NewReader(bytes.NewReader(sweep)).ReadAll()
	if err != nil {
		return err
	}
	for _, point := range rows {
		q, exact := slices.Index(rows[0], "q"), slices.Index(rows[0], "exact")
		if q < 0 || exact < 0 || point[q] != baselineQ {
			continue
		}
		if got, err := strconv.ParseFloat(point[exact], 64); err != nil || math.Abs(got-want) > 1e-9*want {
			return fmt.Errorf("bacx gives %q at q = %s, and the baseline %v", point[exact], baselineQ, want)
		}
		return nil
	}
	return fmt.Errorf("the sweep has no exact value at q = %s", baselineQ)
}

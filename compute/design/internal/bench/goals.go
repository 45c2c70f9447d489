package main

import (
	"cmp"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

func line(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

func head(cells ...string) {
	fmt.Println()
	line(cells...)
	line(slices.Repeat([]string{"---"}, len(cells))...)
}

func number(text string) float64 {
	x, _ := strconv.ParseFloat(text, 64) // a cell that is no number misses its goal
	return x
}

func (b *bench) verdict(met bool) string {
	if !met {
		b.missed++
		return "MISSED"
	}
	return "met"
}

// span writes the first and the last of some values, or one if they read the same.
func span(format string, first, last float64) string {
	return strings.Join(slices.Compact([]string{fmt.Sprintf(format, first), fmt.Sprintf(format, last)}), " to ")
}

// byValue runs a row of n, M, p and q, checks the values, and sorts the best first.
func (b *bench) byValue(seconds int, row []string, by string) ([]found, error) {
	all, err := b.design(seconds, "-n", row[0], "-M", row[1], "-p", row[2], "-q", row[3], "--by", by)
	for _, f := range all {
		value, err := b.evaluate(strings.Join(f.Words, "\n"), by, row[2], row[3])
		if err != nil {
			return nil, err
		}
		if math.Abs(value/f.Value-1) > 1e-9 || strconv.Itoa(len(f.Words)) != row[1] || !obeys(f.Words, row[0], nil) {
			return nil, fmt.Errorf("%v: %d words of value %g, which were said to have %g", row, len(f.Words), value, f.Value)
		}
	}
	slices.SortStableFunc(all, func(f, g found) int { return cmp.Compare(f.Value, g.Value) })
	return all, err
}

func (b *bench) leastError(rows [][]string) error {
	head("n", "M", "p", "q", "by", "target", "found in 10 s", "of the target", "limit", "goal", "CPU", "method of the best")
	for _, row := range rows {
		all, err := b.byValue(10, row, row[4])
		if err != nil {
			return err
		}
		best, worst, target := all[0], all[len(all)-1].Value, number(row[5])
		rounded := number(fmt.Sprintf("%.4e", worst)) // as the targets are
		line(append(row[:6:6], span("%.5g", best.Value, worst), span("%.3f", best.Value/target, worst/target), row[6],
			b.verdict(rounded <= target), fmt.Sprintf("%.1f s", best.took.Seconds()), best.Method)...)
	}
	return nil
}

func (b *bench) mostWords(rows [][]string) error {
	head("n", "rules", "target", "best known", "found in 8 s", "goal", "CPU", "method of the best")
	for _, row := range rows {
		rules := strings.Fields(row[1])
		all, err := b.design(8, append([]string{"-n", row[0]}, rules...)...)
		if err != nil {
			return err
		}
		for _, f := range all {
			if !obeys(f.Words, row[0], rules) {
				return fmt.Errorf("%v: the words break a rule", row)
			}
		}
		slices.SortStableFunc(all, func(f, g found) int { return len(f.Words) - len(g.Words) })
		least, best := float64(len(all[0].Words)), all[len(all)-1]
		sizes := span("%.0f", least, float64(len(best.Words)))
		if best.Largest {
			sizes += ", proved"
		}
		slowest := slices.MaxFunc(all, func(f, g found) int { return cmp.Compare(f.took, g.took) }).took
		line(append(row, sizes, b.verdict(least >= number(row[2])), fmt.Sprintf("%.1f s", slowest.Seconds()), best.Method)...)
	}
	return nil
}

// obeys checks words as text, and so shares nothing with the search.
func obeys(words []string, length string, flags []string) bool {
	rules := map[string]int{"--distance": 1}
	for pair := range slices.Chunk(flags, 2) {
		rules[pair[0]] = int(number(pair[1]))
	}
	for i, x := range words {
		if weight, ruled := rules["--weight"]; strconv.Itoa(len(x)) != length || ruled && strings.Count(x, "1") != weight {
			return false
		}
		for _, z := range words[:i] {
			d10, d01 := 0, 0
			for at := range len(x) {
				if x[at] > z[at] {
					d10++
				} else if x[at] < z[at] {
					d01++
				}
			}
			if d10+d01 < rules["--distance"] || max(d10, d01) <= rules["--asymmetric"] {
				return false
			}
		}
	}
	return true
}

func (b *bench) annealing(rows [][]string) error {
	if b.anneal == "" || len(rows) == 0 {
		fmt.Println("\nThe comparison with plain annealing needs -anneal, and a row.")
		return nil
	}
	head("n", "M", "p", "q", "annealing, 30 s", "found in 2 s", "ratio", "goal", "CPU", "method of the best")
	var ratios []float64
	for _, row := range rows {
		plain, err := b.annealed(row)
		if err != nil {
			return err
		}
		all, err := b.byValue(2, row, "exact_ties_broken")
		if err != nil {
			return err
		}
		best, worst := all[0], all[len(all)-1].Value
		ratios = append(ratios, worst/plain)
		line(append(row, fmt.Sprintf("%.5g", plain), span("%.5g", best.Value, worst), span("%.3f", best.Value/plain, worst/plain),
			b.verdict(worst <= 1.01*plain), fmt.Sprintf("%.1f s", best.took.Seconds()), best.Method)...)
	}
	slices.Sort(ratios)
	median := (ratios[len(ratios)/2] + ratios[(len(ratios)-1)/2]) / 2
	fmt.Printf("\nThe median ratio, by the worst seed of each row, is %.3f: %s.\n", median, b.verdict(median < 1))
	return nil
}

// annealed is the value that the plain annealer reaches.
func (b *bench) annealed(row []string) (float64, error) {
	path := filepath.Join(b.keep, strings.Join(row, "-")+".txt")
	words, err := os.ReadFile(path)
	if err != nil {
		if words, _, err = run("", b.anneal, append(slices.Clone(row), "30", "1")...); err == nil {
			err = os.WriteFile(path, words, 0o600)
		}
	}
	if err != nil {
		return 0, err
	}
	return b.evaluate(string(words), "exact_ties_broken", row[2], row[3])
}

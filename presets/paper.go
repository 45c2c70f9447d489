package presets

import (
	"math/big"

	"bacx/compute"
	"bacx/presets/internal/field"
)

func paperCodes() []source {
	return []source{
		example("example1-c1", "Examples 1 to 3: the code that decodes worse", 6, 1, 0b111000, 0b011100, 0b110000),
		example("example1-c2", "Examples 1 to 3: same weights and δ, decodes better", 6, 1, 0b111000, 0b000111, 0b110000),
		example("example4-c1", "Example 4, Figure 1: the two older bounds differ", 5, 3, 0b01011, 0b11000, 0b10111),
		example("example4-c2", "Example 4, Figure 2: three nested words", 4, 2, 0b1111, 0b1001, 0b0000),
		example("example5", "Example 5, Figures 3 and 4: no bound always wins", 4, 1, 0b1110, 0b0111, 0b1100),
		fixed("two-weight-27", plan{
			about: "Example 6: the [27,6] code with weights 12 and 16", length: 27, size: twoTo(6), distance: 12,
			build: traceCode27,
		}),
	}
}

func example(name, about string, length, distance int, numerals ...uint64) source {
	return fixed(name, plan{
		about: about, length: length, size: big.NewInt(int64(len(numerals))), distance: distance,
		build: func() (*compute.Code, error) {
			words := compute.NewMatrix(length)
			for _, x := range numerals {
				addNumeral(words, x)
			}
			return compute.FromWords(words)
		},
	})
}

// traceCode27 has a word (Tr(βd))_d for each β in GF(64), where d runs over the non-zero elements whose ninth power
// has trace 0 from GF(8) to GF(2).
func traceCode27() (*compute.Code, error) {
	f := field.New(64)
	var defining []int
	for d := 63; d > 0; d-- {
		if f.Trace(f.Pow(d, 9), 8, 2) == 0 {
			defining = append(defining, d)
		}
	}
	rows := compute.NewMatrix(len(defining))
	for i := range 6 {
		addRow(rows, func(at int) bool { return f.Trace(f.Mul(f.Exp(i), defining[at]), 64, 2) == 1 })
	}
	return compute.FromGenerator(rows)
}

// Figure is one of the paper's plots of the bounds against q. The probabilities are decimals, so they stay exact.
type Figure struct{ Name, About, Code, P, QFrom, QTo string }

// Figures lists the paper's four figures.
func Figures() []Figure {
	return []Figure{
		{"figure1", "Figure 1: C1 of Example 4 at p = 0.1", "example4-c1", "0.1", "0.1", "0.49"},
		{"figure2", "Figure 2: C2 of Example 4 at p = 0.1", "example4-c2", "0.1", "0.1", "0.49"},
		{"figure3", "Figure 3: Example 5 at p = 0.1, a good channel", "example5", "0.1", "0.1", "0.49"},
		// The paper draws this one from 0.1 too, but reads it only where q ≥ p.
		{"figure4", "Figure 4: Example 5 at p = 0.4, a bad channel", "example5", "0.4", "0.4", "0.49"},
	}
}

//go:build !purego

package simd

// Processors with AVX-512 run the loops of AVX2: the rows are too short to gain from wider vectors.
func assemblyDecodings() []*Decoding {
	if len(assemblyPaths()) == 0 {
		return nil
	}
	return []*Decoding{&decodingAVX2}
}

var decodingAVX2 = Decoding{
	FanOut: func(to, from []float64, fans []Fan, moves []Move, adds bool) {
		if adds {
			fanAddAVX2(&to[0], &from[0], &fans[0].factors[0], len(fans), &moves[0].To, len(moves))
		} else {
			fanSetAVX2(&to[0], &from[0], &fans[0].factors[0], len(fans), &moves[0].To, len(moves))
		}
	},
	Contest: func(e *Ending, rounds *[EndingBits]Round, weighs bool) {
		if weighs {
			contestWeighingAVX2(&e.Merit[0], &rounds[0].Merits[0][0], Tied)
		} else {
			contestAVX2(&e.Merit[0], &rounds[0].Merits[0][0], Tied)
		}
	},
	Award: func(to []float64, a *Awards) {
		awardAVX2(&to[0], &a.Chances[0][0], &a.Parts[0], &a.Calls[0], &a.Rows[0])
	},
}

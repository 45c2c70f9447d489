package presets

import (
	"math/big"

	"bacx/compute"
)

func golayCodes() []source {
	return []source{
		fixed("golay-dual", plan{
			about: "Example 7: the [23,11] code with weights 8, 12 and 16", length: 23, size: twoTo(11), distance: 8,
			build: func() (*compute.Code, error) { return compute.FromParityCheck(golayRows()) },
		}, "dual-golay"),
		fixed("golay", plan{
			about: "the perfect [23,12] Golay code", length: 23, size: twoTo(12), distance: 7,
			build: func() (*compute.Code, error) { return compute.FromGenerator(golayRows()) },
		}, "golay23"),
		fixed("golay24", plan{
			about: "the extended [24,12] Golay code", length: 24, size: twoTo(12), distance: 8,
			build: golay24,
		}, "extended-golay"),
	}
}

// golayRows spans the quadratic-residue code of length 23: the shifts of the word that marks the non-zero squares.
func golayRows() *compute.Matrix {
	rows := compute.NewMatrix(23)
	for shift := range 23 {
		row := rows.Add(nil)
		for x := 1; x <= 11; x++ {
			row.Set((x*x + shift) % 23)
		}
	}
	return rows
}

func golay24() (*compute.Code, error) {
	code, err := compute.FromGenerator(golayRows())
	if err != nil {
		return nil, err
	}
	return code.Extend()
}

func nordstromRobinson() source {
	return fixed("nordstrom-robinson", plan{
		about: "twice the words of any linear code with its n and d", length: 16, size: big.NewInt(256), distance: 6,
		build: nordstromRobinsonCode,
	}, "nr")
}

// nordstromRobinsonCode takes the words of the extended Golay code that miss a fixed word of weight 8, or meet it in
// its first position and one other, and deletes those eight positions.
func nordstromRobinsonCode() (*compute.Code, error) {
	golay, err := golay24()
	if err != nil {
		return nil, err
	}
	var inside, outside []int
	for octad := range golay.All() {
		if octad.Weight() == 8 {
			inside, outside = splitPositions(octad, 24)
			break
		}
	}
	words := compute.NewMatrix(len(outside))
	for w := range golay.All() {
		met := 0
		for _, at := range inside {
			if w.Bit(at) {
				met++
			}
		}
		if met == 0 || met == 2 && w.Bit(inside[0]) {
			addRow(words, func(at int) bool { return w.Bit(outside[at]) })
		}
	}
	return compute.FromWords(words)
}

func splitPositions(w compute.Word, n int) (ones, zeros []int) {
	for at := range n {
		if w.Bit(at) {
			ones = append(ones, at)
		} else {
			zeros = append(zeros, at)
		}
	}
	return ones, zeros
}

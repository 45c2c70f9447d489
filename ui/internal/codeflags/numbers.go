package codeflags

import (
	"errors"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"bacx/compute"
)

var powerOfTwo = regexp.MustCompile(`^2(?:\^|\*\*)(\d{1,6})([+-]\d+)?$`)

// ParseSize reads a number of words: 140, 2^45, or 2^45-1 as bacx writes it.
func ParseSize(text string) (*big.Int, error) {
	size, ok := new(big.Int).SetString(text, 10)
	if parts := powerOfTwo.FindStringSubmatch(text); parts != nil {
		bits, _ := strconv.Atoi(parts[1])
		size, ok = new(big.Int).Lsh(big.NewInt(1), uint(bits)), true
		if offset, given := new(big.Int).SetString(parts[2], 10); given {
			size.Add(size, offset)
		}
	}
	if !ok || size.Sign() <= 0 {
		return nil, errors.New("use a whole number from 1 up, such as 140 or 2^45")
	}
	return size, nil
}

// ParseWeights reads W or LO:HI.
func ParseWeights(text string) (*compute.WeightRange, error) {
	from, to, isRange := strings.Cut(text, ":")
	if !isRange {
		to = from
	}
	least, badLeast := strconv.Atoi(from)
	most, badMost := strconv.Atoi(to)
	if badLeast != nil || badMost != nil || least < 0 || most < least {
		return nil, errors.New("use a weight such as 4, or a rising range such as 3:5")
	}
	return &compute.WeightRange{Least: least, Most: most}, nil
}

package presets

import (
	"errors"
	"fmt"
	"math/big"
	"strconv"
	"strings"
)

var (
	errUnknown = errors.New("no built-in code has this name")
	errForm    = errors.New("the parameters do not fit the pattern") // Build shows the pattern in its place
)

// integers reads a list that commas separate.
func integers(text string) ([]int, error) {
	var list []int
	for part := range strings.SplitSeq(text, ",") {
		x, err := strconv.ParseInt(strings.TrimSpace(part), 10, 32)
		if errors.Is(err, strconv.ErrRange) {
			return nil, fmt.Errorf("%s is far past the limits", brief(strings.TrimSpace(part)))
		}
		if err != nil {
			return nil, errForm
		}
		list = append(list, int(x))
	}
	return list, nil
}

// numbers makes the plan of a family that takes count integers.
func numbers(count int, planFor func(x []int) (*plan, error)) func(string) (*plan, error) {
	return func(params string) (*plan, error) {
		list, err := integers(params)
		if err != nil {
			return nil, err
		}
		if len(list) != count {
			return nil, errForm
		}
		return planFor(list)
	}
}

// ranged makes the plan of a family that takes one integer.
func ranged(name string, low, high int, planFor func(x int) *plan) func(string) (*plan, error) {
	return stepped(name, low, high, 1, planFor)
}

// stepped is ranged for a step of 1 or 2.
func stepped(name string, low, high, step int, planFor func(x int) *plan) func(string) (*plan, error) {
	return numbers(1, func(x []int) (*plan, error) {
		if err := within(name, x[0], low, high); err != nil {
			return nil, err
		}
		if (x[0]-low)%step != 0 {
			return nil, fmt.Errorf("%s is %d; it must be %s", name, x[0], [2]string{"even", "odd"}[low%2])
		}
		return planFor(x[0]), nil
	})
}

func within(name string, x, low, high int) error {
	if x < low || x > high {
		return fmt.Errorf("%s is %d; it must be from %d to %d", name, x, low, high)
	}
	return nil
}

// maxDegree is the largest m for which 2^m positions fit in a word.
const maxDegree = 10

func twoTo(k int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(k)) }

func choose(n, k int) *big.Int { return new(big.Int).Binomial(int64(n), int64(k)) }

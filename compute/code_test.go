package compute

import (
	"math/bits"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func sortedWords(c *Code) []uint {
	var words []uint
	for w := range c.All() {
		words = append(words, uint(w[0]))
	}
	slices.Sort(words)
	return words
}

func closedUnderSum(words []uint) bool {
	for _, x := range words {
		for _, y := range words {
			if !slices.Contains(words, x^y) {
				return false
			}
		}
	}
	return true
}

func TestChangesEqualTheirDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		code := drawToy(t, 6, 5).code()
		if rapid.Bool().Draw(t, "span") {
			code = spanOf(code)
		}
		for range 3 {
			words, n := sortedWords(code), code.n
			if code.Linear() != closedUnderSum(words) || code.HasZero() != (words[0] == 0) || code.Size().Int64() != int64(len(words)) {
				t.Fatalf("%b: linear %v, zero %v, size %v", words, code.Linear(), code.HasZero(), code.Size())
			}
			var want []uint
			var err error
			switch rapid.SampledFrom([]string{"dual", "extend", "complement", "drop zero"}).Draw(t, "change") {
			case "dual":
				for y := range uint(1) << n {
					odd := func(x uint) bool { return bits.OnesCount(x&y)%2 == 1 }
					if closedUnderSum(append(words, 0)) && !slices.ContainsFunc(words, odd) {
						want = append(want, y)
					}
				}
				code, err = code.Dual()
			case "extend":
				for _, x := range words {
					want = append(want, x|uint(bits.OnesCount(x)%2)<<n)
				}
				code, err = code.Extend()
			case "complement":
				for _, x := range words {
					want = append(want, x^(1<<n-1))
				}
				code, err = code.Complement()
			default:
				want = slices.DeleteFunc(words, func(x uint) bool { return x == 0 })
				code, err = code.DropZero()
			}
			if (err != nil) != (len(want) < 2) {
				t.Fatalf("error %v, want the words %b", err, want)
			}
			if err != nil {
				return
			}
			if slices.Sort(want); !slices.Equal(sortedWords(code), want) {
				t.Fatalf("words %b, want %b", sortedWords(code), want)
			}
		}
	})
}

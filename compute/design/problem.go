package design

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"math/bits"
	"slices"

	"bacx/compute"
	"bacx/compute/design/internal/reshape"
	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
)

// Check fails at once for a problem that is ill formed, past the limits, or ruled out by a simple bound.
// The error of one past the limits is a [compute.OutOfReach].
func (p Problem) Check() error {
	_, _, err := p.checked()
	return err
}

func (p Problem) checked() (rules *rule.Rules, kept []uint64, err error) {
	if err := p.checkNumbers(); err != nil {
		return nil, nil, err
	}
	n, weights := p.Length, compute.WeightRange{Most: p.Length}
	if p.Rules.Weights != nil {
		weights = *p.Rules.Weights
	}
	if weights.Least > n {
		return nil, nil, fmt.Errorf("no word of %d bits has %d ones", n, weights.Least)
	}
	if weights.Least < 0 || weights.Least > weights.Most {
		return nil, nil, fmt.Errorf("no word of %d bits has a weight from %d to %d", n, weights.Least, weights.Most)
	}
	rules = rule.New(n, weights.Least, min(weights.Most, n), min(p.Rules.Distance, n+1), min(p.Rules.Asymmetric, n))
	switch most := rules.Most(); {
	case most.Size < 2:
		return nil, nil, fmt.Errorf("no two words of %d bits obey these rules", n)
	case float64(p.Size) > most.Size && !rules.OnPairs():
		return nil, nil, fmt.Errorf("%d words are too many: there are only %.0f of that length and weight", p.Size, rules.Count())
	case float64(p.Size) > most.Size:
		return nil, nil, fmt.Errorf("%d words are too many: by %s these rules allow at most %.0f", p.Size, most.Name, most.Size)
	case p.Size == 0 && p.Rules == Rules{}:
		return nil, nil, errors.New("without a size there must be a rule")
	case p.Size == 0 && rules.Assured() > MaxSize:
		return nil, nil, compute.OutOfReach(fmt.Sprintf("these rules allow more than the limit of %d words; give a size", MaxSize))
	}
	if p.From != nil && !p.Keep && !reshape.Takes(p.From.Code) {
		return nil, nil, compute.OutOfReach(p.From.Name + " is too long or too large to start from")
	}
	if p.Keep {
		kept, err = p.kept(rules)
	}
	return rules, kept, err
}

func (p Problem) checkNumbers() error {
	switch {
	case p.Channel == nil:
		return errors.New("a design needs a channel")
	case p.From != nil && p.From.Code == nil:
		return errors.New(p.From.Name + " has no words")
	case p.Length < 1:
		return errors.New("a word needs at least one bit")
	case p.Length > MaxLength:
		return compute.OutOfReach(fmt.Sprintf("%d bits are more than the limit of %d for a design", p.Length, MaxLength))
	case p.Size < 0 || p.Size == 1:
		return errors.New("a code needs at least two words")
	case p.Size > MaxSize:
		return compute.OutOfReach(fmt.Sprintf("the size is past the limit of %d words for a design", MaxSize))
	case p.Rules.Distance < 0 || p.Rules.Asymmetric < 0:
		return errors.New("a distance or a number of errors cannot be negative")
	case p.By < Automatic || p.By > AHB:
		return errors.New("there is no such measure")
	}
	return nil
}

func (p Problem) kept(rules *rule.Rules) ([]uint64, error) {
	if p.From == nil {
		return nil, errors.New("there is no code whose words to keep")
	}
	name, code := p.From.Name, p.From.Code
	switch {
	case code.Length() != p.Length:
		return nil, fmt.Errorf("%s has words of %d bits, which cannot be kept in a code of length %d", name, code.Length(), p.Length)
	case code.Size().Cmp(big.NewInt(MaxSize)) >= 0:
		return nil, compute.OutOfReach(fmt.Sprintf("%s leaves no room below the limit of %d words", name, MaxSize))
	case p.Size > 0 && int(code.Size().Int64()) >= p.Size:
		return nil, fmt.Errorf("%s has %s words already; to keep them, ask for more", name, code.Size())
	}
	words, t := wordsOf(code), task.New(context.Background(), 0, 0)
	for i, x := range words {
		if !rules.Allows(x) {
			return nil, fmt.Errorf("%s cannot be kept: word %d has weight %d", name, i+1, bits.OnesCount64(x))
		}
		if rules.OnPairs() && !rules.Admits(t, x, words[:i]) {
			j := slices.IndexFunc(words, func(z uint64) bool { return rules.Clash(x, z) })
			return nil, fmt.Errorf("%s cannot be kept: words %d and %d are too close, with d10 %d and d01 %d",
				name, j+1, i+1, bits.OnesCount64(words[j]&^x), bits.OnesCount64(x&^words[j]))
		}
	}
	return words, nil
}

// wordsOf lists a code within the limits.
func wordsOf(code *compute.Code) (words []uint64) {
	for w := range code.All() {
		words = append(words, w[0])
	}
	return words
}

// listed is the words of a code that has this length, and no more than the limit of words. For another it is nil.
func listed(code *compute.Code, n int) []uint64 {
	if code.Length() != n || code.Size().Cmp(big.NewInt(MaxSize)) > 0 {
		return nil
	}
	return wordsOf(code)
}

// codeOf needs two distinct words or more.
func codeOf(n int, words []uint64) (*compute.Code, error) {
	rows := compute.NewMatrix(n)
	rows.Grow(len(words))
	for _, x := range words {
		rows.Add(compute.Word{x})
	}
	return compute.FromWords(rows)
}

// arranged puts words in the order that [Result] promises. New ones are sorted as text.
func arranged(words, from []uint64) []uint64 {
	fresh := make(map[uint64]bool, len(words))
	for _, x := range words {
		fresh[x] = true
	}
	remains := make([]bool, len(from))
	for i, x := range from {
		remains[i] = fresh[x]
		delete(fresh, x)
	}
	added := slices.SortedFunc(maps.Keys(fresh), func(x, z uint64) int { return cmp.Compare(bits.Reverse64(x), bits.Reverse64(z)) })
	list := make([]uint64, 0, len(words))
	for i, x := range from {
		if remains[i] {
			list = append(list, x)
		} else if len(added) > 0 {
			list, added = append(list, added[0]), added[1:]
		}
	}
	return append(list, added...)
}

package model

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"sync/atomic"

	"bacx/compute"
)

var editions atomic.Int64

// Flip inverts one bit of one word. Both are counted from 0.
func (s *Subject) Flip(word, bit int) (*Subject, error) {
	if err := s.checkWord(word); err != nil {
		return nil, err
	}
	if bit < 0 || bit >= s.Length() {
		return nil, fmt.Errorf("there is no bit %d; the bits are 0 to %d", bit, s.Length()-1)
	}
	return s.edit(s.Names, func(words *compute.Matrix) (*compute.Matrix, error) {
		words.Row(word).Flip(bit)
		return words, s.checkNew(words, word)
	})
}

func (s *Subject) checkWord(word int) error {
	if word < 0 || s.Size().Cmp(big.NewInt(int64(word))) <= 0 {
		return fmt.Errorf("there is no word %d; this code has %s, counted from 0", word, s.Size())
	}
	return nil
}

// Remove takes out one word.
func (s *Subject) Remove(word int) (*Subject, error) {
	if err := s.checkWord(word); err != nil {
		return nil, err
	}
	var names []string
	if s.Names != nil {
		names = slices.Concat(s.Names[:word], s.Names[word+1:])
	}
	return s.edit(names, func(words *compute.Matrix) (*compute.Matrix, error) {
		if words.Rows() == 2 {
			return nil, errors.New("a code needs at least two words")
		}
		rest := compute.NewMatrix(words.Cols())
		for i := range words.Rows() {
			if i != word {
				rest.Add(words.Row(i))
			}
		}
		return rest, nil
	})
}

// Add appends a word, written as its bits and, if it has one, a space and its name.
func (s *Subject) Add(text string) (*Subject, error) {
	bits, name, _ := strings.Cut(strings.TrimSpace(text), " ")
	switch {
	case bits == "" || strings.Trim(bits, "01") != "":
		return nil, fmt.Errorf("%s is not a word of 0s and 1s", quote(bits))
	case len(bits) != s.Length():
		return nil, fmt.Errorf("that word has %d bits, and this code's words have %d", len(bits), s.Length())
	}
	name = strings.TrimSpace(name)
	next, err := s.edit(s.Names, func(words *compute.Matrix) (*compute.Matrix, error) {
		setBits(words.Add(nil), bits)
		return words, s.checkNew(words, words.Rows()-1)
	})
	if err == nil && (name != "" || s.Names != nil) {
		next.Names = make([]string, next.Size().Int64())
		copy(next.Names, s.Names)
		next.Names[len(next.Names)-1] = name
	}
	return next, err
}

func setBits(w compute.Word, bits string) {
	for i, bit := range bits {
		if bit == '1' {
			w.Set(i)
		}
	}
}

// edit passes a copy of the words to change, and makes a subject of the result.
func (s *Subject) edit(names []string, change func(*compute.Matrix) (*compute.Matrix, error)) (*Subject, error) {
	if s.Code == nil {
		return nil, errors.New(noWords)
	}
	listed := firstWords(s.Code)
	if !listed.Whole {
		return nil, fmt.Errorf("only a code of up to %d words can be edited", maxShown)
	}
	words, err := change(listed.Matrix)
	if err != nil {
		return nil, err
	}
	code, err := compute.FromWords(words)
	if err != nil {
		return nil, err
	}
	next := s.derive(code, names)
	next.Edition, next.About, next.Notes, next.Figure = editions.Add(1), "", nil, nil // they told of other words
	next.zeroDropped, next.zeroAdded = s.zeroDropped && !code.HasZero(), s.zeroAdded && code.HasZero()
	return next, nil
}

// checkNew fails if another word equals word i. Merging the two would lose one of them, and perhaps its name.
func (s *Subject) checkNew(words *compute.Matrix, i int) error {
	for other := range words.Rows() {
		if other == i || !slices.Equal(words.Row(other), words.Row(i)) {
			continue
		}
		if s.Names != nil && s.Names[other] != "" {
			return fmt.Errorf("that word is in the code already, as %s", quote(s.Names[other]))
		}
		return errors.New("that word is in the code already")
	}
	return nil
}

package compute

import (
	"errors"
	"fmt"
	"iter"
	"math/big"
	"math/bits"
	"slices"

	"bacx/compute/internal/gf2"
)

// The limits on a code.
const (
	MaxLength = 1024    // bits in a word
	MaxListed = 1 << 22 // words held as a list; a linear code is held as a matrix and may have more
)

// Code is a set of at least two binary words of one length. It never changes.
type Code struct {
	n    int
	list *Matrix // the words in the order given; nil for a code given by a matrix
	// basis spans the linear code behind this one, or is nil. The code is that span, less the zero word
	// if noZero, with every bit inverted if flipped. At most one of the two is set.
	basis           *Matrix
	noZero, flipped bool
}

func checkLength(n int) error {
	if n < 1 || n > MaxLength {
		return fmt.Errorf("the length is %d; it must be from 1 to %d", n, MaxLength)
	}
	return nil
}

// FromWords makes the code whose words are the rows, in their order, with repeats merged. It takes over the matrix.
// A list that is a linear code, with or without its zero word, is recognised as one.
func FromWords(words *Matrix) (*Code, error) {
	if err := checkLength(words.Cols()); err != nil {
		return nil, err
	}
	words.Dedup()
	m := words.Rows()
	if m < 2 {
		return nil, fmt.Errorf("a code needs at least two different words, and this has %d", m)
	}
	if m > MaxListed {
		return nil, fmt.Errorf("%d words are more than the limit of %d listed words", m, MaxListed)
	}
	c := &Code{n: words.Cols(), list: words}
	noZero := !c.HasZero()
	if noZero {
		m++
	}
	if k := bits.Len(uint(m)) - 1; m == 1<<k {
		if basis := gf2.Basis(words, k); basis.Rows() == k {
			c.basis, c.noZero = basis, noZero
		}
	}
	return c, nil
}

// FromGenerator makes the linear code that the rows span. The rows may be dependent.
func FromGenerator(rows *Matrix) (*Code, error) {
	if err := checkLength(rows.Cols()); err != nil {
		return nil, err
	}
	basis := gf2.Basis(rows, rows.Cols())
	if basis.Rows() == 0 {
		return nil, errors.New("the code has dimension 0, so the zero word is its only word; a code needs at least two")
	}
	return &Code{n: rows.Cols(), basis: basis}, nil
}

// FromParityCheck makes the linear code of the words orthogonal to every row. The rows may be dependent.
func FromParityCheck(rows *Matrix) (*Code, error) {
	if err := checkLength(rows.Cols()); err != nil {
		return nil, err
	}
	return FromGenerator(gf2.Nullspace(rows))
}

// Length is n, the number of bits in a word.
func (c *Code) Length() int { return c.n }

// Size is M, the number of words.
func (c *Code) Size() *big.Int {
	if c.list != nil {
		return big.NewInt(int64(c.list.Rows()))
	}
	size := new(big.Int).Lsh(big.NewInt(1), uint(c.basis.Rows()))
	if c.noZero {
		size.Sub(size, big.NewInt(1))
	}
	return size
}

// Linear reports whether the words form a vector space, zero word included.
func (c *Code) Linear() bool { return c.basis != nil && !c.noZero && !c.flipped }

// Basis returns a basis of a code that is linear, or would be with the zero word. For any other it returns nil.
// The caller must not change it.
func (c *Code) Basis() *Matrix {
	if c.flipped {
		return nil
	}
	return c.basis
}

// Dimension is k for a linear code, also if its zero word is dropped or its bits are inverted. For any other it is 0.
func (c *Code) Dimension() int {
	if c.basis == nil {
		return 0
	}
	return c.basis.Rows()
}

// HasZero reports whether the zero word is a codeword.
func (c *Code) HasZero() bool {
	if c.basis != nil {
		return c.Linear()
	}
	for w := range c.All() {
		if w.Weight() == 0 {
			return true
		}
	}
	return false
}

// All yields the words, always in the same order. A word is valid until the next, and must not be changed.
func (c *Code) All() iter.Seq[Word] {
	return func(yield func(Word) bool) {
		if c.list != nil {
			for i := range c.list.Rows() {
				if !yield(c.list.Row(i)) {
					break
				}
			}
			return
		}
		skip, word, ones := c.noZero, gf2.Zero(c.n), gf2.Ones(c.n)
		for sum := range gf2.Span(c.basis) {
			copy(word, sum)
			if c.flipped {
				gf2.Xor(word, ones)
			}
			if !skip && !yield(word) {
				return
			}
			skip = false
		}
	}
}

// Listable fails with [OutOfReach] if there are more than [MaxListed] words.
func (c *Code) Listable() error {
	if c.list == nil && c.basis.Rows() >= bits.Len(MaxListed) {
		return OutOfReach(fmt.Sprintf("2^%d words are too many to list; the limit is 2^22", c.basis.Rows()))
	}
	return nil
}

// Words lists the words in the order of [Code.All], unless there are more than [MaxListed].
// The caller must not change the list.
func (c *Code) Words() (*Matrix, error) {
	if c.list != nil {
		return c.list, nil
	}
	if err := c.Listable(); err != nil {
		return nil, err
	}
	words := gf2.New(c.n)
	words.Grow(1 << c.basis.Rows())
	for w := range c.All() {
		words.Add(w)
	}
	return words, nil
}

// Dual is the code of the words orthogonal to every codeword. The code must be linear, but may lack its zero word.
func (c *Code) Dual() (*Code, error) {
	if c.Basis() == nil {
		return nil, errors.New("only a linear code has a dual, and this code is not linear")
	}
	return FromParityCheck(c.basis)
}

// Extend appends to each word the bit that makes its weight even.
func (c *Code) Extend() (*Code, error) {
	rows, build := c.basis, FromGenerator
	if c.list != nil || c.flipped {
		var err error
		if rows, err = c.Words(); err != nil {
			return nil, err
		}
		build = FromWords
	}
	longer := gf2.New(c.n + 1)
	longer.Grow(rows.Rows())
	for i := range rows.Rows() {
		if row := longer.Add(rows.Row(i)); row.Weight()%2 == 1 {
			row.Set(c.n)
		}
	}
	extended, err := build(longer)
	if err == nil && c.noZero {
		return extended.DropZero()
	}
	return extended, err
}

// Complement inverts every bit of every word.
func (c *Code) Complement() (*Code, error) {
	ones := gf2.Ones(c.n)
	if c.list == nil && !c.noZero {
		if gf2.Spans(c.basis, ones) {
			return c, nil
		}
		return &Code{n: c.n, basis: c.basis, flipped: !c.flipped}, nil
	}
	words, err := c.Words()
	if err != nil {
		return nil, err
	}
	inverted := gf2.New(c.n)
	inverted.Grow(words.Rows())
	for i := range words.Rows() {
		gf2.Xor(inverted.Add(words.Row(i)), ones)
	}
	return FromWords(inverted)
}

// DropZero is the code without the zero word. A code that has none is returned as it is.
func (c *Code) DropZero() (*Code, error) {
	switch {
	case !c.HasZero():
		return c, nil
	case c.Size().Cmp(big.NewInt(2)) == 0:
		return nil, errors.New("without the zero word one word is left, and a code needs at least two")
	case c.list == nil:
		return &Code{n: c.n, basis: c.basis, noZero: true}, nil
	}
	rest, zero := gf2.New(c.n), gf2.Zero(c.n)
	rest.Grow(c.list.Rows())
	for w := range c.All() {
		if !slices.Equal(w, zero) {
			rest.Add(w)
		}
	}
	return FromWords(rest)
}

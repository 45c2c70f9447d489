package compute

import (
	"errors"
	"fmt"
	"strings"

	"bacx/compute/internal/gf2"
)

// Word is a binary vector, a []uint64. Position i, counted from the left and from 0, is bit i%64 of element i/64.
// A word does not know its length, and its bits past the length must be 0. Its methods are:
//
//	Bit(i int) bool    reports whether position i holds a 1
//	Set(i int)         puts a 1 at position i
//	Flip(i int)        inverts position i
//	Weight() int       is the number of ones
//	Text(n int) string writes the first n positions as 0s and 1s
type Word = gf2.Word

// Matrix is a list of words of one length. Make one with [NewMatrix] or [ParseMatrix]. Its methods are:
//
//	Cols() int       is the length of each row
//	Rows() int       is the number of rows
//	Row(i int) Word  is row i itself, not a copy, and is valid until a row is added
//	Add(w Word) Word appends a copy of w, or a zero row for nil, and returns the new row
//	Grow(rows int)   reserves room for that many more rows
//	Rank() int       is the dimension of the space that the rows span
//	Dedup() []int    removes repeated rows, and returns the former index of each row that stays
type Matrix = gf2.Matrix

// NewMatrix returns a matrix with rows of that length, and no rows yet.
func NewMatrix(cols int) *Matrix { return gf2.New(cols) }

// ParseMatrix makes a matrix from rows of 0s and 1s, such as "0110". There must be at least one, all of one length.
func ParseMatrix(rows ...string) (*Matrix, error) {
	if len(rows) == 0 {
		return nil, errors.New("a matrix needs at least one row")
	}
	m := gf2.New(len(rows[0]))
	for i, text := range rows {
		if rest := strings.TrimLeft(text, "01"); rest != "" {
			return nil, fmt.Errorf("row %d has %.1q at position %d; only 0 and 1 are allowed", i+1, rest, len(text)-len(rest)+1)
		}
		if len(text) != m.Cols() {
			return nil, fmt.Errorf("row %d has length %d, and row 1 has length %d", i+1, len(text), m.Cols())
		}
		row := m.Add(nil)
		for at := range len(text) {
			if text[at] == '1' {
				row.Set(at)
			}
		}
	}
	return m, nil
}

package codefile

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/scan"
)

// arrange does what the options ask of the rows before they have a meaning, and refuses options that the file contradicts.
func (l meaning) arrange(without string) error {
	switch {
	case l.As.IsNotation() && l.Form != l.As:
		return fmt.Errorf("the file does not write its words as %s; leave out --as %[1]s", l.As)
	case l.Matrix != "" && l.Matrices == nil && l.Matrix != "1":
		return errors.New("the file holds only one matrix; leave out --matrix")
	case l.Header && !l.Headed:
		l.Notef("this format has no header, so --header changed nothing")
	}
	if l.Transpose && !l.Transposed {
		if err := l.transpose(); err != nil {
			return err
		}
	}
	if n := l.Rows.Cols(); l.Length != 0 && l.Length != n {
		remedy := "correct --length or leave it out"
		if l.Rows.Rows() == l.Length {
			remedy += ", or " + l.turnAdvice()
		}
		return fmt.Errorf("the rows have length %d, not %d; %s", n, l.Length, remedy)
	}
	if without == "" {
		return nil
	}
	return l.leaveOut(without)
}

func (l meaning) transpose() error {
	if l.Rows.Rows() > compute.MaxLength {
		return fmt.Errorf("transposed, the %d rows give a length past the limit of %d bits; leave out --transpose", l.Rows.Rows(), compute.MaxLength)
	}
	l.Rows, l.Names, l.Titles, l.Extra = transposed(l.Rows), l.ColumnNames, nil, nil
	return nil
}

func transposed(m *compute.Matrix) *compute.Matrix {
	turned := compute.NewMatrix(m.Rows())
	turned.Grow(m.Cols())
	for j := range m.Cols() {
		row := turned.Add(nil)
		for i := range m.Rows() {
			if m.Row(i).Bit(j) {
				row.Set(i)
			}
		}
	}
	return turned
}

// leaveOut removes the rows whose names match one of the patterns.
func (l meaning) leaveOut(without string) error {
	if l.Names == nil {
		l.Notef("the words have no names, so --without left none out")
		return nil
	}
	unslashed := strings.NewReplacer("/", "\x00").Replace // path.Match would stop a * at a slash
	gone := make([]bool, len(l.Names))
	for pattern := range strings.SplitSeq(without, ",") {
		matches, glob := 0, unslashed(strings.TrimSpace(pattern))
		for i, name := range l.Names {
			match, err := path.Match(glob, unslashed(name))
			if err != nil {
				return fmt.Errorf("--without %s is not a pattern; use * for any text, ? for a character, and [ ] around a choice of them", scan.Quote(pattern))
			}
			if match {
				gone[i], matches = true, matches+1
			}
		}
		if matches == 0 {
			l.Notef("no name matches %s, so --without left none out for it; a pattern must match the whole name, in the same case", scan.Quote(pattern))
		}
	}
	var kept []int
	for i := range gone {
		if !gone[i] {
			kept = append(kept, i)
		}
	}
	if len(kept) < 2 {
		return fmt.Errorf("--without %s leaves %s, and a code needs at least two; use a narrower pattern", scan.Quote(without), scan.Counted(len(kept), "word"))
	}
	if len(kept) < len(gone) {
		l.Source += fmt.Sprintf(", without the %d named %s", len(gone)-len(kept), scan.Clip(without))
	}
	l.Rows, l.Names, l.Extra = selectRows(l.Rows, func(i int) bool { return !gone[i] }), pick(l.Names, kept), pick(l.Extra, kept)
	return nil
}

func selectRows(m *compute.Matrix, keep func(i int) bool) *compute.Matrix {
	kept := compute.NewMatrix(m.Cols())
	kept.Grow(m.Rows())
	for i := range m.Rows() {
		if keep(i) {
			kept.Add(m.Row(i))
		}
	}
	return kept
}

// pick keeps the cells at those increasing places, in the same memory. Nil stays nil.
func pick(cells []string, places []int) []string {
	if cells == nil {
		return nil
	}
	for i, at := range places {
		cells[i] = cells[at]
	}
	return slices.Clip(cells[:len(places)])
}

package codefile

import (
	"slices"
	"strconv"

	"bacx/compute"
	"bacx/model/codefile/internal/scan"
)

func (l meaning) suggestMatrix() {
	switch rows := l.Rows.Rows(); {
	case rows <= l.Rows.Cols() && l.Rows.Rank() == rows:
		l.Notef("the rows are linearly independent and were read as words; if they are a matrix, use --as generator or --as parity-check")
	case l.Wording.Hint != scan.AsAuto:
		l.Notef("the rows were read as words, but the file's wording suggests a matrix; if it is one, use --as %s", l.Wording.Hint)
	}
}

// suggestTranspose notes the two shapes that words seldom have: that of a systematic matrix on its side,
// and that of a codebook of constant weight with a column for each word.
func (l meaning) suggestTranspose() {
	rows, n := l.Rows.Rows(), l.Rows.Cols()
	switch {
	case l.Transpose || rows > compute.MaxLength:
	case rows > n && n > 2 && rows < 1<<min(n-1, 30) && (hasIdentity(l.Rows, 0) || hasIdentity(l.Rows, rows-n)):
		l.Notef("the rows were read as words, but the columns look like a systematic matrix; if they are one, use --transpose with --as generator or --as parity-check")
	case n >= 2*rows && rows > 4:
		columns := transposed(l.Rows)
		weight := columns.Row(0).Weight()
		if selectRows(columns, func(j int) bool { return columns.Row(j).Weight() != weight }).Rows() == 0 && len(columns.Dedup()) == n {
			l.Notef("the %d columns all have weight %d; if they are the words, use --transpose", n, weight)
		}
	}
}

// hasIdentity reports whether the rows from that one on start with the identity matrix.
func hasIdentity(m *compute.Matrix, from int) bool {
	for j := range m.Cols() {
		if row := m.Row(from + j); row.Weight() != 1 || !row.Bit(j) {
			return false
		}
	}
	return true
}

func (l meaning) noteUnusedPositions(code *compute.Code) {
	rows := code.Basis()
	if rows == nil {
		rows = l.Rows
	}
	used := make(compute.Word, len(rows.Row(0)))
	for i := range rows.Rows() {
		for limb, bits := range rows.Row(i) {
			used[limb] |= bits
		}
	}
	var unused []string
	for i := range code.Length() {
		if !used.Bit(i) {
			unused = append(unused, strconv.Itoa(i+1))
		}
	}
	if noun := "position"; unused != nil {
		if len(unused) > 1 {
			noun += "s"
		}
		l.Notef("no word uses %s %s, counting from 1 on the left", noun, scan.Listed(len(unused), func(i int) string { return unused[i] }))
	}
}

// sharedBarcodes ends a note with the names of the rows that hold the same word. kept lists the first row of each word.
func sharedBarcodes(rows *compute.Matrix, names []string, kept []int) string {
	if names == nil {
		return ""
	}
	repeated := map[string]bool{}
	for i, next := 0, 0; i < rows.Rows(); i++ {
		if next < len(kept) && kept[next] == i {
			next++
		} else {
			repeated[rows.Row(i).Text(rows.Cols())] = true
		}
	}
	var groups [][]string
	groupOf := map[string]int{}
	for i, name := range names {
		word := rows.Row(i).Text(rows.Cols())
		if !repeated[word] || name == "" {
			continue
		}
		if _, known := groupOf[word]; !known {
			groupOf[word], groups = len(groups), append(groups, nil)
		}
		groups[groupOf[word]] = append(groups[groupOf[word]], name)
	}
	if groups = slices.DeleteFunc(groups, func(group []string) bool { return len(group) < 2 }); len(groups) == 0 {
		return ""
	}
	return "; these share a barcode, which keeps the first name: " + scan.Listed(len(groups), func(i int) string {
		text := scan.Clip(groups[i][0])
		for j, name := range groups[i][1:] {
			if j == 3 {
				return text + " = …"
			}
			text += " = " + scan.Clip(name)
		}
		return text
	})
}

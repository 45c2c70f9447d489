package model

import (
	"context"
	"fmt"
	"io"
	"slices"

	"bacx/compute"
	"bacx/model/codefile"
)

// Codebook is a code whose names have moved.
type Codebook struct {
	Names []string // for each word; where the subject had none, they say which word had this abundance: "word 3"

	code    *compute.Code
	columns [][]string
}

// Reassigned moves the names, and the other columns of the subject's file: word x gets those of word from[x].
func (s *Subject) Reassigned(ctx context.Context, from []int) (*Codebook, error) {
	if s.Code == nil || !s.Size().IsInt64() || s.Size().Int64() != int64(len(from)) || slices.Min(from) < 0 || slices.Max(from) >= len(from) {
		return nil, fmt.Errorf("the assignment is not one of the words of %s", s.Source.Name)
	}
	book := &Codebook{code: s.Code}
	for _, x := range from {
		if s.Names == nil {
			book.Names = append(book.Names, fmt.Sprint("word ", x+1))
		} else {
			book.Names = append(book.Names, s.Names[x])
		}
	}
	for _, title := range s.columnTitles() {
		cells, err := s.column(ctx, title)
		if err != nil || slices.Equal(cells, s.Names) || slices.Contains([]string{"name", "barcode"}, bareTitle(title)) {
			continue // it no longer goes with the words, or is there already
		}
		column := []string{title}
		for _, x := range from {
			column = append(column, cells[x])
		}
		book.columns = append(book.columns, column)
	}
	return book, ctx.Err()
}

// Write writes a table for a filename that ends in .csv or .tsv, and otherwise a word list, which has only the names.
func (b *Codebook) Write(w io.Writer, filename string) error {
	return codefile.WriteColumns(w, filename, b.code, b.Names, b.columns)
}

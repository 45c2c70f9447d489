package model

import (
	"slices"
	"strings"
	"testing"
)

func openText(t *testing.T, src Source, text string) *Subject {
	t.Helper()
	src.Name = "-"
	s, err := Open(t.Context(), src, strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestColumnFollowsItsWords(t *testing.T) {
	const codebook = "gene,barcode,fpkm\nAa,0110,1.5\nNone,0000,2\nAa2,0110,9\nBb,1001,3\nCc,1111,4\n"
	s := openText(t, Source{DropZero: true, Extend: true}, codebook)
	edited, err := s.Flip(1, 1)
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range []*Subject{s, edited} {
		if cells, err := s.column(t.Context(), "fpkm"); err != nil || !slices.Equal(cells, []string{"1.5", "3", "4"}) {
			t.Errorf("%s: cells = %q, %v", s.Title(), cells, err)
		}
	}
	if _, err := s.column(t.Context(), "barcode"); err == nil {
		t.Error("the words passed for another column")
	}
}

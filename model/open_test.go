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

func TestColumnFollowsWithout(t *testing.T) {
	s := openText(t, Source{Without: "Blank*"}, "gene,barcode,fpkm\nBlank-1,0110,0\nAa,0101,2\nBb,1001,3\n")
	if cells, err := s.column(t.Context(), "fpkm"); err != nil || !slices.Equal(cells, []string{"2", "3"}) {
		t.Errorf("cells = %q, %v", cells, err)
	}
}

func TestTransposeGoesThereAndBack(t *testing.T) {
	s := openText(t, Source{}, "110\n011\n")
	for _, length := range []int{2, 3} {
		var err error
		if s, err = s.Transpose(t.Context()); err != nil || s.Length() != length {
			t.Fatalf("got %v, %v, want length %d", s, err, length)
		}
	}
}

func TestNextMatrixGoesRoundTheFile(t *testing.T) {
	s := openText(t, Source{As: "generator"}, "G = [1 1 0; 0 1 1];\nH = [1 1 1 0; 0 0 0 1];\n")
	if reread, err := s.Reread(t.Context()); err != nil || reread.Length() != 3 {
		t.Errorf("another reading left the matrix: %v, %v", reread, err)
	}
	for _, length := range []int{4, 3} {
		var err error
		if s, err = s.NextMatrix(t.Context()); err != nil || s.Length() != length || !s.HasOtherMatrix() {
			t.Fatalf("got %v, %v, want length %d", s, err, length)
		}
	}
}

package codeflags

import (
	"testing"

	"bacx/model"
)

func TestTypedFlagsTakeQuotes(t *testing.T) {
	got, err := Parse(`my book.xlsx --matrix "Panel 2" --without 'Blank*' --without=Neg* --transpose --header --as colors`)
	want := model.Source{Name: "my book.xlsx", Matrix: "Panel 2", Without: "Blank*,Neg*", Transpose: true, Header: true, As: "colours"}
	if err != nil || got != want {
		t.Errorf("got %+v, %v", got, err)
	}
	for _, line := range []string{"a --without 'Blank*", "a --without [", "a --without ''", "a --transpose b"} {
		if _, err := Parse(line); err == nil {
			t.Errorf("%s was accepted", line)
		}
	}
}

package model

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func fileWith(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "code.txt")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestFlagsApplyInOrder(t *testing.T) {
	// The dual of {000, 111} is the even words; a parity bit adds 0; the complement has no zero word to drop.
	s := mustOpen(t, Source{Name: "000,111", Dual: true, Extend: true, Complement: true, DropZero: true})
	if got := slices.Sorted(slices.Values(wordsOf(s))); strings.Join(got, " ") != "0011 0101 1001 1111" {
		t.Errorf("got %v", got)
	}
	if s.Title() != "000,111, dual, extended, complemented" {
		t.Errorf("the title is %q", s.Title())
	}
}

func TestOpenErrors(t *testing.T) {
	for _, c := range []struct {
		src  Source
		want string
	}{
		{Source{Name: "golay-daul"}, "did you mean golay-dual?"},
		{Source{Name: "fig3"}, "did you mean figure3?"},
		{Source{Name: "nothing.txt"}, `no code or file is named "nothing.txt"`},
		{Source{Name: ""}, "no code or file"},
		{Source{Name: "110,01"}, "word 2 has 2 bits"},
		{Source{Name: "110,012"}, "0s and 1s"},
		{Source{Name: "110"}, "one word"},
		{Source{Name: "example1"}, "example1-c1 and example1-c2"},
		{Source{Name: "example5", Dual: true}, "--dual: only a linear code"},
		{Source{Name: "golay", Length: 23}, "for files"},
		{Source{Name: "repetition:3", DropZero: true}, "--drop-zero"},
		{Source{Name: "formula:sbibd:7,3,1", Extend: true}, "no words"},
		{Source{Name: "-"}, "standard input"},
		{Source{Name: t.TempDir()}, "directory"},
	} {
		if _, err := Open(background, c.src, nil); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v gives %v, want %q", c.src, err, c.want)
		}
	}
	if _, err := OpenAll(background, Source{}, nil, "rm:3,7"); err != nil {
		t.Errorf("a code that cannot be counted gives %v", err)
	}
	if _, err := Open(background, Source{Name: "qqqqqq"}, nil); !errors.As(err, &UnknownName{}) {
		t.Errorf("got %v", err)
	}
}

func TestNamesFollowTheirWords(t *testing.T) {
	s := mustOpen(t, Source{Name: fileWith(t, "name,barcode\nA,1100\nnone,0000\nB,0110\nC,1011\n"), DropZero: true})
	for _, step := range []struct {
		change func() (*Subject, error)
		want   string
	}{
		{func() (*Subject, error) { return s, nil }, "1100 0110 1011|A B C"},
		{func() (*Subject, error) { return s.ToggleZero() }, "1100 0000 0110 1011|A none B C"},
		{func() (*Subject, error) { return s.Flip(0, 3) }, "1101 0000 0110 1011|A none B C"},
		{func() (*Subject, error) { return s.Remove(2) }, "1101 0000 1011|A none C"},
		{func() (*Subject, error) { return s.Add("0001 new gene") }, "1101 0000 1011 0001|A none C new gene"},
		{func() (*Subject, error) { return s.ToggleZero() }, "1101 1011 0001|A C new gene"},
		{func() (*Subject, error) { return s.Remove(0) }, "1011 0001|C new gene"},
		{func() (*Subject, error) { return s.ToggleZero() }, "0000 1011 0001| C new gene"},
	} {
		next, err := step.change()
		if err != nil {
			t.Fatal(err)
		}
		if s = next; strings.Join(wordsOf(s), " ")+"|"+strings.Join(s.Names, " ") != step.want {
			t.Fatalf("got %v %q, want %s", wordsOf(s), s.Names, step.want)
		}
	}
}

func TestRefusedEditsChangeNothing(t *testing.T) {
	s := mustOpen(t, Source{Name: "110,111"})
	for want, change := range map[string]func() (*Subject, error){
		"already":       func() (*Subject, error) { return s.Flip(0, 2) },
		"in the code":   func() (*Subject, error) { return s.Add("111") },
		"has 2 bits":    func() (*Subject, error) { return s.Add("11") },
		"0s and 1s":     func() (*Subject, error) { return s.Add("121") },
		"at least two":  func() (*Subject, error) { return s.Remove(0) },
		"no zero word":  s.ToggleZero,
		"can be edited": func() (*Subject, error) { return mustOpen(t, Source{Name: "hamming:5"}).Flip(0, 0) },
	} {
		if _, err := change(); err == nil || !strings.Contains(err.Error(), want) || strings.Join(wordsOf(s), ",") != "110,111" {
			t.Errorf("got %v and %v, want %q", err, wordsOf(s), want)
		}
	}
}

func TestRereadGoesRoundTheReadings(t *testing.T) {
	s := mustOpen(t, Source{Name: fileWith(t, "1110100\n0111010\n1101001\n")})
	var sizes []int64
	for range 4 {
		sizes = append(sizes, s.Size().Int64())
		var err error
		if s, err = s.Reread(background); err != nil {
			t.Fatal(err)
		}
	}
	if !slices.Equal(sizes, []int64{3, 8, 16, 3}) {
		t.Errorf("words, generator, parity checks and words again have the sizes %v", sizes)
	}
}

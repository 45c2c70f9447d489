package model

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"sync"

	"bacx/compute"
	"bacx/compute/structure"
	"bacx/presets"
)

const noWords = "a formula: code has parameters but no words"

// Subject is a code with its name and its history. Its exported fields never change: an edit makes a new Subject.
type Subject struct {
	Source Source
	About  string // what the code is, or how its file was read
	Notes  []string
	Code   *compute.Code   // nil for a formula: code
	Names  []string        // nil, or one for each word
	Figure *presets.Figure // set if the name was that of a figure
	// Edition is 0 for a code as it was opened, and differs after each edit or search. Dropping the zero word is no edit.
	Edition int64

	firstEdition int64 // of a code that was made here, and is unsaved without being edited
	formula      *structure.Structure
	file         *openFile
	zeroDropped  bool
	zeroAdded    bool
	twin         func() (*Subject, error) // the same code with the zero word, or without it
}

// NewSubject gives a code a name. names is nil, or has a name for each word in the order of [compute.Code.All].
func NewSubject(name string, code *compute.Code, names []string) (*Subject, error) {
	switch {
	case code == nil:
		return nil, fmt.Errorf("%s has no code", name)
	case names != nil && code.Size().Cmp(big.NewInt(int64(len(names)))) != 0:
		return nil, fmt.Errorf("%s has %s words, but %d names", name, code.Size(), len(names))
	}
	return newSubject(Subject{Source: Source{Name: name}, Code: code, Names: slices.Clone(names)}), nil
}

// newSubject is a copy that makes its own twin.
func newSubject(s Subject) *Subject {
	s.twin = sync.OnceValues(s.makeTwin)
	return &s
}

// derive is a new subject with the same history and other words.
func (s *Subject) derive(code *compute.Code, names []string) *Subject {
	next := newSubject(*s)
	next.Code, next.Names = code, names
	return next
}

// Changes lists what was done to the code since it was named.
func (s *Subject) Changes() []string {
	var changes []string
	add := func(done bool, change string) {
		if done {
			changes = append(changes, change)
		}
	}
	add(s.Source.Matrix != "", "matrix "+s.Source.Matrix)
	add(s.Source.Transpose, "transposed")
	add(s.Source.Without != "" && s.Names != nil, "without "+s.Source.Without)
	add(s.Source.Construction > 0, fmt.Sprint("c", s.Source.Construction))
	add(s.Source.Dual, "dual")
	add(s.Source.Extend, "extended")
	add(s.Source.Complement, "complemented")
	add(s.zeroDropped, "no zero word")
	add(s.zeroAdded, "zero word added")
	add(s.Edition != s.firstEdition, fmt.Sprint("edited #", s.Edition))
	return changes
}

// Title is the name with its changes: "golay-dual, no zero word".
func (s *Subject) Title() string {
	return strings.Join(append([]string{s.Source.Name}, s.Changes()...), ", ")
}

// IsFile reports whether the code came from a file or from standard input.
func (s *Subject) IsFile() bool { return s.file != nil && !s.file.typed }

// Length is n.
func (s *Subject) Length() int {
	if s.Code == nil {
		return s.formula.Table.Length()
	}
	return s.Code.Length()
}

// Size is M.
func (s *Subject) Size() *big.Int {
	if s.Code == nil {
		return s.formula.Table.Size()
	}
	return s.Code.Size()
}

// Rate is log₂(M)/n.
func (s *Subject) Rate() float64 {
	return compute.RealOfInt(s.Size()).Log10() / compute.RealOf(2).Log10() / float64(s.Length())
}

// Countable fails, at once and with the reason, if the pair table is out of reach.
func (s *Subject) Countable() error {
	if s.Code == nil {
		return nil
	}
	if _, err := compute.PlanCount(s.Code); err != nil {
		return fmt.Errorf("%s: %w", s.Source.Name, err)
	}
	return nil
}

// ToggleZero drops the zero word, or restores it. A linear code that came without it can be given it too.
func (s *Subject) ToggleZero() (*Subject, error) {
	if s.twin == nil { // it was written as a literal
		return s.makeTwin()
	}
	return s.twin()
}

func (s *Subject) makeTwin() (*Subject, error) {
	var twin *Subject
	var err error
	switch {
	case s.Code == nil:
		err = errors.New(noWords)
	case s.Code.HasZero():
		twin, err = s.withoutZero()
	case s.zeroDropped || s.Code.Basis() != nil:
		twin, err = s.withZero()
	default:
		err = errors.New("this code has no zero word")
	}
	if err != nil {
		return nil, err
	}
	twin.twin = func() (*Subject, error) { return s, nil }
	return twin, nil
}

func (s *Subject) withoutZero() (*Subject, error) {
	code, err := s.Code.DropZero()
	if err != nil {
		return nil, err
	}
	var names []string
	if s.Names != nil {
		i := 0
		for w := range s.Code.All() {
			if w.Weight() > 0 {
				names = append(names, s.Names[i])
			}
			i++
		}
	}
	next := s.derive(code, names)
	next.zeroDropped, next.zeroAdded = !s.zeroAdded, false
	return next, nil
}

func (s *Subject) withZero() (*Subject, error) {
	words, err := s.Code.Words()
	if err != nil {
		return nil, err
	}
	more := compute.NewMatrix(words.Cols())
	more.Add(nil)
	for i := range words.Rows() {
		more.Add(words.Row(i))
	}
	code, err := compute.FromWords(more)
	if err != nil {
		return nil, err
	}
	next := s.derive(code, nil)
	if s.Names != nil {
		next.Names = slices.Concat([]string{""}, s.Names)
	}
	next.zeroDropped, next.zeroAdded = false, !s.zeroDropped
	return next, nil
}

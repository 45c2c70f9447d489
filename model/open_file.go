package model

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"bacx/compute"
	"bacx/model/codefile"
)

// openFile is a file's content, kept so that it can be read in another way.
type openFile struct {
	data     []byte // nil if there is no other way
	typed    bool
	readings []codefile.Reading // all that make sense, in the order in which a key goes through them
	as       codefile.Reading
	matrices []string // if it holds several
	matrix   string
	titles   []string // of a codebook's other columns
}

func (f *openFile) parse(ctx context.Context, src Source, column string) (*codefile.File, error) {
	options := codefile.Options{As: src.As, Length: src.Length, Incidence: src.Construction > 0,
		Transpose: src.Transpose, Header: src.Header, Matrix: src.Matrix, Without: src.Without, Column: column}
	if f.typed && src.As == codefile.Auto {
		options.As = codefile.Words
	}
	read, err := codefile.Parse(ctx, f.data, options)
	if err != nil {
		return nil, fileError(src.Name, err)
	}
	return read, nil
}

func (s *Subject) fromFile(ctx context.Context, file *openFile) (*Subject, error) {
	read, err := file.parse(ctx, s.Source, "")
	if err != nil {
		return nil, err
	}
	s.About, s.Notes, s.Code, s.Names = read.Summary, read.Notes, read.Code, read.Names
	s.file = &openFile{file.data, file.typed, file.readings, read.As, read.Matrices, read.Matrix, read.Titles}
	if s.file.readings == nil {
		s.file.readings = append([]codefile.Reading{read.As}, read.Others...)
	}
	tooTall := read.As == codefile.Words && !s.Source.Transpose && read.Code.Size().Int64() > compute.MaxLength
	if tooTall && len(s.file.readings) == 1 && read.Matrices == nil && read.Titles == nil {
		s.file.data = nil
	}
	return s.transformed()
}

// reopen reads the subject's file again with other flags. readings is nil if the rows will differ.
func (s *Subject) reopen(ctx context.Context, src Source, readings []codefile.Reading) (*Subject, error) {
	return newSubject(Subject{Source: src}).fromFile(ctx, &openFile{data: s.file.data, typed: s.file.typed, readings: readings})
}

// after lists the other items in turn, from the one that follows current.
func after[T comparable](items []T, current T) []T {
	at := slices.Index(items, current)
	return slices.Concat(items[at+1:], items[:max(at, 0)])
}

// Reread gives the same file under its next reading that makes a code.
func (s *Subject) Reread(ctx context.Context) (*Subject, error) {
	err := errors.New("this code has no other reading")
	if s.file == nil {
		return nil, err
	}
	src := s.Source
	src.Matrix = s.file.matrix // a reading can choose a matrix too
	for _, src.As = range after(s.file.readings, s.file.as) {
		var next *Subject
		if next, err = s.reopen(ctx, src, s.file.readings); err == nil {
			return next, nil
		}
		err = fmt.Errorf("as %s: %w", src.As, err)
	}
	return nil, err
}

// HasOtherReading reports whether [Subject.Reread] has anything to try.
func (s *Subject) HasOtherReading() bool { return s.file != nil && len(s.file.readings) > 1 }

// Transpose gives the same file with its rows and columns exchanged, or changed back.
func (s *Subject) Transpose(ctx context.Context) (*Subject, error) {
	switch {
	case s.file == nil:
		return nil, errors.New("only a file can be transposed")
	case !s.CanTranspose():
		return nil, fmt.Errorf("transposed, the words would be longer than the limit of %d bits", compute.MaxLength)
	}
	src := s.Source
	if src.Transpose = !src.Transpose; src.As != codefile.Colours {
		src.Length = 0 // it was the length of the other side
	}
	return s.reopen(ctx, src, nil)
}

// CanTranspose reports whether [Subject.Transpose] has anything to try.
func (s *Subject) CanTranspose() bool { return s.file != nil && s.file.data != nil }

// NextMatrix gives the next matrix of the same file that makes a code.
func (s *Subject) NextMatrix(ctx context.Context) (*Subject, error) {
	err := errors.New("this code comes from no file with several matrices")
	if s.file == nil {
		return nil, err
	}
	src := s.Source
	if src.As == codefile.Generator || src.As == codefile.ParityCheck { // what was said of G is not true of H
		src.As = codefile.Auto
	}
	for _, src.Matrix = range after(s.file.matrices, s.file.matrix) {
		var next *Subject
		if next, err = s.reopen(ctx, src, nil); err == nil {
			return next, nil
		}
	}
	return nil, err
}

// HasOtherMatrix reports whether [Subject.NextMatrix] has anything to try.
func (s *Subject) HasOtherMatrix() bool { return s.file != nil && len(s.file.matrices) > 1 }

package model

import (
	"context"
	"fmt"
	"slices"
	"strings"
)

// columnTitles lists the columns of the subject's codebook that hold no bits.
func (s *Subject) columnTitles() []string {
	if s.file == nil {
		return nil
	}
	return s.file.titles
}

// column gives the cells under one of the columnTitles, one for each word of the subject as it now is.
// A word that the file lacks gets an empty cell, and one that was edited is known by its name.
func (s *Subject) column(ctx context.Context, title string) ([]string, error) {
	if !slices.Contains(s.columnTitles(), title) {
		return nil, fmt.Errorf("%s has no column %s", s.Source.Name, quote(title))
	}
	read, err := s.file.parse(ctx, s.Source, title)
	if err != nil {
		return nil, err
	}
	// As names, the cells follow their words through the flags.
	opened := newSubject(Subject{Source: s.Source, Code: read.Code, Names: read.Column})
	opened.Source.DropZero = false
	if opened, err = opened.transformed(); err != nil {
		return nil, err
	}
	if opened.Names == nil {
		return nil, fmt.Errorf("%s: column %s does not go with the words after %s", s.Source.Name, quote(title), strings.Join(s.Changes(), ", "))
	}
	byWord, byName := map[string]string{}, map[string]string{}
	for word := range opened.Code.All() {
		i := len(byWord)
		if byWord[word.Text(s.Length())] = opened.Names[i]; read.Names != nil && read.Names[i] != "" {
			byName[read.Names[i]] = opened.Names[i]
		}
	}
	var cells []string
	for word := range s.Code.All() {
		cell, found := byWord[word.Text(s.Length())]
		if !found && s.Names != nil {
			cell = byName[s.Names[len(cells)]]
		}
		cells = append(cells, cell)
	}
	return cells, nil
}

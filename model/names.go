package model

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"bacx/compute"
	"bacx/presets"
)

// comparisons are names that stand for several codes.
var comparisons = []struct {
	name, about string
	codes       []string
}{
	{"example1", "Example 1: two codes that the older bounds cannot tell apart", []string{"example1-c1", "example1-c2"}},
}

// Expand replaces the name of a comparison by those of its codes.
func Expand(names ...string) []string {
	var all []string
	for _, name := range names {
		codes := []string{name}
		for _, c := range comparisons {
			if c.name == name {
				codes = c.codes
			}
		}
		all = append(all, codes...)
	}
	return all
}

func figuresAndComparisons() []presets.Entry {
	var entries []presets.Entry
	for _, f := range presets.Figures() {
		entries = append(entries, presets.Entry{Group: "The paper's figures", Name: f.Name, About: f.About})
	}
	for _, c := range comparisons {
		entries = append(entries, presets.Entry{Group: "Comparisons", Name: c.name, About: c.about})
	}
	return entries
}

// Catalogue is [presets.Catalogue], with the figures and the comparisons after the paper's codes. Those have no Size.
func Catalogue() []presets.Entry {
	entries := presets.Catalogue()
	afterPaper := slices.IndexFunc(entries, func(e presets.Entry) bool { return e.Group != entries[0].Group })
	return slices.Insert(entries, afterPaper, figuresAndComparisons()...)
}

func figureNamed(name string) *presets.Figure {
	for _, figure := range presets.Figures() {
		if figure.Name == name {
			return &figure
		}
	}
	return nil
}

// FigureChannel is a channel a little way into the figure of that name, or nil if there is no such figure.
func FigureChannel(name string) *compute.Channel {
	figure := figureNamed(name)
	if figure == nil {
		return nil
	}
	p, _ := new(big.Rat).SetString(figure.P)
	q, _ := new(big.Rat).SetString(figure.QFrom)
	ch, _ := compute.NewChannel(p, q.Add(q, big.NewRat(5, 100)))
	return ch
}

// UnknownName is the error for a CODE that is neither built in nor a file.
type UnknownName struct {
	Name    string
	Guesses []string
}

func (e UnknownName) Error() string {
	if e.Guesses == nil {
		return fmt.Sprintf("no code or file is named %s; bacx presets lists the codes", quote(e.Name))
	}
	return fmt.Sprintf("no code or file is named %s; did you mean %s?", quote(e.Name), strings.Join(e.Guesses, " or "))
}

func suggest(name string) []string {
	guesses := presets.Suggest(name)
	for _, e := range figuresAndComparisons() {
		near := len(name) < 2*len(e.Name) && levenshtein.ComputeDistance(strings.ToLower(name), e.Name) <= 3
		if guesses == nil && near && name[len(name)-1] == e.Name[len(e.Name)-1] {
			return []string{e.Name}
		}
	}
	if len(guesses) == 0 {
		return nil
	}
	return guesses
}

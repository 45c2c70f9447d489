package codefile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// maxChoices bounds the matrices that one file may offer.
const maxChoices = 256

// choice is one of the matrices that a file holds.
type choice struct {
	name  string // empty if it has none
	about string // such as "4×7"
	at    place
	rank  int // one that outranks the others is read unasked; from 0 to 9
	read  func() (*listing, error)
}

// choiceError is the refusal of a file whose matrix the user has yet to choose.
type choiceError struct {
	names []string
	error
}

func (e *choiceError) Unwrap() error { return e.error }

// choose reads the matrix that the user named, or else the one whose name fits the reading, or else the likeliest.
// If the file leaves a doubt, it lists them.
func choose(opts options, choices []choice) (*listing, error) {
	switch {
	case len(choices) == 0:
		return nil, errNoWords
	case len(choices) > maxChoices:
		return nil, fmt.Errorf("the file holds more matrices than the limit of %d; save the one with the code by itself", maxChoices)
	}
	names := namesOf(choices)
	chosen, rival := likeliest(opts.As, choices)
	if opts.Matrix != "" {
		if chosen = findName(names, opts.Matrix); chosen < 0 {
			return nil, &choiceError{names, fmt.Errorf("the file has no matrix %s, only %s; correct --matrix", quote(opts.Matrix), listChoices(choices, names))}
		}
	} else if rival >= 0 {
		err := fmt.Errorf("the file holds several matrices: %s; choose one with --matrix, as in --matrix %s", listChoices(choices, names), asArgument(names, chosen))
		if at := choices[rival].at; at.line != 0 {
			err = at.errorf("%w", err)
		}
		return nil, &choiceError{names, err}
	}
	list, err := choices[chosen].read()
	if err != nil {
		return nil, err
	}
	if list.matrices, list.matrix = names, names[chosen]; opts.Matrix == "" && len(choices) > 1 {
		list.notef("read %s and left out %s; --matrix chooses another", quote(list.matrix),
			listChoices(slices.Delete(slices.Clone(choices), chosen, chosen+1), slices.Delete(slices.Clone(names), chosen, chosen+1)))
	}
	return list, nil
}

// likeliest gives the first choice of the highest rank, and the next of that rank or -1.
func likeliest(as reading, choices []choice) (best, rival int) {
	ranks := make([]int, len(choices))
	for i, c := range choices {
		ranks[i] = c.rank
		if _, hint := keyReading(c.name); hint != asAuto && hint == as {
			ranks[i] += 10
		}
	}
	best = slices.Index(ranks, slices.Max(ranks))
	if next := slices.Index(ranks[best+1:], ranks[best]); next >= 0 {
		return best, best + 1 + next
	}
	return best, -1
}

// namesOf gives each choice a name of its own: its place among them, where it has none or shares it.
func namesOf(choices []choice) []string {
	uses := map[string]int{}
	for _, c := range choices {
		uses[c.name]++
	}
	names := make([]string, len(choices))
	for i, c := range choices {
		if names[i] = c.name; c.name == "" || uses[c.name] > 1 {
			names[i] = strconv.Itoa(i + 1)
		}
	}
	return names
}

func findName(names []string, asked string) int {
	if i := slices.Index(names, asked); i >= 0 {
		return i
	}
	if number, ok := natural(asked); ok && number <= len(names) {
		return number - 1
	}
	return slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, asked) })
}

// asArgument writes a choice so that any shell would pass it on unchanged.
func asArgument(names []string, i int) string {
	if name := names[i]; name == clip(name) && !strings.ContainsFunc(name, func(r rune) bool { return r > 'z' || r != '.' && !isNameByte(byte(r)) }) {
		return name
	}
	return strconv.Itoa(i + 1)
}

func listChoices(choices []choice, names []string) string {
	return listed(len(choices), func(i int) string {
		name := quote(names[i])
		if about := choices[i].about; about != "" {
			return name + " (" + about + ")"
		} else if at := choices[i].at; at.line != 0 {
			return name + " (" + at.String() + ")"
		}
		return name
	})
}

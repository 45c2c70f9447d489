package listing

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bacx/model/codefile/internal/scan"
)

// MaxChoices bounds the matrices that one file may offer.
const MaxChoices = 256

// Choice is one of the matrices that a file holds.
type Choice struct {
	Name  string // empty if it has none
	About string // such as "4×7"
	At    scan.Place
	Rank  int // one that outranks the others is read unasked; from 0 to 9
	Read  func() (*Listing, error)
}

// ChoiceError is the refusal of a file whose matrix the user has yet to choose.
type ChoiceError struct {
	Names []string
	error
}

func (e *ChoiceError) Unwrap() error { return e.error }

// Choose reads the matrix that the user named, or else the one whose name fits the reading, or else the likeliest.
// If the file leaves a doubt, it lists them.
func Choose(opts scan.Options, choices []Choice) (*Listing, error) {
	switch {
	case len(choices) == 0:
		return nil, scan.ErrNoWords
	case len(choices) > MaxChoices:
		return nil, fmt.Errorf("the file holds more matrices than the limit of %d; save the one with the code by itself", MaxChoices)
	}
	names := namesOf(choices)
	chosen, rival := likeliest(opts.As, choices)
	if opts.Matrix != "" {
		if chosen = findName(names, opts.Matrix); chosen < 0 {
			return nil, &ChoiceError{names, fmt.Errorf("the file has no matrix %s, only %s; correct --matrix", scan.Quote(opts.Matrix), listChoices(choices, names))}
		}
	} else if rival >= 0 {
		err := fmt.Errorf("the file holds several matrices: %s; choose one with --matrix, as in --matrix %s", listChoices(choices, names), asArgument(names, chosen))
		if at := choices[rival].At; at.Line != 0 {
			err = at.Errorf("%w", err)
		}
		return nil, &ChoiceError{names, err}
	}
	list, err := choices[chosen].Read()
	if err != nil {
		return nil, err
	}
	if list.Matrices, list.Chosen = names, names[chosen]; opts.Matrix == "" && len(choices) > 1 {
		list.Notef("read %s and left out %s; --matrix chooses another", scan.Quote(list.Chosen),
			listChoices(slices.Delete(slices.Clone(choices), chosen, chosen+1), slices.Delete(slices.Clone(names), chosen, chosen+1)))
	}
	return list, nil
}

// likeliest gives the first choice of the highest rank, and the next of that rank or -1.
func likeliest(as scan.Reading, choices []Choice) (best, rival int) {
	ranks := make([]int, len(choices))
	for i, c := range choices {
		ranks[i] = c.Rank
		if _, hint := KeyReading(c.Name); hint != scan.AsAuto && hint == as {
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
func namesOf(choices []Choice) []string {
	uses := map[string]int{}
	for _, c := range choices {
		uses[c.Name]++
	}
	names := make([]string, len(choices))
	for i, c := range choices {
		if names[i] = c.Name; c.Name == "" || uses[c.Name] > 1 {
			names[i] = strconv.Itoa(i + 1)
		}
	}
	return names
}

func findName(names []string, asked string) int {
	if i := slices.Index(names, asked); i >= 0 {
		return i
	}
	if number, ok := scan.Natural(asked); ok && number <= len(names) {
		return number - 1
	}
	return slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, asked) })
}

// asArgument writes a choice so that any shell would pass it on unchanged.
func asArgument(names []string, i int) string {
	if name := names[i]; name == scan.Clip(name) && !strings.ContainsFunc(name, func(r rune) bool { return r > 'z' || r != '.' && !scan.IsNameByte(byte(r)) }) {
		return name
	}
	return strconv.Itoa(i + 1)
}

func listChoices(choices []Choice, names []string) string {
	return scan.Listed(len(choices), func(i int) string {
		name := scan.Quote(names[i])
		if about := choices[i].About; about != "" {
			return name + " (" + about + ")"
		} else if at := choices[i].At; at.Line != 0 {
			return name + " (" + at.String() + ")"
		}
		return name
	})
}

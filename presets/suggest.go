package presets

import (
	"cmp"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Suggest returns up to three names that the user may have meant, best first. Parameters typed after a misspelt
// family are kept.
func Suggest(name string) []string {
	type guess struct {
		name string
		cost int
	}
	var guesses []guess
	typed := strings.ToLower(strings.TrimSpace(name))
	for _, s := range sources() {
		word, meant := typed, s.name
		if s.isFamily() {
			var params string
			word, params = splitAtNumber(typed)
			meant = s.name + ":" + cmp.Or(params, s.example)
		}
		for _, spelling := range append([]string{s.name}, s.aliases...) {
			if cost, near := resemblance(word, spelling); near && meant != name {
				if spelling != s.name && cost > 0 {
					cost += 2 // a slip from another name for it is a long shot
				}
				if _, err := planOf(meant); err != nil {
					cost++
				}
				guesses = append(guesses, guess{meant, cost})
			}
		}
	}
	slices.SortStableFunc(guesses, func(a, b guess) int { return a.cost - b.cost })
	var names []string
	for _, g := range guesses {
		if len(names) < 3 && g.cost <= guesses[0].cost+1 && !slices.Contains(names, g.name) {
			names = append(names, g.name)
		}
	}
	return names
}

// splitAtNumber parts a family from its parameters, also in hamming4 and rm(2,6).
func splitAtNumber(typed string) (word, params string) {
	at := strings.IndexAny(typed, "0123456789")
	if at < 0 {
		at = len(typed)
	}
	word, params = strings.TrimRight(typed[:at], ":-_([ "), strings.TrimRight(typed[at:], ")]")
	if strings.Trim(params, "0123456789,:c ") != "" {
		return typed, "" // no parameters, then: perhaps a file
	}
	return word, params
}

// resemblance gives a cost that grows as typed differs from spelling, and says whether they are close at all.
func resemblance(typed, spelling string) (cost int, near bool) {
	if len(typed) > 2*len(spelling) {
		return 0, false
	}
	edits := levenshtein.ComputeDistance(typed, spelling)
	if edits == 2 && sameLetters(typed, spelling) {
		edits = 1 // two letters swapped
	}
	switch {
	case len(typed) >= 3 && strings.HasPrefix(spelling, typed), len(typed) >= 5 && strings.Contains(spelling, typed):
		return min(edits, 1), true
	case 3*edits <= len(spelling) && edits <= 3:
		return 3 * edits, true
	}
	return 0, false
}

func sameLetters(a, b string) bool {
	return slices.Equal(slices.Sorted(slices.Values([]byte(a))), slices.Sorted(slices.Values([]byte(b))))
}

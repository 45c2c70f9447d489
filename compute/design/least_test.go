package design

import (
	"testing"

	"bacx/compute/design/internal/anneal"
	"bacx/compute/design/internal/rule"
)

// At this size the pair energy ranks the candidates, and it is the same for a code and its complement.
func TestTheBestCodeIsNoWorseThanItsComplement(t *testing.T) {
	for _, pq := range [][2]string{{"0.01", "0.1"}, {"0.1", "0.01"}} { // which favour opposite ones
		p := Problem{Length: 23, Size: 500, Channel: channel(t, pq[0], pq[1])}
		rules, kept, err := p.checked()
		if err != nil {
			t.Fatal(err)
		}
		s, cancel := newSearch(t.Context(), p, Budget{}, rules, kept, nil)
		defer cancel()
		s.spent = 1000 * effortUnit // pays for evaluations between the rounds
		l := &least{search: s}
		if err := l.open(); err != nil || l.cheap() {
			t.Fatal(err, l.judgeCost)
		}
		other, err := l.evaluate(l.own, anneal.Shifted(l.best.words, rule.Ones(p.Length)))
		if err != nil || other.Cmp(l.best.value) <= 0 {
			t.Errorf("at %v the best has %v, and its complement %v: %v", pq, l.best.value, other, err)
		}
	}
}

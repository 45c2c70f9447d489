package rule

import "testing"

// The sizes are those of codes that are known to exist.
func TestNoBoundIsBelowAKnownCode(t *testing.T) {
	for _, family := range []struct {
		first, weight, distance, oneWay int
		sizes                           []float64
	}{
		{4, -1, 4, 0, []float64{2, 2, 4, 8, 16, 20, 40, 72, 144, 256, 512, 1024, 2048}},
		{6, -1, 6, 0, []float64{2, 2, 2, 4, 6, 12, 24, 32, 64, 128, 256}},
		{2, -1, 1, 1, []float64{2, 2, 4, 6, 12, 18, 36, 62, 112}},
		{3, 3, 4, 0, []float64{1, 1, 2, 4, 7, 8, 12, 13, 17, 20, 26, 28, 35, 37, 44}},
		{4, 4, 4, 0, []float64{1, 1, 3, 7, 14, 18, 30, 35, 51, 65, 91, 105, 140}},
	} {
		for i, size := range family.sizes {
			n := family.first + i
			rules := New(n, 0, n, family.distance, family.oneWay)
			if family.weight >= 0 {
				rules = New(n, family.weight, family.weight, family.distance, family.oneWay)
			}
			if most, assured := rules.Most(), rules.Assured(); most.Size < size || assured > size {
				t.Errorf("%+v, n %d: %g words exist, but %s allows %g, and %g are assured", family, n, size, most.Name, most.Size, assured)
			}
		}
	}
}

func TestAllYieldsEachAllowedWordOnce(t *testing.T) {
	for _, rules := range []*Rules{New(1, 0, 1, 1, 0), New(9, 0, 9, 1, 0), New(9, 3, 5, 1, 0), New(64, 0, 2, 1, 0), New(64, 63, 64, 1, 0)} {
		seen, count := map[uint64]bool{}, 0
		for x := range rules.All() {
			if count++; rules.Allows(x) && x <= Ones(rules.Length) {
				seen[x] = true
			}
		}
		if len(seen) != count || float64(count) != rules.Count() {
			t.Errorf("n %d: %d words, %d of them distinct and allowed, of %g", rules.Length, count, len(seen), rules.Count())
		}
	}
}

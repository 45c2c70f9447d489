package dual

import (
	"math/rand/v2"
	"testing"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/joint"
	"bacx/compute/internal/joint/jointtest"
)

func spanTable(basis *gf2.Matrix) *joint.Table {
	return jointtest.Literal(jointtest.List(basis.Cols(), gf2.Span(basis)))
}

func TestTransformOnRandomCodes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for n := 1; n <= 16; n++ {
		for k := max(1, n-9); k <= min(n, 9); k++ {
			basis := jointtest.RandomBasis(random, n, k)
			got, err := Transform(t.Context(), spanTable(gf2.Nullspace(basis)), n, n-k)
			if err != nil {
				t.Fatal(err)
			}
			if difference := jointtest.Difference(got, spanTable(basis)); difference != "" {
				t.Fatalf("%s, for\n%s", difference, jointtest.Text(basis))
			}
		}
	}
}

// The dual of the zero word is the whole space, whose counts at n = 70 pass 128 bits.
func TestTransformOfTheZeroWord(t *testing.T) {
	const n = 70
	got, err := Transform(t.Context(), spanTable(gf2.New(n)), n, 0)
	if err != nil {
		t.Fatal(err)
	}
	if difference := jointtest.Difference(got, jointtest.WholeSpace(n)); difference != "" {
		t.Error(difference)
	}
}

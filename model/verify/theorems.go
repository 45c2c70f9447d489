package verify

import (
	"fmt"
	"strings"

	"bacx/compute"
	"bacx/compute/structure"
)

// linearCode checks the parameters of a linear code, as the paper writes them.
func (a *audit) linearCode(what, printed string, s subject) {
	a.same(what, printed, fmt.Sprintf("[%d,%d]", s.code.Length(), s.code.Size().BitLen()-1))
}

func (a *audit) enumerator(printed string, s subject) {
	var terms []string
	for _, w := range s.table.Weights() {
		terms = append(terms, strings.TrimSuffix(fmt.Sprintf("%vz^%d", w.Count, w.Weight), "z^0"))
	}
	a.same("weight enumerator", printed, strings.Join(terms, "+"))
}

// withAndWithoutZero opens a linear code in both forms: the paper gives its weights with the zero word, and its
// table without.
func (a *audit) withAndWithoutZero(name string) (with, without subject, err error) {
	if with, err = a.open(name); err == nil {
		without, err = a.open(name, (*compute.Code).DropZero)
	}
	return with, without, err
}

func (a *audit) twoWeightCode() error {
	code, nonZero, err := a.withAndWithoutZero("two-weight-27")
	if err != nil {
		return err
	}
	a.where = "Theorem 4"
	found, err := a.theorem("on the [27,6] code", structure.TwoWeight, nonZero)
	if err != nil {
		return err
	}
	if found != nil {
		a.where = "Table I"
		a.table("its rows on the [27,6] code", tableI(found.TwoWeight), nonZero)
	}
	a.where = "Example 6"
	a.whole("|D|", 27, int64(code.code.Length()))
	a.linearCode("the code", "[27,6]", code)
	a.enumerator("1+36z^12+27z^16", code)
	if found != nil {
		a.graph(found.TwoWeight, nonZero)
	}
	a.where = "Table II"
	a.distribution("", map[cell]int64{{6, 6}: 1152, {8, 8}: 810, {4, 8}: 540, {6, 10}: 432, {8, 4}: 540, {10, 6}: 432}, nonZero.table)
	return nil
}

// commonNeighbours counts, for a word x of that weight, the words at distance w1 from both x and the zero word.
func (s subject) commonNeighbours(weight, w1 int) int64 {
	for _, p := range s.table.Pairs() {
		if p.Weight == weight && p.D10+p.D01 == w1 && weight-p.D10+p.D01 == w1 {
			return p.Count.Int64() / s.weightCount(weight)
		}
	}
	return 0
}

// graph sets the formulas for the strongly regular graph beside a count.
func (a *audit) graph(c *structure.TwoWeightCode, s subject) {
	g := structure.Graph{
		V: s.code.Size().Int64() + 1, K: s.weightCount(c.W1),
		Lambda: s.commonNeighbours(c.W1, c.W1), Mu: s.commonNeighbours(c.W2, c.W1),
	}
	a.same("strongly regular graph", "(64,36,20,20)", fmt.Sprintf("(%d,%d,%d,%d)", g.V, g.K, g.Lambda, g.Mu))

	a.where = "Lemmas 4, 5"
	a.whole("ρ0 of the [27,6] code", c.Rho[0], g.V-1-2*g.K)
	a.whole("ρ1 + ρ2", c.Rho[1]+c.Rho[2], 2*(g.Mu-g.Lambda-1))
	a.whole("ρ1·ρ2", c.Rho[1]*c.Rho[2], 2*g.Lambda+2*g.Mu-4*g.K+1)

	a.where = "Lemma 6"
	a.whole("K of the [27,6] code", c.Graph.K, g.K)
	a.whole("λ of the [27,6] code", c.Graph.Lambda, g.Lambda)
	n, w1, w2, v := int64(c.N), int64(c.W1), int64(c.W2), g.V
	misprinted := (v*w2*w2 + (1-v)*w1*w2 - v/2*((n+1)*w2+n*w1)) / ((w2 - w1) * (w2 - w1))
	a.add("μ of the [27,6] code", fmt.Sprint(misprinted), fmt.Sprint(g.Mu), c.Graph.Mu == g.Mu,
		"misprint: + n·w1 must be − n·w1")

	a.where = "Remark 3"
	a.whole("2^k from n, w1, w2", 4*w1*w2/(n*n+n+4*w1*w2-2*n*(w1+w2)), g.V)
}

func (a *audit) golayDual() error {
	golay, err := a.open("golay")
	if err != nil {
		return err
	}
	dual, nonZero, err := a.withAndWithoutZero("golay-dual")
	if err != nil {
		return err
	}
	a.where = "Theorem 5"
	found, err := a.theorem("on the Golay dual", structure.ThreeWeight, nonZero)
	if err != nil {
		return err
	}
	if found != nil {
		a.where = "Table III"
		a.table("its rows on the Golay dual", tableIII(found.Scheme), nonZero)
	}
	a.where = "Example 7"
	a.linearCode("the Golay code", "[23,12]", golay)
	a.linearCode("its dual", "[23,11]", dual)
	a.enumerator("1+506z^8+1288z^12+253z^16", dual)
	rows := "not 4"
	if found != nil {
		rows = "4" // the theorem applies on this very condition
	}
	a.same("distinct rows of cosets", "4", rows)
	if found != nil {
		a.scheme(found.Scheme)
	}
	a.where = "Table V"
	printed := map[cell]int64{}
	for c, count := range map[cell]int64{
		{4, 4}: 566720, {6, 6}: 1190112, {8, 8}: 220110, {0, 8}: 7590, {2, 6}: 226688,
		{2, 10}: 85008, {4, 8}: 637560, {4, 12}: 35420, {6, 10}: 113344,
	} {
		printed[c], printed[cell{c[1], c[0]}] = count, count
	}
	a.distribution("", printed, nonZero.table)
	return nil
}

func (a *audit) scheme(s *structure.Scheme) {
	for i, printed := range []int64{506, 1288, 253} {
		a.whole(fmt.Sprintf("v%d", i+1), printed, s.Valencies[i+1])
	}
	for _, p := range []struct {
		k, i, j int
		printed int64
	}{
		{1, 1, 1, 210}, {1, 1, 2, 280}, {1, 1, 3, 15},
		{2, 1, 2, 330}, {2, 2, 2, 792}, {2, 2, 3, 165},
		{3, 1, 3, 140}, {3, 2, 3, 112}, {3, 3, 3, 0},
	} {
		a.whole(fmt.Sprintf("p^%d_%d%d", p.k, p.i, p.j), p.printed, s.Intersection[p.k][p.i][p.j])
	}
}

// designs tries the paper's formulas for designs, which it gives without an example, on the plane of order 3.
func (a *audit) designs() error {
	const v, k, lambda = 13, 4, 1
	complement, err := a.open("sbibd:13,4,1", (*compute.Code).Complement)
	if err != nil {
		return err
	}
	pairs := complement.table.Pairs()
	shared := pairs[0].Weight - pairs[0].D10
	holds := len(pairs) == 1 && shared == v-2*k+lambda
	a.where = "Section V"
	a.add("λ of the (13,4,1) complement", fmt.Sprint(v-2*k-lambda), fmt.Sprint(shared), holds, "misprint: v − 2k − λ must be v − 2k + λ")
	a.where = "Lemma 8"
	a.add("λ of the (13,4,1) complement", fmt.Sprint(v-2*k+lambda), fmt.Sprint(shared), holds, "")

	for i, printed := range [][2]int{{v, v}, {v, 2 * v}, {v + 1, 2 * v}, {v - 1, v}} {
		s, err := a.open(fmt.Sprintf("sbibd:13,4,1:c%d", i+1))
		if err != nil {
			return err
		}
		a.where = "Construction 1"
		what := fmt.Sprintf("C%d of (13,4,1)", i+1)
		a.same("n and M of "+what, fmt.Sprintf("(%d,%d)", printed[0], printed[1]), fmt.Sprintf("(%d,%v)", s.code.Length(), s.code.Size()))
		a.where = "Theorem 6"
		if _, err := a.theorem("on "+what, structure.SBIBD, s); err != nil {
			return err
		}
		a.where = "Table VI"
		a.table("its rows on "+what, tableVI(structure.Design{V: v, K: k, Lambda: lambda, Construction: i + 1}), s)
	}
	return nil
}

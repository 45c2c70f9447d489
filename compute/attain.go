package compute

// Attaining lists the entries of the table whose pairs attain δ, and those whose pairs attain δ̂. Ties are decided
// exactly. A noiseless channel has no γ, and so neither.
func (t *PairTable) Attaining(ch *Channel) (plain, symmetric []Pairs) {
	if ch.noiseless() {
		return nil, nil
	}
	g := ch.gamma
	least, leastSymmetric := g.least(t.terms().plain), g.least(t.terms().symmetric)
	for _, p := range t.pairs {
		if g.cost(p.D10-least.u, p.D01-least.v) == 0 {
			plain = append(plain, p)
		}
		if g.cost(p.D10-p.Weight-leastSymmetric.u, p.D01+p.Weight-leastSymmetric.v) == 0 {
			symmetric = append(symmetric, p)
		}
	}
	return plain, symmetric
}

package compute

import "math/big"

// eachShell gives the cases of each shell that one allowed word has, and the chance of one case.
func eachShell(space Space, ch *Channel, visit func(j, i int, cases, chance *big.Rat)) {
	n, o := space.Length, newOracle(toy{n: space.Length}, ch)
	for j := space.weights().Least; j <= space.weights().Most; j++ {
		for a := range n - j + 1 {
			for b := range j + 1 {
				visit(j, j+a-b, product(choose(n-j, a), choose(j, b)), o.chance(j, a, b))
			}
		}
	}
}

// sparse is a row of a simplex tableau, by variable. The right side is at −1.
type sparse map[int]*big.Rat

// maximise is the simplex method with Bland's rule, for rows·x ≤ right sides ≥ 0 and x ≥ 0.
func maximise(objective sparse, rows []sparse, variables int) *big.Rat {
	basic := make([]int, len(rows))
	for r, row := range rows {
		basic[r], row[variables+r] = variables+r, big.NewRat(1, 1)
	}
	for entering := 0; entering < variables+len(rows); entering++ {
		if objective[entering] == nil || objective[entering].Sign() < 0 {
			continue
		}
		leaving, least := -1, new(big.Rat)
		for r, row := range rows {
			if row[entering] == nil || row[entering].Sign() < 0 {
				continue
			}
			ratio := new(big.Rat)
			if row[-1] != nil {
				ratio.Quo(row[-1], row[entering])
			}
			if leaving < 0 || ratio.Cmp(least) < 0 || ratio.Cmp(least) == 0 && basic[r] < basic[leaving] {
				leaving, least = r, ratio
			}
		}
		for r, row := range append(rows, objective) {
			if r != leaving && row[entering] != nil {
				row.subtract(new(big.Rat).Quo(row[entering], rows[leaving][entering]), rows[leaving])
			}
		}
		basic[leaving], entering = entering, -1
	}
	return new(big.Rat).Neg(objective[-1])
}

func (s sparse) subtract(factor *big.Rat, other sparse) {
	for k, entry := range other {
		change := new(big.Rat).Mul(factor, entry)
		if change.Neg(change); s[k] != nil {
			change.Add(change, s[k])
		}
		if s[k] = change; change.Sign() == 0 {
			delete(s, k)
		}
	}
}

// optimum solves the primal program exactly. Its variables are the A_j, then the cases decoded rightly in each shell.
func optimum(space Space, ch *Channel) *big.Rat {
	n, one, size := space.Length, big.NewRat(1, 1), new(big.Rat).SetInt(space.Size)
	success, variables, rows := sparse{}, n+1, make([]sparse, 2*n+3)
	rows[2*n+2] = sparse{-1: size}
	for j := range n + 1 {
		rows[j], rows[n+1+j], rows[2*n+2][j] = sparse{-1: choose(n, j)}, sparse{-1: choose(n, j), j: one}, one
	}
	eachShell(space, ch, func(j, i int, cases, chance *big.Rat) {
		if chance.Sign() > 0 {
			success[variables], rows[i][variables] = chance, one
			rows = append(rows, sparse{variables: one, j: cases.Neg(cases)})
			variables++
		}
	})
	return oneMinus(new(big.Rat).Quo(maximise(success, rows, variables), size))
}

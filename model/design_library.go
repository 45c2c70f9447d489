package model

import (
	"fmt"
	"math/big"
	"math/bits"

	"bacx/compute/design"
	"bacx/presets"
)

// library builds the members of the built-in families whose length is near that of a problem.
func library(p design.Problem) (starts []design.Start) {
	shortest, longest := p.Length-max(3, p.Length/5), p.Length+max(9, p.Length/2)
	for _, name := range libraryNames(p.Length, shortest, longest) {
		preset, err := presets.Build(name)
		if err != nil || preset.Code.Length() < shortest || preset.Code.Length() > longest {
			continue // not every parameter has a code
		}
		start := design.Start{Name: name, Code: preset.Code}
		if size := start.Code.Size(); size.BitLen() <= 30 && 4*size.Int64() < int64(p.Size) {
			continue
		}
		starts = append(starts, start)
		if variant, fits := exactVariant(start, p); fits {
			starts = append(starts, variant)
		}
	}
	return starts
}

// exactVariant is the code extended, or without its zero word, if that gives it the length and size of the problem.
func exactVariant(start design.Start, p design.Problem) (variant design.Start, fits bool) {
	spare := new(big.Int).Sub(start.Code.Size(), big.NewInt(int64(p.Size)))
	extend, drop := start.Code.Length() == p.Length-1, spare.Cmp(big.NewInt(1)) == 0 && start.Code.HasZero()
	if !extend && !drop || !extend && start.Code.Length() != p.Length || !drop && spare.Sign() != 0 {
		return start, false
	}
	s := newSubject(Subject{Source: Source{Name: start.Name, Extend: extend, DropZero: drop}, Code: start.Code})
	s, err := s.transformed()
	if err != nil {
		return start, false
	}
	return design.Start{Name: s.Title(), Code: s.Code}, true
}

// libraryNames goes through the parameters of each family. Some of the names stand for nothing, or for a code of
// another length; those that would be slow to build in vain are left out.
func libraryNames(n, shortest, longest int) []string {
	names := []string{"golay", "golay24", "golay-dual", "nordstrom-robinson", "two-weight-27", "mhd4"}
	add := func(length int, format string, params ...any) {
		if shortest <= length && length <= longest {
			names = append(names, fmt.Sprintf(format, params...))
		}
	}
	add(n, "repetition:%d", n)
	add(n, "even-weight:%d", n)
	for m := 2; m <= bits.Len(uint(longest))+1; m++ {
		full, half := 1<<m-1, 1<<m/2
		for _, family := range []string{"hamming", "simplex", "bch-dual", "kasami"} {
			add(full, "%s:%d", family, m)
		}
		add(half-1<<(m/2-1)-1, "elliptic-quadric:%d", m)
		add(half+1<<(m/2-1)-1, "hyperbolic-quadric:%d", m)
		add(half-1, "parabolic-quadric:%d", m)
		for r := 1; r < m; r++ {
			add(full+1, "rm:%d,%d", r, m)
			add(full+1-1<<r, "subspace-complement:%d,%d", m, r)
		}
		for k := m + 1; k < full-m; k++ {
			add(full, "bch:%d,%d", full, k)
		}
		for s := 2; s <= half; s++ {
			add(s*full, "spread:%d,%d", m, s)
		}
	}
	for length := n; length <= n+1 && (1<<min(length, 30))/length <= design.MaxSize; length++ {
		add(length, "vt:%d", length)
	}
	for v := max(shortest, 7); v <= longest; v++ {
		for k := 3; 2*k < v; k++ {
			for construction := 1; construction <= 4 && k*(k-1)%(v-1) == 0; construction++ {
				add(v, "sbibd:%d,%d,%d:c%d", v, k, k*(k-1)/(v-1), construction)
			}
		}
	}
	return names
}

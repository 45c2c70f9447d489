package describe

import "bacx/compute/structure"

// paperTable names the theorem and the table of the paper that give a closed form.
func paperTable(s *structure.Structure) string {
	where := map[structure.Kind]string{
		structure.TwoWeight:   "Theorem 4 and Table I",
		structure.ThreeWeight: "Theorem 5 and Table III",
		structure.SBIBD:       "Theorem 6 and Table VI",
	}[s.Kind]
	switch two, three := s.TwoWeight, s.Scheme; {
	case two != nil && [4]int{two.N, two.K, two.W1, two.W2} == [4]int{27, 6, 12, 16}:
		where += "; for these parameters, Table II"
	case three != nil && three.N == 23 && three.K == 11 && three.Weights == [3]int{8, 12, 16}:
		where += "; for these parameters, Table V"
	}
	return "In the paper: " + where + "."
}

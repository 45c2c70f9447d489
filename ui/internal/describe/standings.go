package describe

import (
	"slices"
	"strconv"

	"bacx/model"
	"bacx/ui/internal/canvas"
)

// Columns lists the column numbers from first up to end, for [canvas.Align].
func Columns(first, end int) []int {
	var columns []int
	for i := first; i < end; i++ {
		columns = append(columns, i)
	}
	return columns
}

// Standings is a ranking as a table with a heading. An estimate stands in for an exact value that is unavailable.
func Standings(standings []model.Standing, columns []*model.Measure, name func(model.Standing) string, digits int) []string {
	rows := [][]string{{"#", "code", "n", "M", "rate", "d"}}
	for _, m := range columns {
		rows[0] = append(rows[0], Name(m))
	}
	for _, s := range standings {
		rank := ""
		if s.Rank > 0 {
			rank = strconv.Itoa(s.Rank)
		}
		code := s.Subject
		row := []string{rank, name(s), strconv.Itoa(code.Length()), Count(code.Size(), 7), Float(code.Rate(), Digits), KnownDistance(s.Table, s.Light)}
		for _, m := range columns {
			row = append(row, StandingValue(s, m, digits))
		}
		rows = append(rows, row)
	}
	return canvas.Align(rows, append(Columns(6, len(rows[0])), 1, 4)...)
}

// StandingValue is one value of a ranked code, or its estimate.
func StandingValue(s model.Standing, m *model.Measure, digits int) string {
	if _, pinned := Between(s.Values, digits); m == model.ExactMeasure && s.Estimate.Value.Trials > 0 && !pinned {
		value, margin := Estimate(s.Estimate.Value)
		return value + " " + margin
	}
	return Measured(s.Values, m, digits)
}

// RankingNotes lists what to mind about a ranking, the weightiest first.
func RankingNotes(r model.Ranking, name func(model.Standing) string) []string {
	if len(r.Standings) < 2 {
		return nil
	}
	var notes []string
	first := r.Standings[0].Subject
	differ := func(same func(*model.Subject) bool) bool {
		return slices.ContainsFunc(r.Standings, func(s model.Standing) bool { return !same(s.Subject) })
	}
	sizes := differ(func(s *model.Subject) bool { return s.Size().Cmp(first.Size()) == 0 })
	switch rates := differ(func(s *model.Subject) bool { return Float(s.Rate(), 12) == Float(first.Rate(), 12) }); {
	case sizes && rates:
		notes = append(notes, "the codes differ in size and rate; a lower rate makes a lower error easier")
	case rates:
		notes = append(notes, "the codes differ in length and rate; a lower rate makes a lower error easier")
	case sizes:
		notes = append(notes, "the codes differ in size, so an error does not lose the same number of bits")
	}
	if slices.ContainsFunc(r.Standings, func(s model.Standing) bool { return s.Estimate.Value.OfLowerBound }) {
		notes = append(notes, "≳ marks an estimate of a lower bound; the error may be far higher")
	}
	if !slices.ContainsFunc(r.Standings, func(s model.Standing) bool { return s.Rank > 0 || s.Values[r.By].State == model.Pending }) {
		return append(notes, "none has "+r.By.Label+", so they are not ranked")
	}
	switch r.By.Kind {
	case model.UpperBound:
		notes = append(notes, "ranked by an upper bound, not by the true error")
	case model.LowerBound:
		notes = append(notes, "ranked by a lower bound, not by the true error")
	}
	for i, s := range r.Standings {
		switch v := s.Values[r.By]; {
		case v.State != model.Unavailable:
		case s.Rank == 0:
			notes = append(notes, name(s)+" has no "+r.By.Label+" to be ranked by")
		case s.Estimate.Value.Trials > 0:
			notes = append(notes, name(s)+" is ranked by its estimate")
		default:
			notes = append(notes, name(s)+" is ranked by its shell bound")
		}
		if s.Unsettled {
			notes = append(notes, "the order of "+name(r.Standings[i-1])+" and "+name(s)+" is not settled")
		}
	}
	return notes
}

package sparse

import (
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// alist is a file in MacKay's format being read. After the header come the weights of the columns and of the rows,
// then the positions of the ones in each column, and the same for each row. Zeros pad the lists.
type alist struct {
	n, m              int // columns and rows
	maxColumn, maxRow int // the largest weights
	headerAt, bodyAt  int // the first line, and the third
	sizesMayBeWords   bool
	rows              *compute.Matrix
}

// StartsWithTwoSizes recognises the first line of any form of alist.
func StartsWithTwoSizes(in scan.Input) bool {
	sizes, ok := scan.Naturals(nil, in.FirstLine(), 2)
	return ok && len(sizes) == 2 && !in.As.IsNotation() && !in.Header
}

// ParseAlist reads the full form, and the reduced one that has no weights. Either may lack the lists of the rows.
func ParseAlist(in scan.Input) (*listing.Listing, error) {
	a, third := readAlistHeader(in)
	if a == nil {
		return nil, scan.ErrOtherFormat
	}
	full := a.startsWithWeights(in, third)
	if !full && (a.sizesMayBeWords || a.n < 3 || a.n <= compute.MaxLength && !a.hasOnlyLists(in)) {
		return nil, scan.ErrOtherFormat
	}
	var err error
	if a.rows, err = listing.ZeroMatrix(in.Options, scan.OnLine(a.headerAt), a.m, a.n); err != nil {
		return nil, err
	}
	list := &listing.Listing{Rows: a.rows, Source: "from an alist"}
	if full {
		err = a.readFull(in)
	} else {
		list.Source = "from a reduced alist"
		err = a.readReduced(in)
	}
	if err != nil {
		return nil, err
	}
	if !full && a.maxColumn == 2 {
		list.Notef("the first two lines fit the header of an alist; if every line is a pair of positions, use --as supports")
	}
	list.Wording.ReadComments(in)
	list.PresumeChecks(in.Options)
	return list, nil
}

// readAlistHeader also returns the third line. It returns nil unless two lines of two numbers come first.
func readAlistHeader(in scan.Input) (*alist, string) {
	a := &alist{sizesMayBeWords: true}
	var sizes []int
	for number, line := range in.Content() {
		if len(sizes) == 4 {
			a.n, a.m, a.maxColumn, a.maxRow, a.bodyAt = sizes[0], sizes[1], sizes[2], sizes[3], number
			if max(a.n, a.m) < 3 || slices.Min(sizes) == 0 || a.maxColumn > a.m || a.maxRow > a.n {
				break
			}
			return a, line
		}
		want := len(sizes) + 2
		if want == 2 {
			a.headerAt = number
		}
		var ok bool
		if sizes, ok = scan.Naturals(sizes, line, want); !ok || len(sizes) != want {
			break
		}
		a.sizesMayBeWords = a.sizesMayBeWords && !strings.ContainsAny(line, "23456789")
	}
	return nil, ""
}

// body yields each field below the header, with its line.
func (a *alist) body(in scan.Input, yield func(number int, field string) bool) {
	for number, line := range in.Content() {
		if number < a.bodyAt {
			continue
		}
		for field := range scan.Fields(line) {
			if !yield(number, field) {
				return
			}
		}
	}
}

// startsWithWeights recognises the full form by its third line or, if the lines are wrapped, by the sums of the weights.
func (a *alist) startsWithWeights(in scan.Input, third string) bool {
	if a.n > scan.MaxMatrixRows || a.m > scan.MaxMatrixRows {
		return false
	}
	if weights, ok := scan.Naturals(nil, third, a.n); ok && len(weights) == a.n && a.n > a.maxColumn && slices.Max(weights) <= a.maxColumn {
		return true
	}
	var sums, largest [2]int
	count := 0
	a.body(in, func(_ int, field string) bool {
		weight, ok := scan.Natural(field)
		side := min(1, count/a.n)
		sums[side], largest[side] = sums[side]+weight, max(largest[side], weight)
		count++
		return ok && count <= a.n+a.m-1
	})
	return count == a.n+a.m && sums[0] == sums[1] && largest == [2]int{a.maxColumn, a.maxRow} && !a.hasOnlyLists(in)
}

// hasOnlyLists recognises the reduced form, even with lines missing, so that it does not pass for supports.
func (a *alist) hasOnlyLists(in scan.Input) bool {
	lists, widest := 0, 0
	var list []int
	for number, line := range in.Content() {
		if number < a.bodyAt {
			continue
		}
		if lists++; lists > a.n {
			continue
		}
		var ok bool
		if list, ok = scan.Naturals(list[:0], line, min(a.maxColumn, scan.MaxMatrixRows)); !ok || len(list) == 0 || slices.Max(list) > a.m {
			return false
		}
		widest = max(widest, len(list))
	}
	complete := lists == a.n || lists == a.n+a.m
	return widest == a.maxColumn && (complete || a.n > a.m && a.maxColumn > 1)
}

func (a *alist) readFull(in scan.Input) error {
	var weights, list []int
	var err error
	done := 0 // lists, of columns and then of rows
	takeComplete := func(number int) {
		for err == nil && done < len(weights) && len(list) == weights[done] {
			err = a.takeList(number, done, list)
			done, list = done+1, list[:0]
		}
	}
	a.body(in, func(number int, field string) bool {
		value, ok := scan.Natural(field)
		switch {
		case !ok || value > max(a.n, a.m):
			err = scan.OnLine(number).Errorf("%s is not a weight or a position of this alist; correct the entry", scan.Quote(field))
		case len(weights) < a.n+a.m:
			if weights = append(weights, value); len(weights) == a.n+a.m {
				takeComplete(number)
			}
		case value == 0:
		case done == len(weights):
			err = scan.OnLine(number).Errorf("the alist goes on after its last row; remove the rest, or correct the weights")
		default:
			list = append(list, value)
			takeComplete(number)
		}
		return err == nil
	})
	if err != nil {
		return err
	}
	if done < a.n || len(list) > 0 || done < len(weights) && slices.Max(append(weights[a.n:done:done], 0)) > 0 {
		return a.cutShort(in, done)
	}
	for i, weight := range weights[a.n:] {
		if got := a.rows.Row(i).Weight(); got != weight {
			return scan.OnLine(a.bodyAt).Errorf("the columns put %s in row %d, whose weight is given as %d; correct the lists or the weights", scan.Counted(got, "one"), i+1, weight)
		}
	}
	return nil
}

func (a *alist) readReduced(in scan.Input) error {
	done := 0
	var list []int
	for number, line := range in.Content() {
		if number < a.bodyAt {
			continue
		}
		var ok bool
		if list, ok = scan.Naturals(list[:0], line, max(a.n, a.m)); !ok || done == a.n+a.m {
			return scan.OnLine(number).Errorf("%s is not a list of this alist; correct or remove the line", scan.Quote(line))
		}
		if err := a.takeList(number, done, withoutPadding(list)); err != nil {
			return err
		}
		done++
	}
	if done != a.n && done != a.n+a.m {
		return a.cutShort(in, done)
	}
	// Nothing else checks the lists, and this is what shows positions that were counted from 0.
	heaviest := 0
	for i := range a.m {
		weight := a.rows.Row(i).Weight()
		if heaviest = max(heaviest, weight); weight == 0 && i == a.m-1 {
			return scan.OnLine(a.headerAt).Errorf("no column of the alist has a one in row %d; count rows from 1, or use --as supports if the lines are blocks", a.m)
		}
	}
	if heaviest != a.maxRow {
		return scan.OnLine(a.headerAt).Errorf("the heaviest row of the alist has weight %d, not %d; correct the header, or use --as supports if the lines are blocks", heaviest, a.maxRow)
	}
	return nil
}

func withoutPadding(list []int) []int {
	return slices.DeleteFunc(list, func(at int) bool { return at == 0 })
}

// takeList enters the list of a column, or checks that of a row against the columns.
func (a *alist) takeList(number, index int, list []int) error {
	if index < a.n {
		for _, i := range list {
			if i > a.m || a.rows.Row(i-1).Bit(index) {
				return scan.OnLine(number).Errorf("column %d lists row %d, which is repeated or past the last, %d; correct the list or its weight", index+1, i, a.m)
			}
			a.rows.Row(i - 1).Set(index)
		}
		return nil
	}
	row := a.rows.Row(index - a.n)
	slices.Sort(list)
	absent := func(j int) bool { return j > a.n || !row.Bit(j-1) }
	if len(list) != row.Weight() || slices.ContainsFunc(list, absent) || !scan.Increasing(list) {
		return scan.OnLine(number).Errorf("the list of row %d disagrees with the lists of the columns; correct one of them, counting from 1", index-a.n+1)
	}
	return nil
}

func (a *alist) cutShort(in scan.Input, lists int) error {
	return scan.OnLine(in.LastLine()).Errorf("the alist ends after %s, but its header gives %d columns and %d rows; restore the rest, or use --as supports if the lines are blocks",
		scan.Counted(lists, "list"), a.n, a.m)
}

package grid

import (
	"slices"
	"strings"

	"bacx/model/codefile/internal/scan"
)

// readTop reads what stands above the words: titles, a header and a line of sizes.
// It takes the first row that may be a word, and returns the header and the first row that is one.
func (g *Grid) readTop(first int, shapes []shape) (header []string, body int, err error) {
	titles := first
	g.above = g.Sample[:titles:titles]
	for !g.Header && first+1 < len(g.Sample) && len(g.sizes) < 4 && g.isSizes(first, shapes) {
		if g.sizes == nil {
			g.sizesAt = g.Sample[first].Number
		}
		g.sizes, _ = scan.Naturals(g.sizes, g.Sample[first].text(), scan.MaxCells)
		first++
	}
	if first+1 < len(g.Sample) && g.isNumberedHeader(first) {
		if header = g.alignHeader(g.Sample[first], g.Sample[first+1]); !g.Header {
			g.List.Notef("%s numbers the columns, so it was read as a header", g.Place(g.Sample[first].Number))
		}
		first++
	} else if titles > 0 && shapes[titles-1].count[scan.EllipsisCell] == 0 {
		if header = g.alignHeader(g.Sample[titles-1], g.Sample[first]); len(header) > 1 {
			titles--
		}
	}
	if g.Header && header == nil && first == titles && first+1 < len(g.Sample) {
		header, first = g.Sample[first].Cells, first+1
	}
	for i, r := range g.Sample[:titles] {
		s := shapes[i]
		if s.texts() == 0 && (s.style == spread || s.style == packed && s.weight > 2 || s.style == g.typical.style && s.weight > 1) {
			return nil, 0, scan.SeveralMatrices(g.Place(g.Sample[first].Number))
		}
		if err := g.List.Wording.Read(r.text(), g.Place(r.Number)); err != nil {
			return nil, 0, err
		}
	}
	if titles > 0 && g.List.Wording.Reading == scan.AsAuto && (header == nil || titles > 1 || len(header) > 1) {
		g.List.Notef("skipped %s of text above the words, starting with %s", scan.Counted(titles, "row"), scan.Quote(g.Sample[0].text()))
	}
	return header, first, nil
}

// underHeader moves the first word's row up to the one under a header that titles the barcodes, if there is one.
// A first record without its word must be refused, and not be taken for the header.
func (g *Grid) underHeader(first int) int {
	for i := first - 1; i >= 0 && !g.spaced && g.typical.width > 1; i-- {
		r := g.Sample[i]
		if len(r.Cells) < g.typical.width-1 || len(r.Cells) > g.typical.width {
			break
		}
		if scan.WordTitleRank(r.cell(g.typical.key)) > 0 {
			return i + 1
		}
	}
	return first
}

// alignHeader returns the titles of the columns, or nil if the row is not a header for such a word.
func (g *Grid) alignHeader(r, word Row) []string {
	header, width := r.Cells, g.typical.width
	if len(header) == width-1 && width > 2 && !startsAtFirstColumn(r, word, g.typical.key) { // R and pandas print no title above the row labels
		if kind, _ := scan.Classify(word.cell(0)); kind == scan.TextCell || g.countsDown(word.Number) {
			header = append([]string{""}, header...)
		}
	}
	if !g.spaced {
		if len(header) <= g.typical.key || len(header) == 1 && width > 1 || len(header) < width && strings.Contains(r.text(), " matrix") {
			return nil
		}
		return header
	}
	if len(header) != width || slices.Contains(header, "=") || strings.HasSuffix(r.text(), ":") {
		return nil
	}
	titled := 0
	for _, title := range header {
		if scan.HasDigit(title) || scan.IsOtherTitle(title) || scan.WordTitleRank(title) > 0 {
			titled++
		}
	}
	if g.typical.style != packed && g.typical.texts() == 0 && 2*titled <= width {
		return nil
	}
	return header
}

// startsAtFirstColumn reports whether a header that is one title short lacks the last, and not the first.
// key is the column where the word starts.
func startsAtFirstColumn(header, word Row, key int) bool {
	if scan.WordTitleRank(header.cell(key)) > scan.WordTitleRank(header.cell(key-1)) {
		return true
	}
	first, _ := scan.Classify(word.cell(0))
	return key == 1 && first == scan.TextCell && scan.NameTitleRank(header.cell(0)) > 0 && !scan.HasDigit(header.cell(0))
}

// countsDown reports whether the first column numbers the rows, from the row with that number on.
func (g *Grid) countsDown(from int) bool {
	var labels []string
	for _, r := range g.Sample {
		if r.Number >= from && len(r.Cells) == g.typical.width {
			labels = append(labels, r.Cells[0])
		}
	}
	return counts(labels)
}

// isNumberedHeader recognises 0,1,2,... above the columns. Among blocks that is a block too, unless something tells them apart.
func (g *Grid) isNumberedHeader(i int) bool {
	cells := g.Sample[i].Cells
	if slices.Equal(cells, []string{"", "0"}) { // pandas, above the row labels and one column
		return g.Sample[i+1].cell(0) != "" && g.typical.weight > 1
	}
	numbers := cells[max(0, slices.IndexFunc(cells, scan.AllDigits)):]
	if len(numbers) < 2 || !counts(numbers) && (cells[0] != "" || len(cells) != 3 || g.Sample[i+1].cell(0) != "0") {
		return false
	}
	switch {
	case g.typical.style == spread:
		return true
	case g.typical.style == packed || g.spaced:
		return false
	case len(numbers) < len(cells):
		return cells[0] == "" && g.Sample[i+1].cell(0) != "" || scan.NameTitleRank(cells[0]) > 0
	}
	rest := g.Sample[i+1:]
	return numbers[0] == "0" && len(rest) > 3 && !slices.ContainsFunc(rest, func(r Row) bool {
		return len(r.Cells) != len(cells) || slices.Contains(r.Cells, "0")
	})
}

// isSizes recognises a line of a few numbers that gives the size of what follows.
func (g *Grid) isSizes(i int, shapes []shape) bool {
	sizes, ok := scan.Naturals(nil, g.Sample[i].text(), 4)
	if !ok || slices.Max(sizes) < 2 || g.isNumberedHeader(i) {
		return false
	}
	if g.typical.style == packed && shapes[i].style == packed && shapes[i].width == g.typical.width {
		return false
	}
	if g.typical.style != points {
		return len(sizes) != g.typical.width || g.typical.width == 1 && len(g.Sample[i].cell(0)) < min(4, g.typical.weight) && shapes[i].style == points
	}
	// Among blocks the line must stand out from all of them, and start with the number of points or of blocks.
	blocks, low, high := 0, 1, 0
	oddWidth, oddOrder := true, !scan.Increasing(sizes)
	for _, r := range g.Sample[i+1:] {
		block, ok := scan.Naturals(nil, r.text(), scan.MaxCells)
		if !ok || len(block) == 0 {
			continue
		}
		blocks, low, high = blocks+1, min(low, slices.Min(block)), max(high, slices.Max(block))
		oddWidth = oddWidth && len(block) != len(sizes) && len(block) == g.typical.width
		oddOrder = oddOrder && scan.Increasing(block)
	}
	length := high + 1 - low
	hasCount := slices.Contains(sizes, blocks) || slices.Max(sizes) >= SampleRows
	return blocks >= 3 && (sizes[0] == length && (oddWidth || oddOrder) ||
		hasCount && (oddWidth && len(sizes) == 1 || slices.Contains(sizes, length) && (oddWidth || oddOrder)))
}

// checkSizes holds the rows to the line of sizes, so that a file that was cut short is noticed.
func (g *Grid) checkSizes() error {
	if g.sizes == nil {
		return nil
	}
	rows, n := g.List.Rows.Rows(), g.List.Rows.Cols()
	hasLength := slices.Contains(g.sizes, n)
	others := slices.Clone(g.sizes)
	if at := slices.Index(others, n); at >= 0 && len(others) > 1 {
		others = slices.Delete(others, at, at+1)
	}
	hasCount := slices.ContainsFunc(others, func(k int) bool { return k == rows || k == n-rows || k < 30 && 1<<k == rows })
	fits := hasLength && (hasCount || len(g.sizes) != 2) || hasCount && len(g.sizes) == 1
	if !fits && g.typical.style != points {
		return g.Place(g.sizesAt).Errorf("%v is not binary, nor is it the size of the %s of length %d below; correct the line or remove it",
			g.sizes, scan.Counted(rows, "row"), n)
	}
	g.List.Notef("%s was read as the sizes %v, not as a word", g.Place(g.sizesAt), g.sizes)
	return nil
}

// checkSkipped refuses a title or footer that is more likely the first or last word with a slip in it.
func (g *Grid) checkSkipped() error {
	for _, r := range append(g.above, g.footer) {
		text := r.text()
		if g.typical.width == 1 && len(text) == g.List.Rows.Cols() && scan.HasDigit(text) && scan.IsHex(text) {
			return g.Place(r.Number).Errorf("%s is not binary; correct it, or start the line with # to skip it; %s", scan.Quote(text), hexAdvice)
		}
		bits := strings.Count(text, "0") + strings.Count(text, "1")
		if g.typical.style != points && bits >= g.List.Rows.Cols()-1 && scan.NearlyWord(text) {
			return g.Place(r.Number).Errorf("%s is nearly a word; correct it, or start the line with # to skip it", scan.Quote(text))
		}
	}
	return nil
}

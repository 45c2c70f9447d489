package grid

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/scan"
)

// The letters whose colours are known, in the order of their bits.
const (
	bases        = "ACGT"
	cosmxColours = "BGYR"
	darkMarks    = ".-_"
)

var namesDye = scan.Pattern(`(?i)^(red|green|blue|yellow|cyan|magenta|orange|far.?red|te?x(as)?.?red|fitc|tritc|fam|(cy|af|alexa|atto|ch|channel)[ _-]?\d+(\.\d)?)$`)

var isSpacedLetters = scan.Pattern(`^[A-Z.]([,;| ] ?[A-Z.])+$`)

// IsLetterCode recognises colours that need no flag: bases, or the letters of CosMx with dots for a dark round.
func IsLetterCode(cell string) bool {
	if len(cell) > 2*compute.MaxLength || strings.Trim(cell, darkMarks) == "" {
		return false
	}
	return strings.Trim(cell, bases+darkMarks) == "" || strings.Trim(cell, "acgt") == "" || strings.Trim(cell, "ACGU") == "" || strings.Trim(cell, cosmxColours+darkMarks) == ""
}

// IsColours recognises the symbol of one round, or of every round.
func IsColours(cell string) bool {
	if cell == "" || len(cell) > 4*compute.MaxLength || scan.IsMissing(cell) {
		return false
	}
	const capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	return strings.Trim(wholeNumber(cell), "0123456789[](), ;|"+darkMarks[1:]) == "" || strings.Trim(cell, "0123456789.") == "" && strings.Count(cell, ".") != 1 ||
		isSpacedLetters().MatchString(cell) || strings.Trim(cell, capitals+darkMarks) == "" || strings.Trim(cell, "acgtubyr"+darkMarks) == "" || len(cell) < 20 && namesDye().MatchString(cell)
}

// wholeNumber is 3 for 3.0, and any other text as it is.
func wholeNumber(cell string) string {
	if kind, plain := scan.Classify(cell); (kind == scan.IntegerCell || kind == scan.BitCell) && scan.IsDigit(cell[0]) {
		return plain
	}
	return cell
}

func isShortNumber(cell string) bool { return scan.AllDigits(cell) && len(cell) < 3 }

// splitRounds appends the symbols of a cell, which is one round's or, if whole, every round's.
func splitRounds(symbols []string, cell string, whole bool) []string {
	cell = wholeNumber(cell)
	switch {
	case !whole || len(cell) < 20 && namesDye().MatchString(cell):
		return append(symbols, cell)
	case strings.ContainsAny(cell, ",;| ") && isSpacedLetters().MatchString(cell):
		return append(symbols, strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune(",;| ", r) })...)
	case scan.HasDigit(cell) && strings.ContainsAny(cell, ", ;|-_"):
		return append(symbols, strings.FieldsFunc(cell, func(r rune) bool { return r < '0' || r > '9' })...)
	}
	for i := range len(cell) {
		symbols = append(symbols, cell[i:i+1])
	}
	return symbols
}

// colourReader reads rows that give a symbol for each round.
type colourReader struct {
	*Grid
	notation
	columns []int
	where   string

	row     []string
	rounds  int
	symbols []string       // in the order in which they were met
	codes   map[string]int // their places
	words   []uint16       // the code of each round of each word
	first   int            // the row that set the rounds
}

func (c *colourReader) read(r Row) error {
	c.row = c.row[:0]
	for _, j := range c.columns {
		cell := r.cell(j)
		if dark := cell != "" && strings.Trim(cell, darkMarks) == ""; !c.fits(cell) && !dark {
			return c.Place(r.Number).Errorf("%s in column %d is not a colour like the others; correct it, or write . for a dark round", scan.Quote(cell), j+1)
		}
		c.row = splitRounds(c.row, cell, len(c.columns) == 1)
	}
	if c.codes == nil {
		c.codes, c.rounds, c.first = map[string]int{}, len(c.row), r.Number
	}
	if c.body.header == nil && len(r.Cells) > c.typical.width {
		return c.Place(r.Number).Sentencef("has %d entries where other rows have %d; give every row the same rounds", len(r.Cells), c.typical.width)
	}
	if len(c.row) != c.rounds || c.rounds == 0 {
		return c.Place(r.Number).Sentencef("has %s, but %s has %d; give every word the same rounds", scan.Counted(len(c.row), "symbol"), c.Place(c.first), c.rounds)
	}
	if strings.Trim(strings.Join(c.row, ""), darkMarks) == "" {
		return c.Place(r.Number).Errorf("no round has a colour; fill them in, or remove the row")
	}
	for _, symbol := range c.row {
		code, known := c.codes[symbol]
		if !known {
			if code = len(c.symbols); code > compute.MaxLength {
				return scan.TooLong(c.Place(r.Number))
			}
			c.codes[symbol], c.symbols = code, append(c.symbols, symbol)
		}
		c.words = append(c.words, uint16(code))
	}
	return nil
}

// undouble keeps the second of each pair of symbols, if every word writes each round with two, as CosMx does:
// the letter twice, or always after a dot.
func (c *colourReader) undouble() {
	if len(c.columns) > 1 || c.rounds%2 == 1 || strings.Trim(strings.Join(c.symbols, ""), cosmxColours+darkMarks) != "" {
		return
	}
	single := make([]uint16, len(c.words)/2)
	differs, spaced := -1, true
	for i := range single {
		if single[i] = c.words[2*i+1]; single[i] != c.words[2*i] && differs < 0 {
			differs = 2 * i / c.rounds
		}
		spaced = spaced && c.symbols[c.words[2*i]] == "."
	}
	if _, dotted := c.codes["."]; differs < 0 || spaced {
		c.words, c.rounds = single, c.rounds/2
	} else if dotted && differs > 0 {
		c.List.Notef("word %d does not write each round twice, as those above it do, so every letter was read as a round", differs+1)
	}
}

// palette lists the colours in the order of their bits. A symbol that it lacks is a dark round.
func (c *colourReader) palette() ([]string, error) {
	lit := slices.DeleteFunc(slices.Clone(c.symbols), func(symbol string) bool { return strings.Trim(symbol, darkMarks) == "" })
	var numbers []int
	for _, symbol := range lit {
		if n, ok := scan.Natural(symbol); ok {
			numbers = append(numbers, n)
		}
	}
	switch {
	case len(lit) == 0:
		return nil, scan.ErrNoWords
	case len(numbers) == len(lit):
		return c.numberedPalette(numbers)
	case len(numbers) > 0 && slices.Max(numbers) > 0:
		return nil, errors.New("the colours are numbers in some rounds and letters in others; write them all in one way")
	}
	lit = slices.DeleteFunc(lit, scan.AllDigits)
	for _, known := range []string{bases, "acgt", "ACGU", cosmxColours} {
		all := strings.Split(known, "")
		if (c.width() == 0 || c.width() == len(all)*c.rounds) && !slices.ContainsFunc(lit, func(symbol string) bool { return !slices.Contains(all, symbol) }) {
			return all, nil
		}
	}
	slices.Sort(lit)
	return lit, nil
}

// numberedPalette counts colours from 1, or from 0 if that is a colour and not a dark round. Wavelengths stand as they are.
func (c *colourReader) numberedPalette(numbers []int) (palette []string, err error) {
	slices.Sort(numbers)
	low, high, hasZero := 1, numbers[len(numbers)-1], numbers[0] == 0
	if lit := slices.DeleteFunc(slices.Compact(numbers), func(n int) bool { return n == 0 }); len(lit) > 0 && lit[0] > 300 {
		for _, n := range lit {
			palette = append(palette, strconv.Itoa(n))
		}
		return palette, nil
	}
	if high > compute.MaxLength/c.rounds {
		return nil, fmt.Errorf("%s of %d colours are past the limit of %d bits; leave out --as colours if the numbers are something else", scan.Counted(c.rounds, "round"), high, compute.MaxLength)
	}
	dark, bright := c.rounds*high, c.rounds*(high+1)
	switch n := c.width(); {
	case hasZero && n == 0 && c.zerosAreEven():
		c.List.Notef("0 was read as a dark round, since every word has as many; if it is a colour, use --length %d", bright)
	case hasZero && n == 0:
		low = 0
		c.List.Notef("0 was read as a colour; if it is a dark round, use --length %d", dark)
	case hasZero && n == bright:
		low = 0
	case hasZero && n != dark:
		return nil, fmt.Errorf("--length is %d, but %s give %d bits if 0 is a dark round and %d if it is a colour; use one of those", n, scan.Counted(c.rounds, "round"), dark, bright)
	case n > dark && n%c.rounds == 0:
		high = n / c.rounds
	}
	for n := low; n <= high; n++ {
		palette = append(palette, strconv.Itoa(n))
	}
	return palette, nil
}

// zerosAreEven reports whether all words have the same number of zeros.
func (c *colourReader) zerosAreEven() bool {
	seen := map[int]bool{}
	for word := range slices.Chunk(c.words, c.rounds) {
		zeros := 0
		for _, code := range word {
			if strings.Trim(c.symbols[code], "0") == "" {
				zeros++
			}
		}
		seen[zeros] = true
	}
	return len(seen) == 1
}

func (c *colourReader) finish() error {
	c.undouble()
	palette, err := c.palette()
	if err != nil {
		return err
	}
	if len(palette) == 0 {
		return scan.ErrNoWords
	}
	if c.rounds*len(palette) > compute.MaxLength {
		return fmt.Errorf("%s of %d colours are past the limit of %d bits; choose a shorter code", scan.Counted(c.rounds, "round"), len(palette), compute.MaxLength)
	}
	bitOf := make([]int, len(c.symbols))
	for code, symbol := range c.symbols {
		if n, ok := scan.Natural(symbol); ok {
			symbol = strconv.Itoa(n)
		}
		bitOf[code] = slices.Index(palette, symbol)
	}
	c.List.Rows = compute.NewMatrix(c.rounds * len(palette))
	for symbols := range slices.Chunk(c.words, c.rounds) {
		word := c.List.AddRow()
		for round, code := range symbols {
			if bit := bitOf[code]; bit >= 0 {
				word.Set(round*len(palette) + bit)
			}
		}
	}
	colours := strings.Join(palette, " ")
	if len(palette) > 6 {
		colours = palette[0] + " to " + palette[len(palette)-1]
	}
	c.List.Form, c.List.Source = scan.AsColours, fmt.Sprintf("from %s of the colours %s%s", scan.Counted(c.rounds, "round"), scan.Clip(colours), c.where)
	return nil
}

package grid

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/scan"
)

// numeralReader reads words that are written as numbers, with the highest bit on the left.
type numeralReader struct {
	*Grid
	notation
	columns []int
	where   string

	words     []*big.Int
	perRow    []int // the different counts of numbers in a row
	widest    int   // bits
	widestAt  int
	roundedAt int // the first row with a decimal number of the sort that a spreadsheet makes of a longer one
}

func (p *numeralReader) read(r Row) error {
	cells := r.Cells
	if len(p.columns) < len(p.body.columns) || p.body.header != nil {
		cells = []string{r.cell(p.columns[0])}
	}
	base := 10
	if p.as == scan.AsHex {
		base = 16
	}
	var words []*big.Int
	for _, cell := range cells {
		digits, base, ok := scan.NumeralDigits(cell, base)
		if !ok || !p.fits(cell) && digits != "0" {
			return p.Place(r.Number).Errorf("%s is not a %s number like the others; correct it", scan.Quote(cell), p.baseName())
		}
		word, _ := new(big.Int).SetString(digits, base)
		if word.BitLen() > compute.MaxLength {
			return scan.TooLong(p.Place(r.Number))
		}
		if base == 10 && len(digits) > scan.ExactDigits+1 && strings.Trim(digits[scan.ExactDigits:], "0") == "" {
			p.roundedAt = cmp.Or(p.roundedAt, r.Number)
		}
		words = append(words, word)
	}
	for _, word := range words {
		if word.BitLen() > p.widest {
			p.widest, p.widestAt = word.BitLen(), r.Number
		}
	}
	if p.words = append(p.words, words...); len(p.words) > compute.MaxListed {
		return scan.TooMany(p.Place(r.Number))
	}
	if !slices.Contains(p.perRow, len(words)) {
		p.perRow = append(p.perRow, len(words))
	}
	return nil
}

func (p *numeralReader) baseName() string {
	if p.as == scan.AsHex {
		return "hexadecimal"
	}
	return "decimal"
}

// joinBytes makes one word of each row of bytes. Where the length is no multiple of 8, the short byte is the first,
// or else the last, as in OpenCV's tables.
func (p *numeralReader) joinBytes(bytes, n int) error {
	short := n - 8*(bytes-1)
	isShort := func(at int) bool {
		for word := range slices.Chunk(p.words, bytes) {
			if word[at].BitLen() > short {
				return false
			}
		}
		return true
	}
	lastBits := 8
	if !isShort(0) {
		if lastBits = short; !isShort(bytes - 1) {
			return fmt.Errorf("the rows of %d bytes hold more than %d bits; correct --length", bytes, n)
		}
	}
	var joined []*big.Int
	for word := range slices.Chunk(p.words, bytes) {
		sum := new(big.Int)
		for _, b := range word[:bytes-1] {
			sum.Or(sum.Lsh(sum, 8), b)
		}
		joined = append(joined, sum.Or(sum.Lsh(sum, uint(lastBits)), word[bytes-1]))
	}
	p.words, p.where = joined, ", a byte each"+p.where
	return nil
}

func (p *numeralReader) finish() error {
	n, each := cmp.Or(p.width(), p.List.Wording.Bits), p.perRow[0]
	rowsOfBytes := len(p.perRow) == 1 && each > 1 && p.rows > 1 && p.widest <= 8
	switch {
	case rowsOfBytes && (n+7)/8 == each:
		if err := p.joinBytes(each, n); err != nil {
			return err
		}
	case p.Bare && p.rows > 1 && slices.Max(p.perRow) > 1 && rowsOfBytes:
		return fmt.Errorf("each row has %d bytes; if they make one word, give its length, as in --length %d", each, 8*each)
	case p.Bare && p.rows > 1 && slices.Max(p.perRow) > 1:
		return fmt.Errorf("each word is a list of %d numbers, in an order that the file does not give; write each word as one number", slices.Max(p.perRow))
	case n == 0:
		n = max(1, p.widest)
		p.List.Notef("the length, %d, comes from the highest bit used; use --length if the words are longer", n)
		if rowsOfBytes {
			p.List.Notef("each number was read as a word; if each row is one word in bytes, use --length %d", 8*each)
		}
	case p.widest > n:
		return p.Place(p.widestAt).Errorf("a number has %d bits, which is more than the length %d; correct the number or --length", p.widest, n)
	}
	if p.roundedAt != 0 {
		p.List.Notef("%s has a long number that ends in zeros; if a spreadsheet rounded it, its last bits are lost", p.Place(p.roundedAt))
	}
	p.List.Rows = compute.NewMatrix(n)
	p.List.Rows.Grow(len(p.words))
	for _, number := range p.words {
		word := p.List.Rows.Add(nil)
		for bit := range number.BitLen() {
			if number.Bit(bit) == 1 {
				word.Set(n - 1 - bit)
			}
		}
	}
	p.List.Form, p.List.Source = p.as, "from "+p.baseName()+" numbers"+p.where
	return nil
}

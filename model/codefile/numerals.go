package codefile

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"bacx/compute"
)

// numeralReader reads words that are written as numbers, with the highest bit on the left.
type numeralReader struct {
	*grid
	notation
	columns []int
	where   string

	words     []*big.Int
	perRow    []int // the different counts of numbers in a row
	widest    int   // bits
	widestAt  int
	roundedAt int // the first row with a decimal number of the sort that a spreadsheet makes of a longer one
}

func (p *numeralReader) read(r row) error {
	cells := r.cells
	if len(p.columns) < len(p.body.columns) || p.body.header != nil {
		cells = []string{r.cell(p.columns[0])}
	}
	base := 10
	if p.as == asHex {
		base = 16
	}
	var words []*big.Int
	for _, cell := range cells {
		digits, base, ok := numeralDigits(cell, base)
		if !ok || !p.fits(cell) && digits != "0" {
			return p.place(r.number).errorf("%s is not a %s number like the others; correct it", quote(cell), p.baseName())
		}
		word, _ := new(big.Int).SetString(digits, base)
		if word.BitLen() > compute.MaxLength {
			return tooLong(p.place(r.number))
		}
		if base == 10 && len(digits) > exactDigits+1 && strings.Trim(digits[exactDigits:], "0") == "" {
			p.roundedAt = cmp.Or(p.roundedAt, r.number)
		}
		words = append(words, word)
	}
	for _, word := range words {
		if word.BitLen() > p.widest {
			p.widest, p.widestAt = word.BitLen(), r.number
		}
	}
	if p.words = append(p.words, words...); len(p.words) > compute.MaxListed {
		return tooMany(p.place(r.number))
	}
	if !slices.Contains(p.perRow, len(words)) {
		p.perRow = append(p.perRow, len(words))
	}
	return nil
}

func (p *numeralReader) baseName() string {
	if p.as == asHex {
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
	n, each := cmp.Or(p.width(), p.list.wording.bits), p.perRow[0]
	rowsOfBytes := len(p.perRow) == 1 && each > 1 && p.rows > 1 && p.widest <= 8
	switch {
	case rowsOfBytes && (n+7)/8 == each:
		if err := p.joinBytes(each, n); err != nil {
			return err
		}
	case p.bare && p.rows > 1 && slices.Max(p.perRow) > 1 && rowsOfBytes:
		return fmt.Errorf("each row has %d bytes; if they make one word, give its length, as in --length %d", each, 8*each)
	case p.bare && p.rows > 1 && slices.Max(p.perRow) > 1:
		return fmt.Errorf("each word is a list of %d numbers, in an order that the file does not give; write each word as one number", slices.Max(p.perRow))
	case n == 0:
		n = max(1, p.widest)
		p.list.notef("the length, %d, comes from the highest bit used; use --length if the words are longer", n)
		if rowsOfBytes {
			p.list.notef("each number was read as a word; if each row is one word in bytes, use --length %d", 8*each)
		}
	case p.widest > n:
		return p.place(p.widestAt).errorf("a number has %d bits, which is more than the length %d; correct the number or --length", p.widest, n)
	}
	if p.roundedAt != 0 {
		p.list.notef("%s has a long number that ends in zeros; if a spreadsheet rounded it, its last bits are lost", p.place(p.roundedAt))
	}
	p.list.rows = compute.NewMatrix(n)
	p.list.rows.Grow(len(p.words))
	for _, number := range p.words {
		word := p.list.rows.Add(nil)
		for bit := range number.BitLen() {
			if number.Bit(bit) == 1 {
				word.Set(n - 1 - bit)
			}
		}
	}
	p.list.form, p.list.source = p.as, "from "+p.baseName()+" numbers"+p.where
	return nil
}

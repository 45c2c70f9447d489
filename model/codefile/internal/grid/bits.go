package grid

import (
	"cmp"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// bitReader reads rows whose columns hold bits or signs.
type bitReader struct {
	*Grid
	columns []int
	cells   int  // the cells that a row may have, or 0 for any number
	single  bool // each cell is one bit
	several bool // each cell is a word of its own
	numeric bool // the words may have been numbers, and so have lost their leading zeros

	word            []byte
	first           int // the row that set the length
	zeroAt, minusAt int // the first rows with a 0 and with a minus sign, plus one
	padded          int
	longAt          int  // the first row, plus one, with more digits than a spreadsheet keeps
	exact           bool // some word has a 1 past those digits
}

func (b *bitReader) read(r Row) error {
	b.word = b.word[:0]
	if b.cells > 0 && len(r.Cells) != b.cells {
		if b.single {
			return b.ragged(r.Number, len(b.columns)+len(r.Cells)-b.cells, len(b.columns))
		}
		if len(r.Cells) > b.cells {
			return b.Place(r.Number).Sentencef("has %d entries where other rows have %d; put one word on each row, and # before any remark", len(r.Cells), b.cells)
		}
	}
	for _, column := range b.columns {
		if b.several && column >= len(r.Cells) {
			break
		}
		cell := r.cell(column)
		if len(cell) == 1 && cell[0]|1 == '1' && !b.several {
			b.word = append(b.word, cell[0])
			continue
		}
		switch kind, plain := scan.Classify(cell); {
		case kind == scan.EmptyCell && b.several:
			continue
		case kind == scan.EmptyCell:
			return b.Place(r.Number).Errorf("column %d has no value; fill in its bits, or remove the row", column+1)
		case kind == scan.RoundedCell && !b.single:
			return b.Place(r.Number).Errorf("%s is a word that was rounded as a number, and its bits are lost; format the column as text and enter the words again", scan.Quote(cell))
		case kind != scan.BitCell && (kind != scan.WordCell || b.single):
			return scan.NotBinary(b.Place(r.Number), cell)
		case len(b.word)+len(plain) > b.maxWidth():
			return scan.TooLong(b.Place(r.Number))
		default:
			b.word = append(b.word, plain...)
		}
		if b.several {
			if err := b.store(r.Number); err != nil {
				return err
			}
			b.word = b.word[:0]
		}
	}
	if b.several {
		return nil
	}
	return b.store(r.Number)
}

// store adds the word. Until finish knows whether these are signs, 1 and + are both set bits.
func (b *bitReader) store(number int) error {
	n := len(b.word)
	if n > b.maxWidth() {
		return scan.TooLong(b.Place(number))
	}
	word := string(b.word)
	plain := scan.LeadingBits(word) == n
	b.numeric = b.numeric && plain && (n == 1 || word[0] == '1')
	if b.List.Rows == nil {
		b.List.Rows, b.first = compute.NewMatrix(n), number
		if b.numeric {
			b.List.Rows = compute.NewMatrix(max(n, b.width()))
		}
	}
	length := b.List.Rows.Cols()
	switch {
	case b.List.Rows.Rows() == compute.MaxListed:
		return scan.TooMany(b.Place(number))
	case n > length && b.numeric && b.width() != 0:
		return b.Place(number).Sentencef("has %d bits, which is more than --length %d; correct --length", n, b.width())
	case n != length && b.numeric && b.width() == 0:
		return b.Place(number).Sentencef("has %s and %s has %d, and no word starts with 0, as when a spreadsheet drops leading zeros; give the true length with --length, or correct the row",
			scan.Counted(n, "bit"), b.Place(b.first), length)
	case n != length && !b.numeric, b.padded > 0 && !b.numeric:
		return b.ragged(number, n, length)
	case n < length:
		b.padded++
	}
	if b.numeric && n > scan.ExactDigits {
		b.longAt, b.exact = cmp.Or(b.longAt, number+1), b.exact || strings.Contains(word[scan.ExactDigits:], "1")
	}
	if b.zeroAt == 0 && strings.Contains(word, "0") {
		b.zeroAt = number + 1
	}
	if !plain {
		b.minusAt = cmp.Or(b.minusAt, number+1)
		word = strings.Map(signAsBit, word)
	}
	if b.zeroAt != 0 && b.minusAt != 0 {
		return b.Place(b.minusAt-1).Sentencef("has a sign and %s has a 0, so the rows are not binary; use either 0 and 1, or +1 and -1", b.Place(b.zeroAt-1))
	}
	listing.SetBits(b.List.AddRow(), length-n, word)
	return nil
}

func signAsBit(sign rune) rune {
	if sign == '-' || sign == '0' {
		return '0'
	}
	return '1'
}

func (b *bitReader) ragged(number, n, length int) error {
	if b.List.Rows == nil || n == length {
		return b.Place(number).Sentencef("has %s, but the rows around it differ in length; give every row the same length", scan.Counted(max(n, 0), "bit"))
	}
	if number == b.first {
		return b.Place(number).Errorf("a row has %s, but the first has %d; give every row the same length", scan.Counted(max(n, 0), "bit"), length)
	}
	return b.Place(number).Sentencef("has %s, but %s has %d; give every row the same length", scan.Counted(max(n, 0), "bit"), b.Place(b.first), length)
}

func (b *bitReader) finish() error {
	if b.List.Rows == nil {
		return scan.ErrNoWords
	}
	if b.padded > 0 {
		if b.longAt != 0 && !b.exact {
			return b.Place(b.longAt-1).Errorf("the word was kept as a number, which holds %d digits, so its last bits may be lost; format the column as text and enter the words again",
				scan.ExactDigits)
		}
		b.List.Notef("restored the leading zeros of %s", scan.Counted(b.padded, "word"))
	}
	if b.minusAt != 0 {
		b.List.Invert()
		b.List.Form, b.List.Source = scan.AsHadamard, "from rows of signs, with + as 0 and - as 1"
	}
	return nil
}

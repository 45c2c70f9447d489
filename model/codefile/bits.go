package codefile

import (
	"cmp"
	"strings"

	"bacx/compute"
)

// bitReader reads rows whose columns hold bits or signs.
type bitReader struct {
	*grid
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

func (b *bitReader) read(r row) error {
	b.word = b.word[:0]
	if b.cells > 0 && len(r.cells) != b.cells {
		if b.single {
			return b.ragged(r.number, len(b.columns)+len(r.cells)-b.cells, len(b.columns))
		}
		if len(r.cells) > b.cells {
			return b.place(r.number).sentencef("has %d entries where other rows have %d; put one word on each row, and # before any remark", len(r.cells), b.cells)
		}
	}
	for _, column := range b.columns {
		if b.several && column >= len(r.cells) {
			break
		}
		cell := r.cell(column)
		if len(cell) == 1 && cell[0]|1 == '1' && !b.several {
			b.word = append(b.word, cell[0])
			continue
		}
		switch kind, plain := classify(cell); {
		case kind == emptyCell && b.several:
			continue
		case kind == emptyCell:
			return b.place(r.number).errorf("column %d has no value; fill in its bits, or remove the row", column+1)
		case kind == roundedCell && !b.single:
			return b.place(r.number).errorf("%s is a word that was rounded as a number, and its bits are lost; format the column as text and enter the words again", quote(cell))
		case kind != bitCell && (kind != wordCell || b.single):
			return notBinary(b.place(r.number), cell)
		case len(b.word)+len(plain) > b.maxWidth():
			return tooLong(b.place(r.number))
		default:
			b.word = append(b.word, plain...)
		}
		if b.several {
			if err := b.store(r.number); err != nil {
				return err
			}
			b.word = b.word[:0]
		}
	}
	if b.several {
		return nil
	}
	return b.store(r.number)
}

// store adds the word. Until finish knows whether these are signs, 1 and + are both set bits.
func (b *bitReader) store(number int) error {
	n := len(b.word)
	if n > b.maxWidth() {
		return tooLong(b.place(number))
	}
	word := string(b.word)
	plain := leadingBits(word) == n
	b.numeric = b.numeric && plain && (n == 1 || word[0] == '1')
	if b.list.rows == nil {
		b.list.rows, b.first = compute.NewMatrix(n), number
		if b.numeric {
			b.list.rows = compute.NewMatrix(max(n, b.width()))
		}
	}
	length := b.list.rows.Cols()
	switch {
	case b.list.rows.Rows() == compute.MaxListed:
		return tooMany(b.place(number))
	case n > length && b.numeric && b.width() != 0:
		return b.place(number).sentencef("has %d bits, which is more than --length %d; correct --length", n, b.width())
	case n != length && b.numeric && b.width() == 0:
		return b.place(number).sentencef("has %s and %s has %d, and no word starts with 0, as when a spreadsheet drops leading zeros; give the true length with --length, or correct the row",
			counted(n, "bit"), b.place(b.first), length)
	case n != length && !b.numeric, b.padded > 0 && !b.numeric:
		return b.ragged(number, n, length)
	case n < length:
		b.padded++
	}
	if b.numeric && n > exactDigits {
		b.longAt, b.exact = cmp.Or(b.longAt, number+1), b.exact || strings.Contains(word[exactDigits:], "1")
	}
	if b.zeroAt == 0 && strings.Contains(word, "0") {
		b.zeroAt = number + 1
	}
	if !plain {
		b.minusAt = cmp.Or(b.minusAt, number+1)
		word = strings.Map(signAsBit, word)
	}
	if b.zeroAt != 0 && b.minusAt != 0 {
		return b.place(b.minusAt-1).sentencef("has a sign and %s has a 0, so the rows are not binary; use either 0 and 1, or +1 and -1", b.place(b.zeroAt-1))
	}
	setBits(b.list.addRow(), length-n, word)
	return nil
}

func signAsBit(sign rune) rune {
	if sign == '-' || sign == '0' {
		return '0'
	}
	return '1'
}

func (b *bitReader) ragged(number, n, length int) error {
	if b.list.rows == nil || n == length {
		return b.place(number).sentencef("has %s, but the rows around it differ in length; give every row the same length", counted(max(n, 0), "bit"))
	}
	if number == b.first {
		return b.place(number).errorf("a row has %s, but the first has %d; give every row the same length", counted(max(n, 0), "bit"), length)
	}
	return b.place(number).sentencef("has %s, but %s has %d; give every row the same length", counted(max(n, 0), "bit"), b.place(b.first), length)
}

func (b *bitReader) finish() error {
	if b.list.rows == nil {
		return errNoWords
	}
	if b.padded > 0 {
		if b.longAt != 0 && !b.exact {
			return b.place(b.longAt-1).errorf("the word was kept as a number, which holds %d digits, so its last bits may be lost; format the column as text and enter the words again",
				exactDigits)
		}
		b.list.notef("restored the leading zeros of %s", counted(b.padded, "word"))
	}
	if b.minusAt != 0 {
		b.list.invert()
		b.list.form, b.list.source = asHadamard, "from rows of signs, with + as 0 and - as 1"
	}
	return nil
}

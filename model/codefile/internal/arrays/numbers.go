package arrays

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"bacx/model/codefile/internal/scan"
)

// numbers is a run of binary numbers of one type.
type numbers struct {
	data  []byte
	order binary.ByteOrder
	kind  byte // as numpy writes it: b, i, u or f
	size  int  // in bytes
}

func (n numbers) valid() bool {
	return strings.IndexByte("biuf", n.kind) >= 0 && slices.Contains([]int{1, 2, 4, 8}, n.size) && (n.kind != 'f' || n.size > 1)
}

func (n numbers) len() int { return len(n.data) / n.size }

func (n numbers) bits(k int) uint64 {
	switch b := n.data[k*n.size:]; n.size {
	case 1:
		return uint64(b[0])
	case 2:
		return uint64(n.order.Uint16(b))
	case 4:
		return uint64(n.order.Uint32(b))
	default:
		return n.order.Uint64(b)
	}
}

// text is number k as a table would hold it.
func (n numbers) text(k int) string {
	switch bits, spare := n.bits(k), 64-8*n.size; {
	case n.kind == 'i':
		return strconv.FormatInt(int64(bits<<spare)>>spare, 10)
	case n.kind != 'f':
		return strconv.FormatUint(bits, 10)
	case n.size == 8:
		return numberText(math.Float64frombits(bits))
	case n.size == 4:
		return numberText(float64(math.Float32frombits(uint32(bits))))
	default: // half precision: a sign, 5 bits of exponent and 10 of fraction
		fraction, exponent := float64(bits&1023), int(bits>>10&31)
		if exponent > 0 {
			fraction += 1024
		}
		return numberText(math.Ldexp(fraction, max(exponent, 1)-25) * (1 - 2*float64(bits>>15)))
	}
}

// index is number k as a size or a position, or -1 if it is neither or there is none.
func (n numbers) index(k int) int {
	if k < 0 || k >= n.len() {
		return -1
	}
	if index, ok := scan.Natural(n.text(k)); ok {
		return index
	}
	return -1
}

// compressedEntries yields the entries of a sparse matrix that is kept line by line, with the start of each line.
func compressedEntries(lines int, starts, indices, values numbers, byColumn bool) func(func(i, j int, value string) error) error {
	return func(visit func(i, j int, value string) error) error {
		for line := range lines {
			from, to := starts.index(line), starts.index(line+1)
			if from < 0 || to < from || to > min(indices.len(), values.len()) {
				return errors.New("the sparse matrix is damaged; save it again")
			}
			for k := from; k < to; k++ {
				i, j := line, indices.index(k)
				if byColumn {
					i, j = j, i
				}
				if err := visit(i, j, values.text(k)); err != nil {
					return err
				}
			}
		}
		return nil
	}
}

// product is the number of entries of an array of that shape, or -1 if a size is negative or there are more than limit.
func product(shape []int, limit int) int {
	total := 1
	for _, size := range shape {
		if size < 0 || size > 0 && total > limit/size {
			return -1
		}
		total *= size
	}
	if total > limit {
		return -1
	}
	return total
}

// dense makes an array of numbers that are kept in C's order, or else in Fortran's. With more than two axes,
// the first is the words, and the last runs fastest along a word.
func dense(name string, shape []int, values numbers, fortran bool) *array {
	a := &array{name: name, rows: 1, cols: product(shape, values.len())}
	if a.cols < 0 {
		a.fault = fmt.Errorf("%s is cut short; save or fetch the file again", cmp.Or(scan.Clip(name), "the array"))
	}
	if a.cols <= 0 {
		return a
	}
	if len(shape) > 1 {
		a.rows, a.cols, shape = shape[0], a.cols/shape[0], shape[1:]
	}
	if len(shape) > 1 {
		a.remark = fmt.Sprintf("the array has %d axes; each word is one of its %d slices, with the last axis running fastest", len(shape)+1, a.rows)
	}
	a.cell = func(i, j int) string {
		if !fortran {
			return values.text(i*a.cols + j)
		}
		k := 0
		for _, size := range slices.Backward(shape) {
			k, j = k*size+j%size, j/size
		}
		return values.text(k*a.rows + i)
	}
	return a
}

// numberText writes an entry without making garbage for a bit.
func numberText(x float64) string {
	switch x {
	case 0:
		return "0"
	case 1:
		return "1"
	}
	if x == math.Trunc(x) && math.Abs(x) <= 1<<53 {
		return strconv.FormatInt(int64(x), 10)
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}

// string is the text whose characters are that many numbers, from one on and a step apart, without padding.
func (n numbers) string(from, step, count int) string {
	var text strings.Builder
	for k := range count {
		if letter := n.bits(from + k*step); n.size == 1 {
			text.WriteByte(byte(letter))
		} else {
			text.WriteRune(rune(letter))
		}
	}
	return strings.Trim(text.String(), "\x00 ")
}

func textArray(name string, texts []string) *array {
	return &array{name: name, rows: len(texts), cols: 1, text: true, cell: func(i, _ int) string { return texts[i] }}
}

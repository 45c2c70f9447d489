package arrays

import (
	"context"
	"encoding/binary"
	"fmt"

	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// mat4Header stands before each matrix of a MAT-file of version 4.
type mat4Header struct {
	Type                         uint32 // in decimal: the byte order, 0, the precision, and 0, 1 or 2 for full, text or sparse
	Rows, Cols, Complex, Letters uint32
}

const mat4HeaderSize = 20

// mat4Precisions are the types of the entries, in the order of their digit.
var mat4Precisions = []numbers{{kind: 'f', size: 8}, {kind: 'f', size: 4}, {kind: 'i', size: 4}, {kind: 'i', size: 2}, {kind: 'u', size: 2}, {kind: 'u', size: 1}}

// readMat4Header returns a nil order unless the data starts with a sound header and a name.
func readMat4Header(data []byte) (h mat4Header, order binary.ByteOrder) {
	for machine, order := range []binary.ByteOrder{binary.LittleEndian, binary.BigEndian} {
		if _, err := binary.Decode(data, order, &h); err != nil {
			break
		}
		if h.Type/100 == uint32(10*machine) && h.Type/10%10 < uint32(len(mat4Precisions)) && h.Type%10 <= 2 && h.Complex <= 1 && max(h.Rows, h.Cols) <= scan.MaxBytes &&
			h.Letters > 1 && h.Letters <= scan.MaxTitle && len(data) >= mat4HeaderSize+int(h.Letters) && data[mat4HeaderSize+h.Letters-1] == 0 {
			return h, order
		}
	}
	return h, nil
}

// IsMat4 recognises a MAT-file of version 4, which has no mark, by its first header.
func IsMat4(data []byte) bool {
	_, order := readMat4Header(data)
	return order != nil
}

// ParseMat4 reads its full, sparse and text matrices.
func ParseMat4(ctx context.Context, data []byte, opts scan.Options) (*listing.Listing, error) {
	var arrays []*array
	for len(data) > 0 {
		h, order := readMat4Header(data)
		if order == nil || len(arrays) > scan.MaxTitle {
			return nil, errDamagedMat
		}
		name, shape := string(data[mat4HeaderSize:mat4HeaderSize+h.Letters-1]), []int{int(h.Rows), int(h.Cols)}
		values := mat4Precisions[h.Type/10%10]
		data = data[mat4HeaderSize+h.Letters:]
		size := product(append(shape, values.size, 1+int(h.Complex)), len(data))
		if size < 0 {
			return nil, errDamagedMat
		}
		values.data, values.order, data = data[:size], order, data[size:]
		a := dense(name, shape, values, true)
		switch {
		case h.Complex == 1 || h.Type%10 == 2 && h.Cols != 3:
			a.fault = fmt.Errorf("%s is complex; save its real part", scan.Clip(name))
		case h.Type%10 == 1:
			letters := numbers{kind: 'u', size: 1}
			for k := range values.len() {
				letters.data = append(letters.data, byte(values.index(k)))
			}
			a = matText(name, shape, letters)
		case h.Type%10 == 2:
			a = mat4Sparse(name, shape[0], values)
		}
		arrays = append(arrays, a)
	}
	return chooseArray(ctx, opts, arrays)
}

// mat4Sparse reads a table of row, column and value, counted from 1, whose last line gives the size.
func mat4Sparse(name string, lines int, table numbers) *array {
	return &array{name: name, rows: max(0, table.index(lines-1)), cols: max(0, table.index(2*lines-1)),
		entries: func(visit func(i, j int, value string) error) (err error) {
			for k := 0; k < lines-1 && err == nil; k++ {
				err = visit(table.index(k)-1, table.index(lines+k)-1, table.text(2*lines+k))
			}
			return err
		}}
}

package arrays

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// The types of a MAT-file's elements, the classes of its arrays, and the flag of a complex one.
const (
	matMatrix     = 14
	matCompressed = 15

	matCell   = 1
	matStruct = 2
	matChar   = 4
	matSparse = 5
	matDouble = 6
	matUint64 = 15

	matComplex = 1 << 11
	matLogical = 1 << 9
)

const (
	matHeaderSize = 128
	maxMatDepth   = 3 // of structs and cells
)

// matTypes gives the kind and size of each type of element that holds numbers or characters.
var matTypes = map[uint32]numbers{
	1: {kind: 'i', size: 1}, 2: {kind: 'u', size: 1}, 3: {kind: 'i', size: 2}, 4: {kind: 'u', size: 2},
	5: {kind: 'i', size: 4}, 6: {kind: 'u', size: 4}, 7: {kind: 'f', size: 4}, 9: {kind: 'f', size: 8},
	12: {kind: 'i', size: 8}, 13: {kind: 'u', size: 8}, 16: {kind: 'u', size: 1}, 17: {kind: 'u', size: 2}, 18: {kind: 'u', size: 4},
}

var errDamagedMat = errors.New("the MAT-file is damaged or cut short; save or fetch it again")

// IsMat recognises the MAT-files from version 5 on, by their text or by the version and byte order that end the header.
func IsMat(data []byte) bool {
	return bytes.HasPrefix(data, []byte("MATLAB 5.0 MAT")) || isMatHDF5(data) || hasMatVersion(data, "\x00\x01IM", "\x01\x00MI")
}

func isMatHDF5(data []byte) bool {
	return bytes.HasPrefix(data, []byte("MATLAB 7.3 MAT")) || hasMatVersion(data, "\x00\x02IM", "\x02\x00MI")
}

func hasMatVersion(data []byte, marks ...string) bool {
	return len(data) >= matHeaderSize && slices.Contains(marks, string(data[matHeaderSize-4:matHeaderSize]))
}

// elements is a run of a MAT-file's tagged elements. After the first fault it gives empty ones.
type elements struct {
	data  []byte
	order binary.ByteOrder
	fault bool
}

func (e *elements) next() (kind uint32, content []byte) {
	if e.fault = e.fault || len(e.data) < 8; e.fault {
		return 0, nil
	}
	kind = e.order.Uint32(e.data)
	start, size := uint64(8), uint64(e.order.Uint32(e.data[4:]))
	if kind>>16 != 0 { // a small element keeps its size and its content in the tag
		kind, start, size = kind&0xffff, 4, uint64(kind>>16)
	}
	end := start + size
	if e.fault = end > uint64(len(e.data)); e.fault {
		return 0, nil
	}
	if content = e.data[start:end]; kind != matCompressed {
		end = min((end+7)/8*8, uint64(len(e.data)))
	}
	e.data = e.data[end:]
	return kind, content
}

func (e *elements) numbers() numbers {
	kind, content := e.next()
	n, known := matTypes[kind]
	if !known {
		e.fault = true
		return numbers{size: 1}
	}
	n.data, n.order = content, e.order
	return n
}

// matReader gathers the arrays of a MAT-file.
type matReader struct {
	ctx    context.Context
	order  binary.ByteOrder
	arrays []*array
	room   int64 // bytes that may yet be unpacked
}

// ParseMat reads the numeric, logical, sparse and character arrays of a MAT-file, also those in structs and cells.
func ParseMat(ctx context.Context, data []byte, opts scan.Options) (*listing.Listing, error) {
	switch {
	case isMatHDF5(data):
		return nil, errors.New("the file is a MAT-file of version 7.3, which is HDF5 and is not read; save it again with save(name, '-v7')")
	case len(data) < matHeaderSize:
		return nil, errDamagedMat
	}
	r := &matReader{ctx: ctx, order: binary.LittleEndian, room: scan.MaxBytes}
	if data[126] == 'M' {
		r.order = binary.BigEndian
	}
	for file := (elements{data: data[matHeaderSize:], order: r.order}); len(file.data) > 0 && ctx.Err() == nil; {
		kind, content := file.next()
		if kind == matCompressed {
			unpacked, err := r.inflate(content)
			if err != nil {
				return nil, err
			}
			kind, content = (&elements{data: unpacked, order: r.order}).next()
		}
		if kind != matMatrix || !r.readVariable(content, "", 0) {
			return nil, errDamagedMat
		}
		if len(r.arrays) > scan.MaxTitle {
			return nil, fmt.Errorf("the MAT-file holds more arrays than the limit of %d; save the code by itself", scan.MaxTitle)
		}
	}
	return chooseArray(ctx, opts, r.arrays)
}

func (r *matReader) inflate(packed []byte) ([]byte, error) {
	var data []byte
	stream, err := zlib.NewReader(bytes.NewReader(packed))
	if err == nil {
		data, err = io.ReadAll(io.LimitReader(scan.Cancellable(r.ctx, stream), r.room+1))
	}
	if r.room -= int64(len(data)); r.room < 0 {
		return nil, fmt.Errorf("once unpacked, %w", scan.ErrTooLarge)
	} else if err != nil {
		return nil, errDamagedMat
	}
	return data, nil
}

// readVariable adds the arrays in the content of a matrix element, and reports whether it is sound.
// A part of a struct or a cell is given its name.
func (r *matReader) readVariable(content []byte, name string, depth int) bool {
	if len(content) == 0 || depth > maxMatDepth {
		return true
	}
	e := &elements{data: content, order: r.order}
	flags := e.numbers().index(0)
	class := flags & 0xff
	if class > matUint64 || class == 3 { // an object, such as a table or a gf array
		r.arrays = append(r.arrays, &array{name: name, fault: errors.New("the MAT-file holds an object, such as a table or a gf array; save a plain matrix, as double(G.x) or table2array gives")})
		return flags >= 0
	}
	sizes := e.numbers()
	shape := make([]int, min(sizes.len(), scan.MaxNesting))
	for axis := range shape {
		shape[axis] = sizes.index(axis)
	}
	_, own := e.next()
	if e.fault || len(shape) < 2 || slices.Min(shape) < 0 {
		return false
	}
	if name = cmp.Or(name, string(own)); name == "" { // MATLAB's own workspace for objects
		return true
	}
	a := &array{name: name}
	switch {
	case class == matCell || class == matStruct:
		return r.readParts(e, name, class, product(shape, len(content)), depth)
	case flags&matComplex != 0:
		a.fault = fmt.Errorf("%s is complex; save its real part", scan.Clip(name))
	case class == matChar:
		a = matText(name, shape, e.numbers())
	case class == matSparse:
		indices, starts, values := e.numbers(), e.numbers(), e.numbers()
		if flags&matLogical != 0 && values.len() < starts.index(shape[1]) { // MATLAB tags these bytes as doubles
			values.kind, values.size = 'u', 1
		}
		a.rows, a.cols, a.entries = shape[0], shape[1], compressedEntries(shape[1], starts, indices, values, true)
	case class >= matDouble:
		a = dense(name, shape, e.numbers(), true)
	}
	r.arrays = append(r.arrays, a)
	return !e.fault
}

// matText makes a string of each row of a character array.
func matText(name string, shape []int, letters numbers) *array {
	var texts []string
	if product(shape, letters.len()) > 0 && shape[0] <= compute.MaxListed {
		for i := range shape[0] {
			count := shape[1]
			if shape[0] == 1 { // UTF-8 may take more bytes than characters
				count = letters.len()
			}
			texts = append(texts, letters.string(i, shape[0], count))
		}
	}
	return textArray(name, texts)
}

// readParts reads the cells of a cell array or the fields of a struct. Cells that each hold a string become one array.
func (r *matReader) readParts(e *elements, name string, class, count, depth int) bool {
	fields := []string{""}
	if class == matStruct {
		size, letters := e.numbers().index(0), e.numbers()
		for fields = nil; size > 0 && (len(fields)+1)*size <= letters.len(); {
			fields = append(fields, "."+letters.string(len(fields)*size, 1, size))
		}
	}
	byField := make([][]*array, len(fields))
	outer := r.arrays
	for i := 0; i < count && len(fields) > 0 && r.ctx.Err() == nil; i++ {
		for f, field := range fields {
			part := name + field
			if count > 1 {
				part = name + "." + strconv.Itoa(i+1) + field
			}
			r.arrays = nil
			if kind, content := e.next(); kind != matMatrix || !r.readVariable(content, part, depth+1) {
				return false
			}
			byField[f] = append(byField[f], r.arrays...)
		}
	}
	r.arrays = outer
	for f, parts := range byField {
		r.arrays = append(r.arrays, stacked(name+fields[f], parts, count)...)
	}
	return !e.fault
}

// stacked makes one array of count parts that are each a string, or each a row of one length. Others stay as they are.
func stacked(name string, parts []*array, count int) []*array {
	if count < 2 || len(parts) != count || slices.ContainsFunc(parts, func(a *array) bool {
		return a.cell == nil || a.rows != 1 || a.cols != parts[0].cols || a.text != parts[0].text
	}) {
		return parts
	}
	return []*array{{name: name, rows: count, cols: parts[0].cols, text: parts[0].text, cell: func(i, j int) string { return parts[i].cell(0, j) }}}
}

package arrays

import (
	"archive/zip"
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

const npyMagic = "\x93NUMPY"

var (
	npyType  = scan.Pattern(`['"]descr['"]\s*:\s*['"]([<>|=]?)(\w)(\d*)['"]`)
	npyOrder = scan.Pattern(`['"]fortran_order['"]\s*:\s*(True|False)`)
	npyShape = scan.Pattern(`['"]shape['"]\s*:\s*\(([\d\s,L]*)\)`)
)

// npy is the content of an npy file.
type npy struct {
	values  numbers // or strings, of the kinds S and U
	shape   []int
	fortran bool
}

// IsNpy recognises what numpy.save writes.
func IsNpy(data []byte) bool { return bytes.HasPrefix(data, []byte(npyMagic)) }

// ParseNpy reads its one array.
func ParseNpy(ctx context.Context, data []byte, opts scan.Options) (*listing.Listing, error) {
	return chooseArray(ctx, opts, []*array{npyArray("", data)})
}

func readNpy(data []byte) (*npy, error) {
	damaged := errors.New("the header of the numpy array is damaged; save it again")
	if len(data) < 12 || !IsNpy(data) {
		return nil, damaged
	}
	size, rest := uint64(binary.LittleEndian.Uint16(data[8:])), data[10:]
	if data[6] > 1 {
		size, rest = uint64(binary.LittleEndian.Uint32(data[8:])), data[12:]
	}
	if size > uint64(len(rest)) {
		return nil, damaged
	}
	header := string(rest[:min(size, scan.MaxTitle)])
	kind, order, shape := npyType().FindStringSubmatch(header), npyOrder().FindStringSubmatch(header), npyShape().FindStringSubmatch(header)
	if order == nil || shape == nil {
		return nil, damaged
	}
	unusable := errors.New("the numpy array holds objects, records or complex numbers; save it with astype(int)")
	if kind == nil {
		return nil, unusable
	}
	n := &npy{values: numbers{data: rest[size:], order: binary.LittleEndian, kind: kind[2][0]}, fortran: order[1] == "True"}
	if n.values.size, _ = scan.Natural(kind[3]); kind[1] == ">" {
		n.values.order = binary.BigEndian
	}
	if !n.values.valid() && (!n.isText() || n.values.size == 0 || n.values.size > scan.MaxTitle) {
		return nil, unusable
	}
	var ok bool
	if n.shape, ok = scan.Naturals(nil, strings.ReplaceAll(shape[1], "L", ""), scan.MaxNesting); !ok {
		return nil, damaged
	}
	return n, nil
}

func (n *npy) isText() bool { return n.values.kind == 'S' || n.values.kind == 'U' }

// strings gives the entries of an array of text, or nil if it is cut short or has several columns.
func (n *npy) strings() []string {
	letters := numbers{n.values.data, n.values.order, 'u', 1}
	if n.values.kind == 'U' {
		letters.size = 4
	}
	count := product(n.shape, min(letters.len()/n.values.size, compute.MaxListed))
	if count < 0 || len(n.shape) > 1 && count != slices.Max(n.shape) {
		return nil
	}
	all := make([]string, count)
	for i := range all {
		all[i] = letters.string(i*n.values.size, 1, n.values.size)
	}
	return all
}

func npyArray(name string, data []byte) *array {
	n, err := readNpy(data)
	switch {
	case err != nil:
		return &array{name: name, fault: err}
	case !n.isText():
		return dense(name, n.shape, n.values, n.fortran)
	}
	if all := n.strings(); all != nil {
		return textArray(name, all)
	}
	return &array{name: name, fault: errors.New("the numpy array of text is cut short or has several columns; save one string for each word")}
}

// IsNpz recognises a zip archive whose first member is an npy file.
func IsNpz(data []byte) bool {
	const nameAt = 30
	if !bytes.HasPrefix(data, []byte("PK\x03\x04")) || len(data) < nameAt {
		return false
	}
	return bytes.HasSuffix(data[:min(len(data), nameAt+int(binary.LittleEndian.Uint16(data[26:])))], []byte(".npy"))
}

// ParseNpz reads the arrays of numpy.savez, or the one matrix of scipy.sparse.save_npz.
func ParseNpz(ctx context.Context, data []byte, opts scan.Options) (*listing.Listing, error) {
	damaged := func(err error) error {
		return fmt.Errorf("the npz archive is damaged (%s); save it again", scan.Clip(err.Error()))
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	var arrays []*array
	members, room := map[string][]byte{}, uint64(scan.MaxBytes)
	for _, file := range archive.File {
		if file.UncompressedSize64 > room || len(arrays) > listing.MaxChoices {
			return nil, fmt.Errorf("the npz archive is past the limit of %d arrays, or of 256 MiB unpacked; save the code by itself", listing.MaxChoices)
		}
		room -= file.UncompressedSize64
		name := strings.TrimSuffix(file.Name, ".npy")
		stream, err := file.Open()
		if err == nil { // archive/zip holds a member to its stated size
			members[name], err = io.ReadAll(scan.Cancellable(ctx, stream))
		}
		if err != nil {
			return nil, damaged(err)
		}
		arrays = append(arrays, npyArray(name, members[name]))
	}
	if members["format"] != nil && members["shape"] != nil && members["data"] != nil {
		return scipyArray(members).read(ctx, opts)
	}
	return chooseArray(ctx, opts, arrays)
}

func scipyArray(members map[string][]byte) *array {
	a := &array{}
	part := func(name string) numbers {
		n, err := readNpy(members[name])
		if err != nil || n.isText() {
			a.fault = errors.New("the sparse matrix is damaged or not of real numbers; save it again, with astype(int)")
			return numbers{size: 1}
		}
		return n.values
	}
	layout := ""
	if n, err := readNpy(members["format"]); err == nil && n.isText() {
		layout = strings.Join(n.strings(), "")
	}
	values := part("data")
	if a.rows, a.cols = part("shape").index(0), part("shape").index(1); min(a.rows, a.cols) < 1 {
		layout = ""
	}
	switch layout {
	case "csr":
		a.entries = compressedEntries(a.rows, part("indptr"), part("indices"), values, false)
	case "csc":
		a.entries = compressedEntries(a.cols, part("indptr"), part("indices"), values, true)
	case "coo":
		rows, cols := part("row"), part("col")
		a.entries = func(visit func(i, j int, value string) error) (err error) {
			for k := 0; k < values.len() && err == nil; k++ {
				err = visit(rows.index(k), cols.index(k), values.text(k))
			}
			return err
		}
	default:
		a.fault = errors.New("the sparse matrix is not kept as csr, csc or coo; save it with tocsr()")
	}
	return a
}

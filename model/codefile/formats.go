package codefile

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"bacx/model/codefile/internal/arrays"
	"bacx/model/codefile/internal/brouwer"
	"bacx/model/codefile/internal/grid"
	"bacx/model/codefile/internal/jsonfile"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/printout"
	"bacx/model/codefile/internal/scan"
	"bacx/model/codefile/internal/sparse"
	"bacx/model/codefile/internal/workbook"
)

// maxTopLines bounds the comments above the content, since the test of every format passes over them.
const maxTopLines = 1 << 20

// content is a file's bytes, and its text for the formats that ask for it.
type content struct {
	ctx  context.Context
	data []byte
	opts scan.Options
	text func() (scan.Input, error)
}

func newContent(ctx context.Context, data []byte, opts scan.Options) content {
	return content{ctx, data, opts, sync.OnceValues(func() (scan.Input, error) {
		text, err := scan.Decode(data)
		if err != nil {
			return scan.Input{}, err
		}
		in := scan.Input{Ctx: ctx, Text: text, Options: opts}
		return in, checkTop(in)
	})}
}

// format is a kind of file. A parser may find that the test was mistaken, and pass the file on with errOtherFormat.
type format struct {
	name  string
	test  func(content) bool
	parse func(content) (*listing.Listing, error)
}

// formats are tried in order, from the most distinctive to the least.
func formats() []format {
	return slices.Concat([]format{
		{"gzip", func(c content) bool { return isGzip(c.data) }, parseGzip},
		binaryFormat("npy", arrays.IsNpy, arrays.ParseNpy),
		binaryFormat("npz", arrays.IsNpz, arrays.ParseNpz),
		binaryFormat("xlsx", workbook.IsZip, workbook.Parse),
		binaryFormat("MAT-file", arrays.IsMat, arrays.ParseMat),
		binaryFormat("MAT-file version 4", arrays.IsMat4, arrays.ParseMat4),
	}, foreignFormats, []format{
		textFormat("MatrixMarket", sparse.IsMatrixMarket, sparse.ParseMatrixMarket),
		textFormat("Octave text", arrays.IsOctave, arrays.ParseOctave),
		textFormat("Brouwer", brouwer.Matches, brouwer.Parse),
		textFormat("word list", startsWithWord, parseWordList),
		textFormat("table of names", grid.IsNameTable, grid.ParseNameTable),
		textFormat("marker dictionary", printout.IsMarkers, printout.ParseMarkers),
		textFormat("marker bytes", printout.HasMarkerBytes, printout.ParseMarkerBytes),
		textFormat("alist", sparse.StartsWithTwoSizes, sparse.ParseAlist),
		textFormat("bare alist", sparse.StartsWithTwoSizes, sparse.ParseBareAlist),
		textFormat("quasi-cyclic", sparse.StartsWithThreeSizes, sparse.ParseQuasiCyclic),
		textFormat("JSON", jsonfile.Matches, jsonfile.Parse),
		textFormat("code tables", printout.IsCodeTables, printout.ParseCodeTables),
		textFormat("source code", printout.HasConstants, printout.ParseConstants),
		textFormat("blocks of columns", printout.HasColumnBlocks, printout.ParseColumnBlocks),
		textFormat("printed sparse matrix", printout.IsSparsePrintout, printout.RefuseSparsePrintout),
		textFormat("printout", printout.Matches, printout.Parse),
		textFormat("table", func(scan.Input) bool { return true }, grid.Parse),
	})
}

// foreignFormats are not read, but hold codes often enough to deserve their own remedy.
var foreignFormats = []format{
	foreignFormat("xls", "\xd0\xcf\x11\xe0", "an old or encrypted Excel workbook; save it as xlsx or CSV, without a password"),
	foreignFormat("xz", "\xfd7zXZ", "compressed with xz; unpack it first"),
	foreignFormat("bzip2", "BZh91AY&SY", "compressed with bzip2; unpack it first"),
	foreignFormat("zstd", "\x28\xb5\x2f\xfd", "compressed with zstd; unpack it first"),
	foreignFormat("HDF5", "\x89HDF\r\n", "HDF5; save the matrix as CSV, npy or a MAT-file of version 7"),
	foreignFormat("PDF", "%PDF-", "a PDF; copy the words into a text file"),
	foreignFormat("RTF", `{\rtf`, "rich text; save it as plain text"),
}

func binaryFormat(name string, test func([]byte) bool, parse func(context.Context, []byte, scan.Options) (*listing.Listing, error)) format {
	return format{name,
		func(c content) bool { return test(c.data) },
		func(c content) (*listing.Listing, error) { return parse(c.ctx, c.data, c.opts) }}
}

func textFormat(name string, test func(scan.Input) bool, parse func(scan.Input) (*listing.Listing, error)) format {
	return format{name,
		func(c content) bool {
			in, err := c.text()
			return err == nil && test(in)
		},
		func(c content) (*listing.Listing, error) {
			in, _ := c.text() // the test has seen it
			return parse(in)
		}}
}

func foreignFormat(name, magic, advice string) format {
	return format{name,
		func(c content) bool { return bytes.HasPrefix(c.data, []byte(magic)) },
		func(content) (*listing.Listing, error) { return nil, errors.New("the file is " + advice) }}
}

// parseContent reads a file in the first format that takes it, and gives that format's name.
func parseContent(c content) (*listing.Listing, string, error) {
	if len(c.data) > scan.MaxBytes {
		return nil, "", scan.ErrTooLarge
	}
	for _, f := range formats() {
		if !f.test(c) {
			continue
		}
		if list, err := f.parse(c); !errors.Is(err, scan.ErrOtherFormat) {
			return list, f.name, err
		}
	}
	_, err := c.text()
	return nil, "", cmp.Or(err, scan.ErrOtherFormat)
}

func checkTop(in scan.Input) error {
	for number, line := range in.Lines() {
		if number > maxTopLines {
			return scan.OnLine(number).Errorf("more than the limit of 2^20 comments and empty lines come first; remove them")
		}
		if !scan.IsComment(line) {
			return nil
		}
	}
	return scan.ErrNoWords
}

func isGzip(data []byte) bool { return bytes.HasPrefix(data, []byte("\x1f\x8b")) }

func parseGzip(c content) (*listing.Listing, error) {
	data, err := gunzip(c.ctx, c.data)
	if err != nil {
		return nil, err
	}
	list, _, err := parseContent(newContent(c.ctx, data, c.opts))
	return list, err
}

func gunzip(ctx context.Context, packed []byte) ([]byte, error) {
	var data []byte
	stream, err := gzip.NewReader(bytes.NewReader(packed))
	if err == nil {
		data, err = Load(ctx, stream)
	}
	switch {
	case errors.Is(err, scan.ErrTooLarge):
		return nil, fmt.Errorf("once unpacked, %w", err)
	case err != nil:
		return nil, fmt.Errorf("the gzip file is damaged or cut short (%w); fetch or pack it again", err)
	case isGzip(data):
		return nil, errors.New("the file is compressed twice; unpack it first")
	}
	return data, nil
}

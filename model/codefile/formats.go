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
)

// maxTopLines bounds the comments above the content, since the test of every format passes over them.
const maxTopLines = 1 << 20

// content is a file's bytes, and its text for the formats that ask for it.
type content struct {
	ctx  context.Context
	data []byte
	opts options
	text func() (input, error)
}

func newContent(ctx context.Context, data []byte, opts options) content {
	return content{ctx, data, opts, sync.OnceValues(func() (input, error) {
		text, err := decode(data)
		if err != nil {
			return input{}, err
		}
		in := input{ctx: ctx, text: text, options: opts}
		return in, checkTop(in)
	})}
}

// format is a kind of file. A parser may find that the test was mistaken, and pass the file on with errOtherFormat.
type format struct {
	name  string
	test  func(content) bool
	parse func(content) (*listing, error)
}

// formats are tried in order, from the most distinctive to the least.
func formats() []format {
	return slices.Concat([]format{
		{"gzip", func(c content) bool { return isGzip(c.data) }, parseGzip},
		binaryFormat("npy", isNpy, parseNpy),
		binaryFormat("npz", isNpz, parseNpz),
		binaryFormat("xlsx", isZip, parseWorkbook),
		binaryFormat("MAT-file", isMat, parseMat),
		binaryFormat("MAT-file version 4", isMat4, parseMat4),
	}, foreignFormats, []format{
		textFormat("MatrixMarket", isMatrixMarket, parseMatrixMarket),
		textFormat("Octave text", isOctave, parseOctave),
		textFormat("Brouwer", isBrouwer, parseBrouwer),
		textFormat("word list", startsWithWord, parseWordList),
		textFormat("table of names", isNameTable, parseNameTable),
		textFormat("marker dictionary", isMarkers, parseMarkers),
		textFormat("alist", startsWithTwoSizes, parseAlist),
		textFormat("bare alist", startsWithTwoSizes, parseBareAlist),
		textFormat("quasi-cyclic", startsWithThreeSizes, parseQuasiCyclic),
		textFormat("JSON", isJSON, parseJSON),
		textFormat("code tables", isCodeTables, parseCodeTables),
		textFormat("source code", hasConstants, parseConstants),
		textFormat("blocks of columns", hasColumnBlocks, parseColumnBlocks),
		textFormat("printed sparse matrix", isSparsePrintout, refuseSparsePrintout),
		textFormat("printout", isPrintout, parsePrintout),
		textFormat("table", func(input) bool { return true }, parseDelimited),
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

func binaryFormat(name string, test func([]byte) bool, parse func(context.Context, []byte, options) (*listing, error)) format {
	return format{name,
		func(c content) bool { return test(c.data) },
		func(c content) (*listing, error) { return parse(c.ctx, c.data, c.opts) }}
}

func textFormat(name string, test func(input) bool, parse func(input) (*listing, error)) format {
	return format{name,
		func(c content) bool {
			in, err := c.text()
			return err == nil && test(in)
		},
		func(c content) (*listing, error) {
			in, _ := c.text() // the test has seen it
			return parse(in)
		}}
}

func foreignFormat(name, magic, advice string) format {
	return format{name,
		func(c content) bool { return bytes.HasPrefix(c.data, []byte(magic)) },
		func(content) (*listing, error) { return nil, errors.New("the file is " + advice) }}
}

// parseContent reads a file in the first format that takes it, and gives that format's name.
func parseContent(c content) (*listing, string, error) {
	if len(c.data) > maxBytes {
		return nil, "", errTooLarge
	}
	for _, f := range formats() {
		if !f.test(c) {
			continue
		}
		if list, err := f.parse(c); !errors.Is(err, errOtherFormat) {
			return list, f.name, err
		}
	}
	_, err := c.text()
	return nil, "", cmp.Or(err, errOtherFormat)
}

func checkTop(in input) error {
	for number, line := range in.lines() {
		if number > maxTopLines {
			return onLine(number).errorf("more than the limit of 2^20 comments and empty lines come first; remove them")
		}
		if !isComment(line) {
			return nil
		}
	}
	return errNoWords
}

func isGzip(data []byte) bool { return bytes.HasPrefix(data, []byte("\x1f\x8b")) }

func parseGzip(c content) (*listing, error) {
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
	case errors.Is(err, errTooLarge):
		return nil, fmt.Errorf("once unpacked, %w", err)
	case err != nil:
		return nil, fmt.Errorf("the gzip file is damaged or cut short (%w); fetch or pack it again", err)
	case isGzip(data):
		return nil, errors.New("the file is compressed twice; unpack it first")
	}
	return data, nil
}

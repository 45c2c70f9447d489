package workbook

import (
	"archive/zip"
	"bufio"
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"bacx/model/codefile/internal/scan"
)

// The limits on a workbook. XML is slow to read, so they are below those on text.
const (
	maxArchive  = 32 << 20
	maxUnpacked = 128 << 20 // in the parts that are read
	maxXMLToken = 1 << 20
)

var errLargeWorkbook = errors.New("the workbook is past the limit of 32 MiB, or of 128 MiB unpacked; save the sheet as CSV")

// archive is a zip file of XML parts.
type archive struct {
	ctx      context.Context
	parts    map[string]*zip.File
	unpacked uint64
}

// IsZip recognises a zip archive, as a workbook is.
func IsZip(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

func openArchive(ctx context.Context, data []byte) (*archive, error) {
	if len(data) > maxArchive {
		return nil, errLargeWorkbook
	}
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged("its directory", err)
	}
	a := &archive{ctx: ctx, parts: map[string]*zip.File{}}
	for _, file := range reader.File {
		a.parts[strings.ToLower(strings.ReplaceAll(file.Name, `\`, "/"))] = file
	}
	return a, nil
}

var errDamaged = errors.New("the workbook is damaged")

func damaged(part string, cause error) error {
	return fmt.Errorf("%w in %s (%s); save it again, as xlsx or CSV", errDamaged, scan.Clip(part), scan.Clip(cause.Error()))
}

func (a *archive) has(part string) bool { return a.parts[strings.ToLower(part)] != nil }

// element is an XML element that has just ended or, if it is not closed, just begun.
type element struct {
	name       string
	attributes []xml.Attr // of one that begins
	closed     bool
	text       []byte // since the previous tag, and valid until the next
}

func (e element) attribute(name string) string {
	if i := slices.IndexFunc(e.attributes, func(a xml.Attr) bool { return a.Name.Local == name }); i >= 0 {
		return e.attributes[i].Value
	}
	return ""
}

// walk visits each tag of a part. archive/zip holds a part to its stated size, so that size can be trusted.
func (a *archive) walk(part string, visit func(element) error) error {
	file := a.parts[strings.ToLower(part)]
	if file == nil {
		return damaged(part, errors.New("it is missing"))
	}
	if a.unpacked += min(file.UncompressedSize64, maxUnpacked+1); a.unpacked > maxUnpacked {
		return errLargeWorkbook
	}
	stream, err := file.Open()
	if err != nil {
		return damaged(part, err)
	}
	defer func() { _ = stream.Close() }() // nothing was written
	source := &io.LimitedReader{R: scan.Cancellable(a.ctx, stream)}
	decoder := xml.NewDecoder(bufio.NewReader(source))
	var text []byte
	for depth := 0; ; {
		source.N = maxXMLToken
		t, err := decoder.RawToken()
		switch {
		case source.N == 0:
			return damaged(part, errors.New("a tag or text is over 1 MiB"))
		case errors.Is(err, io.EOF) && depth == 0:
			return nil
		case err != nil:
			return damaged(part, err)
		}
		switch t := t.(type) {
		case xml.StartElement:
			depth, text, err = depth+1, text[:0], visit(element{name: t.Name.Local, attributes: t.Attr})
		case xml.EndElement:
			depth, text, err = depth-1, text[:0], visit(element{name: t.Name.Local, closed: true, text: text})
		case xml.CharData:
			text = append(text, t...)
		}
		if err != nil {
			return err
		}
	}
}

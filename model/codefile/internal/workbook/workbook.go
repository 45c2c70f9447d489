package workbook

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/grid"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

const (
	workbookPart = "xl/workbook.xml"
	maxSheets    = 256
)

// workbook is an xlsx file being read.
type workbook struct {
	*archive
	sheets  []sheet
	strings []string
	digits  []int // for each style, the digits to which it pads a number, or 0
	stale   bool  // it asks to be recalculated on loading, so the stored values of formulas may be placeholders
	spent   int   // bytes of cells read, since one shared string can fill any number of them
}

type sheet struct{ name, part string }

func openWorkbook(ctx context.Context, data []byte) (*workbook, error) {
	a, err := openArchive(ctx, data)
	if err != nil {
		return nil, err
	}
	if !a.has(workbookPart) {
		return nil, errors.New("the file is a zip archive but not an xlsx workbook; unpack it, or save it as xlsx or CSV")
	}
	w := &workbook{archive: a}
	return w, w.readParts()
}

// How likely a sheet is to be the one that is meant. Any table of numbers may pass for supports.
const (
	laterFaultySheet = iota
	faultySheetOfNumbers
	sheetOfNumbers
	faultySheetOfWords
	sheetOfWords
)

// Parse reads the visible sheet of an xlsx file that holds a code.
func Parse(ctx context.Context, data []byte, opts scan.Options) (*listing.Listing, error) {
	w, err := openWorkbook(ctx, data)
	if err != nil {
		return nil, err
	}
	var choices []listing.Choice
	for _, s := range w.sheets {
		g := &grid.Grid{Options: opts, Place: s.place}
		list, err := w.readSheet(g, s)
		c := listing.Choice{Name: s.name, Rank: sheetOfWords, Read: func() (*listing.Listing, error) { return list, err }}
		if g.HoldsPositions() {
			c.Rank = sheetOfNumbers
		}
		switch {
		case errors.Is(err, errLargeWorkbook) || errors.Is(err, errDamaged):
			return nil, err
		case errors.Is(err, scan.ErrNoWords):
			continue
		case err != nil:
			c.Rank, c.About = c.Rank-1, "which does not read as a code"
			if slices.ContainsFunc(choices, func(other listing.Choice) bool { return other.Rank == c.Rank }) {
				c.Rank = laterFaultySheet
			}
		}
		choices = append(choices, c)
	}
	return listing.Choose(opts, choices)
}

// Rows hands add the rows of the one visible sheet that has any.
func Rows(ctx context.Context, data []byte, add func(grid.Row) error) error {
	w, err := openWorkbook(ctx, data)
	if err != nil {
		return err
	}
	var used *sheet
	for _, s := range w.sheets {
		r := w.newSheetReader(s, func(r grid.Row) error {
			if len(r.Cells) == 0 {
				return nil
			}
			if used = cmp.Or(used, &s); used != &s {
				return fmt.Errorf("sheets %s and %s are both in use; hide the one that is not wanted, or save the other as CSV", scan.Quote(used.name), scan.Quote(s.name))
			}
			return add(r)
		})
		if err := w.walk(s.part, r.see); err != nil {
			return err
		}
	}
	return nil
}

func (w *workbook) readParts() error {
	targets := map[string]string{}
	var sharedStrings, styles string
	err := w.walk("xl/_rels/workbook.xml.rels", func(e element) error {
		if e.name != "Relationship" || e.closed {
			return nil
		}
		target, absolute := strings.CutPrefix(e.attribute("Target"), "/")
		if !absolute {
			target = path.Join("xl", target)
		}
		switch path.Base(e.attribute("Type")) {
		case "worksheet":
			targets[e.attribute("Id")] = target
		case "sharedStrings":
			sharedStrings = target
		case "styles":
			styles = target
		}
		return nil
	})
	if err == nil {
		err = w.readSheetNames(targets)
	}
	if err == nil && w.has(sharedStrings) {
		err = w.readStrings(sharedStrings)
	}
	if err == nil && w.has(styles) {
		err = w.readStyles(styles)
	}
	return err
}

func (w *workbook) readSheetNames(targets map[string]string) error {
	return w.walk(workbookPart, func(e element) error {
		if e.name == "calcPr" && !e.closed {
			w.stale = slices.Contains([]string{"1", "true"}, e.attribute("fullCalcOnLoad"))
		}
		hidden := slices.Contains([]string{"hidden", "veryHidden"}, e.attribute("state"))
		if part := targets[e.attribute("id")]; e.name == "sheet" && part != "" && !hidden {
			w.sheets = append(w.sheets, sheet{e.attribute("name"), part})
		}
		if len(w.sheets) > maxSheets {
			return fmt.Errorf("the workbook has more sheets than the limit of %d; save the one with the code as CSV", maxSheets)
		}
		return nil
	})
}

// richText gathers the runs of a string, less its phonetic guide.
type richText struct {
	text     []byte
	phonetic bool
}

func (r *richText) see(e element) {
	switch {
	case e.name == "rPh":
		r.phonetic = !e.closed
	case e.name == "t" && e.closed && !r.phonetic:
		r.text = append(r.text, e.text...)
	}
}

func (r *richText) take() string {
	text := strings.TrimSpace(scan.Tidy(unescape(string(r.text))))
	r.text = r.text[:0]
	return text
}

var escapesCharacter = scan.Pattern(`_x[0-9A-Fa-f]{4}_`)

// unescape restores the characters that XML cannot hold, such as _x000D_ for a carriage return.
func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapesCharacter().ReplaceAllStringFunc(text, func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:6], 16, 16)
		return string(rune(code))
	})
}

func (w *workbook) readStrings(part string) error {
	var item richText
	return w.walk(part, func(e element) error {
		if item.see(e); e.name == "si" && e.closed {
			w.strings = append(w.strings, item.take())
		}
		if len(w.strings) > compute.MaxListed {
			return errLargeWorkbook
		}
		return nil
	})
}

// readStyles finds the number formats such as 00000000, with which people keep a word's leading zeros in view.
func (w *workbook) readStyles(part string) error {
	digits, inCellStyles := map[string]int{}, false
	return w.walk(part, func(e element) error {
		switch {
		case e.name == "cellXfs":
			inCellStyles = !e.closed
		case e.closed:
		case e.name == "numFmt":
			if code := e.attribute("formatCode"); code != "" && strings.Trim(code, "0") == "" {
				digits[e.attribute("numFmtId")] = min(len(code), compute.MaxLength+1)
			}
		case e.name == "xf" && inCellStyles:
			w.digits = append(w.digits, digits[e.attribute("numFmtId")])
		}
		return nil
	})
}

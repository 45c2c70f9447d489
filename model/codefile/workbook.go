package codefile

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"bacx/compute"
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
	spent   int   // bytes of cells read, since one shared string can fill any number of them
}

type sheet struct{ name, part string }

// parseWorkbook reads the one visible sheet of an xlsx file that holds a code.
func parseWorkbook(in input, data []byte) (*listing, error) {
	a, err := openArchive(in.ctx, data)
	if err != nil {
		return nil, err
	}
	if !a.has(workbookPart) {
		return nil, errors.New("the file is a zip archive but not an xlsx workbook; unpack it, or save it as xlsx or CSV")
	}
	w := &workbook{archive: a}
	if err := w.readParts(); err != nil {
		return nil, err
	}
	var best *listing
	var chosen, rival, failed string
	var failure error
	for _, s := range w.sheets {
		list, err := w.readSheet(in.Options, s)
		switch {
		case errors.Is(err, errLargeWorkbook) || errors.Is(err, errDamaged):
			return nil, err
		case errors.Is(err, errNoWords):
		case err != nil:
			if failure == nil {
				failure, failed = err, s.name
			}
		case best == nil || best.form == Supports && list.form != Supports: // any table of numbers may pass for supports
			best, chosen, rival = list, s.name, ""
		case rival == "" && (list.form != Supports || best.form == Supports):
			rival = s.name
		}
	}
	switch {
	case failure != nil && (best == nil || best.form == Supports):
		return nil, failure
	case best == nil:
		return nil, errNoWords
	case rival != "":
		return nil, fmt.Errorf("sheets %s and %s each hold a code; hide the one that is not wanted, or save the other as CSV", quote(chosen), quote(rival))
	case failure != nil:
		best.notef("left out sheet %s, which does not read as a code: %v", quote(failed), failure)
	}
	best.source += " on sheet " + quote(chosen)
	return best, nil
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
	text := strings.TrimSpace(tidy(string(r.text)))
	r.text = r.text[:0]
	return text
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

package listing

import (
	"cmp"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/scan"
)

// Wording is what a file says about its rows, in titles, variable names and function calls.
type Wording struct {
	Reading           scan.Reading // stated beyond doubt
	Hint              scan.Reading // only suggested, which earns a note
	Bits              int          // the length of a word, from a setting such as nbits = 16
	Key               string       // the name under which the rows are kept, if they have one
	Shifts            bool         // it speaks of circulants, so integers may be their shifts
	Mentions          []Mention    // of any [n,k] or [n,k,d]
	Length, Dimension int          // from a title such as "[7, 4, 3] Linear Code"
}

// Mention is the length and dimension of a code that the text speaks of.
type Mention struct{ Length, Dimension int }

// MentionOf reads the two numbers; one that is not a number is 0.
func MentionOf(length, dimension string) (m Mention) {
	m.Length, _ = scan.Natural(length)
	m.Dimension, _ = scan.Natural(dimension)
	return m
}

var (
	mentionsCode    = scan.Pattern(`(?:^|[^\[])[\[(] ?(\d+)[, ] ?(\d+)(?:[, ] ?\d+)? ?[\])]`)
	setsParameters  = scan.Pattern(`(?i)\bn ?= ?(\d+)[,; ]+k ?= ?(\d+)`)
	statesGenerator = scan.Pattern(`(?im)^\W*generator[ _-]?matrix\W*$`)
	statesChecks    = scan.Pattern(`(?im)^\W*(parity[ _-]?)?check[ _-]?matrix\W*$`)
	// HintsGenerator matches wording that suggests a generator matrix.
	HintsGenerator  = scan.Pattern(`(?i:generat(or|ing)|\bbasis\b)|\bG\w? ?:?=`)
	hintsChecks     = scan.Pattern(`(?i:parity[ _-]?check|check[ _-]?mat)|\bH\w? ?:?=`)
	hintsShifts     = scan.Pattern(`(?i)circulant|quasi.?cyclic|\bqc\b|shifts|shift.?(values|table|mat)|exponent.?mat|base.?(mat|graph)|proto(graph|type)|lifting`)
	namesField      = scan.Pattern(`\b(?:GF|FiniteField|GaloisField|Z|Zmod|Integers|IntegerRing)\( ?(\d[\d^, ]*)\)|(?:Finite Field of size |\], order=)(\d[\d^]*)`)
	namesParameters = scan.Pattern(`(?m)^\[(\d+), ?(\d+)(?:, ?\d+)?\] .*Code over`)
)

// Read takes in text that stands around the rows. It refuses a field other than GF(2), whatever the entries are.
func (w *Wording) Read(text string, at scan.Place) error {
	text = text[max(0, len(text)-scan.MaxTitle):]
	if err := CheckField(text, at); err != nil {
		return err
	}
	if title := namesParameters().FindStringSubmatch(text); title != nil {
		w.Length, _ = scan.Natural(title[1])
		w.Dimension, _ = scan.Natural(title[2])
	}
	switch {
	case statesChecks().MatchString(text):
		w.Reading = scan.AsParityCheck
	case statesGenerator().MatchString(text):
		w.Reading = scan.AsGenerator
	}
	w.ReadHint(text)
	return nil
}

// CheckField refuses a text that names a field other than GF(2).
func CheckField(text string, at scan.Place) error {
	for _, field := range namesField().FindAllStringSubmatch(text, -1) {
		if size := strings.TrimSpace(field[1] + field[2]); size != "2" {
			return at.Errorf("a code over an alphabet of size %s is not binary; give a code over GF(2)", scan.Clip(size))
		}
	}
	return nil
}

// ReadHint takes in text that may be about anything, and so can only suggest a reading.
func (w *Wording) ReadHint(text string) {
	text = text[:min(len(text), scan.MaxTitle)]
	room := max(0, 64-len(w.Mentions))
	for _, found := range append(mentionsCode().FindAllStringSubmatch(text, room), setsParameters().FindAllStringSubmatch(text, room)...) {
		w.Mentions = append(w.Mentions, MentionOf(found[1], found[2]))
	}
	w.Shifts = w.Shifts || hintsShifts().MatchString(text)
	switch {
	case hintsChecks().MatchString(text):
		w.Hint = scan.AsParityCheck
	case HintsGenerator().MatchString(text):
		w.Hint = scan.AsGenerator
	}
}

// ReadComments takes hints from the comments that open a file. A comment may be about anything, so it states nothing.
func (w *Wording) ReadComments(in scan.Input) {
	in.Text = in.Start()
	for _, line := range in.Lines() {
		if !scan.IsComment(line) {
			return
		}
		w.ReadHint(line)
	}
}

// KeyReading is the reading that a key states, or only suggests.
func KeyReading(key string) (stated, hint scan.Reading) {
	switch {
	case scan.TitleHas(key, "parity", "check", "checks", "pcm"):
		if scan.TitleHas(key, "check", "checks", "pcm") {
			return scan.AsParityCheck, scan.AsParityCheck
		}
		return scan.AsAuto, scan.AsParityCheck
	case scan.TitleHas(key, "generator"):
		return scan.AsGenerator, scan.AsGenerator
	case scan.TitleHas(key, "g", "generators", "basis"):
		return scan.AsAuto, scan.AsGenerator
	case scan.TitleHas(key, "h", "hx", "hz"):
		return scan.AsAuto, scan.AsParityCheck
	case scan.TitleHas(key, "words", "codewords", "barcodes", "codebook", "mappings"):
		return scan.AsAuto, scan.AsWords
	case scan.TitleHas(key, "blocks", "supports"):
		return scan.AsAuto, scan.AsSupports
	}
	return scan.AsAuto, scan.AsAuto
}

// ReadKey takes in the name under which a file keeps its rows.
func (w *Wording) ReadKey(key string) {
	stated, hint := KeyReading(key)
	w.Reading, w.Key = cmp.Or(stated, w.Reading), key[:min(len(key), scan.MaxTitle)]
	if hint == scan.AsGenerator || hint == scan.AsParityCheck {
		w.Hint = hint
	}
}

// IsKeyOfShifts reports whether the rows are kept under a name such as shifts or base_matrix.
func (w *Wording) IsKeyOfShifts() bool { return hintsShifts().MatchString(w.Key) }

var setsBits = scan.Pattern(`(?i)\b(?:n|num)_?bits["']?\s*[=:]\s*(\d{1,4})\b`)

// ReadLength takes the length of words that are written as numbers, if the text sets one and only one.
func (w *Wording) ReadLength(text string) {
	const searched = 4 << 20
	for i, found := range setsBits().FindAllStringSubmatch(text[:min(len(text), searched)], MaxChoices) {
		if bits, _ := scan.Natural(found[1]); i == 0 && bits <= compute.MaxLength {
			w.Bits = bits
		} else if bits != w.Bits {
			w.Bits = 0
		}
	}
}

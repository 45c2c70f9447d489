package codefile

import (
	"cmp"
	"strings"

	"bacx/compute"
)

// wording is what a file says about its rows, in titles, variable names and function calls.
type wording struct {
	reading           reading   // stated beyond doubt
	hint              reading   // only suggested, which earns a note
	bits              int       // the length of a word, from a setting such as nbits = 16
	key               string    // the name under which the rows are kept, if they have one
	shifts            bool      // it speaks of circulants, so integers may be their shifts
	mentions          []mention // of any [n,k] or [n,k,d]
	length, dimension int       // from a title such as "[7, 4, 3] Linear Code"
}

// mention is the length and dimension of a code that the text speaks of.
type mention struct{ length, dimension int }

func mentionOf(length, dimension string) (m mention) {
	m.length, _ = natural(length)
	m.dimension, _ = natural(dimension)
	return m
}

var (
	mentionsCode    = pattern(`(?:^|[^\[])[\[(] ?(\d+)[, ] ?(\d+)(?:[, ] ?\d+)? ?[\])]`)
	statesGenerator = pattern(`(?im)^\W*generator[ _-]?matrix\W*$`)
	statesChecks    = pattern(`(?im)^\W*(parity[ _-]?)?check[ _-]?matrix\W*$`)
	hintsGenerator  = pattern(`(?i:generat(or|ing)|\bbasis\b)|\bG\w? ?:?=`)
	hintsChecks     = pattern(`(?i:parity[ _-]?check|check[ _-]?mat)|\bH\w? ?:?=`)
	hintsShifts     = pattern(`(?i)circulant|quasi.?cyclic|\bqc\b|shifts|shift.?(values|table|mat)|exponent.?mat|base.?(mat|graph)|proto(graph|type)|lifting`)
	namesField      = pattern(`\b(?:GF|FiniteField|GaloisField|Z|Zmod|Integers|IntegerRing)\( ?(\d[\d^, ]*)\)|(?:Finite Field of size |\], order=)(\d[\d^]*)`)
	namesParameters = pattern(`(?m)^\[(\d+), ?(\d+)(?:, ?\d+)?\] .*Code over`)
)

// read takes in text that stands around the rows. It refuses a field other than GF(2), whatever the entries are.
func (w *wording) read(text string, at place) error {
	text = text[max(0, len(text)-maxTitle):]
	if err := checkField(text, at); err != nil {
		return err
	}
	if title := namesParameters().FindStringSubmatch(text); title != nil {
		w.length, _ = natural(title[1])
		w.dimension, _ = natural(title[2])
	}
	switch {
	case statesChecks().MatchString(text):
		w.reading = asParityCheck
	case statesGenerator().MatchString(text):
		w.reading = asGenerator
	}
	w.readHint(text)
	return nil
}

func checkField(text string, at place) error {
	for _, field := range namesField().FindAllStringSubmatch(text, -1) {
		if size := strings.TrimSpace(field[1] + field[2]); size != "2" {
			return at.errorf("a code over an alphabet of size %s is not binary; give a code over GF(2)", clip(size))
		}
	}
	return nil
}

func (w *wording) readHint(text string) {
	text = text[:min(len(text), maxTitle)]
	for _, found := range mentionsCode().FindAllStringSubmatch(text, max(0, 64-len(w.mentions))) {
		w.mentions = append(w.mentions, mentionOf(found[1], found[2]))
	}
	w.shifts = w.shifts || hintsShifts().MatchString(text)
	switch {
	case hintsChecks().MatchString(text):
		w.hint = asParityCheck
	case hintsGenerator().MatchString(text):
		w.hint = asGenerator
	}
}

// readComments takes hints from the comments that open a file. A comment may be about anything, so it states nothing.
func (w *wording) readComments(in input) {
	in.text = in.start()
	for _, line := range in.lines() {
		if !isComment(line) {
			return
		}
		w.readHint(line)
	}
}

// keyReading is the reading that a key states, or only suggests.
func keyReading(key string) (stated, hint reading) {
	switch {
	case titleHas(key, "parity", "check", "checks", "pcm"):
		if titleHas(key, "check", "checks", "pcm") {
			return asParityCheck, asParityCheck
		}
		return asAuto, asParityCheck
	case titleHas(key, "generator"):
		return asGenerator, asGenerator
	case titleHas(key, "g", "generators", "basis"):
		return asAuto, asGenerator
	case titleHas(key, "h", "hx", "hz"):
		return asAuto, asParityCheck
	case titleHas(key, "words", "codewords", "barcodes", "codebook", "mappings"):
		return asAuto, asWords
	case titleHas(key, "blocks", "supports"):
		return asAuto, asSupports
	}
	return asAuto, asAuto
}

// readKey takes in the name under which a file keeps its rows.
func (w *wording) readKey(key string) {
	stated, hint := keyReading(key)
	w.reading, w.key = cmp.Or(stated, w.reading), key[:min(len(key), maxTitle)]
	if hint == asGenerator || hint == asParityCheck {
		w.hint = hint
	}
}

// isKeyOfShifts reports whether the rows are kept under a name such as shifts or base_matrix.
func (w *wording) isKeyOfShifts() bool { return hintsShifts().MatchString(w.key) }

var setsBits = pattern(`(?i)\b(?:n|num)_?bits["']?\s*[=:]\s*(\d{1,4})\b`)

// readLength takes the length of words that are written as numbers, if the text sets one and only one.
func (w *wording) readLength(text string) {
	const searched = 4 << 20
	for i, found := range setsBits().FindAllStringSubmatch(text[:min(len(text), searched)], maxChoices) {
		if bits, _ := natural(found[1]); i == 0 && bits <= compute.MaxLength {
			w.bits = bits
		} else if bits != w.bits {
			w.bits = 0
		}
	}
}

package codefile

import (
	"fmt"
	"regexp"
	"strings"
	"sync"
)

// claims is what a file says about its rows, in titles, variable names and function calls.
type claims struct {
	reading           Reading // stated beyond doubt
	hint              Reading // only suggested, which earns a note
	length, dimension int     // from a title such as "[7, 4, 3] Linear Code"
}

// pattern compiles on first use, to keep the program's start fast.
func pattern(expr string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expr) })
}

var (
	statesGenerator = pattern(`(?im)^\W*generator[ _-]?matrix\W*$`)
	statesChecks    = pattern(`(?im)^\W*(parity[ _-]?)?check[ _-]?matrix\W*$`)
	hintsGenerator  = pattern(`(?i:generat(or|ing)|\bbasis\b)|\bG\w? ?:?=`)
	hintsChecks     = pattern(`(?i:parity[ _-]?check|check[ _-]?mat)|\bH\w? ?:?=`)
	namesField      = pattern(`\b(?:GF|FiniteField|GaloisField|Z|Zmod|Integers|IntegerRing)\( ?(\d[\d^, ]*)\)|(?:Finite Field of size |\], order=)(\d[\d^]*)`)
	namesParameters = pattern(`(?m)^\[(\d+), ?(\d+)(?:, ?\d+)?\] .*Code over`)
)

// maxTitle bounds the text that is searched for claims in one go.
const maxTitle = 4096

// read takes in text that stands around the rows. It refuses a field other than GF(2), whatever the entries are.
func (c *claims) read(text, place string) error {
	text = text[max(0, len(text)-maxTitle):]
	if err := checkField(text, place); err != nil {
		return err
	}
	if title := namesParameters().FindStringSubmatch(text); title != nil {
		c.length, _ = natural(title[1])
		c.dimension, _ = natural(title[2])
	}
	switch {
	case statesChecks().MatchString(text):
		c.reading = ParityCheck
	case statesGenerator().MatchString(text):
		c.reading = Generator
	}
	c.readHint(text)
	return nil
}

func checkField(text, place string) error {
	for _, field := range namesField().FindAllStringSubmatch(text, -1) {
		if size := strings.TrimSpace(field[1] + field[2]); size != "2" {
			return fmt.Errorf("%s: a code over an alphabet of size %s is not binary; give a code over GF(2)", place, clip(size))
		}
	}
	return nil
}

func (c *claims) readHint(text string) {
	switch text = text[:min(len(text), maxTitle)]; {
	case hintsChecks().MatchString(text):
		c.hint = ParityCheck
	case hintsGenerator().MatchString(text):
		c.hint = Generator
	}
}

// readComments takes hints from the comments that open a file. A comment may be about anything, so it states nothing.
func (c *claims) readComments(in input) {
	in.text = in.text[:min(len(in.text), maxTitle)]
	for _, line := range in.lines() {
		if !isComment(line) {
			return
		}
		c.readHint(line)
	}
}

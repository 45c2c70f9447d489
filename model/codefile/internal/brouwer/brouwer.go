package brouwer

import (
	"math/bits"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// brouwer is a file from Brouwer's tables of codes being read. A word is a number, so point 0 is its last bit.
type brouwer struct {
	list     listing.Listing
	n        int // 0 until it is known
	hex      bool
	section  section
	blocks   []int // the arguments of cycle
	orbits   *orbits
	execAt   int // the line of the latest $EXEC
	commands int // the $EXEC lines so far
	steps    int // spent on all orbits
	hasSeeds bool
}

// section is what the next line holds.
type section uint8

const (
	plainWords section = iota
	cycleSeeds
	orbitGenerators
	orbitSeeds
	closed
)

var startsBrouwer = scan.Pattern(`(?i)^\$(EXEC\b|[A-Z]+ ?= ?\d)`)

// Matches looks for a directive on the first line.
func Matches(in scan.Input) bool { return startsBrouwer().MatchString(in.FirstLine()) }

// Parse reads words under $BASE, and expands the seeds under $EXEC cycle and $EXEC orbit.
func Parse(in scan.Input) (*listing.Listing, error) {
	b := &brouwer{n: in.Width(), list: listing.Listing{Source: "from Brouwer's list", Wording: listing.Wording{Reading: scan.AsWords}}}
	for number, line := range in.Content() {
		var err error
		switch line = strings.TrimRight(line, ",;"); {
		case strings.HasPrefix(line, "$"):
			err = b.readDirective(number, line)
		case line == "..":
			b.endPart()
		case line == "":
		case b.section == orbitGenerators:
			err = b.orbits.addCycles(number, line)
		default:
			err = b.readWords(in, number, line)
		}
		if err != nil {
			return nil, err
		}
	}
	if b.execAt != 0 && !b.hasSeeds {
		return nil, scan.OnLine(b.execAt).Errorf("no seed follows $EXEC; put the seeds below it, after a line .. if there are generators")
	}
	if b.list.Rows == nil {
		return nil, scan.ErrNoWords
	}
	if b.hex && in.As == scan.AsHex {
		b.list.Form = scan.AsHex
	}
	return &b.list, nil
}

func (b *brouwer) endPart() {
	switch {
	case b.section == orbitGenerators:
		b.section = orbitSeeds
	case b.hasSeeds:
		b.section = closed
	}
}

func (b *brouwer) readDirective(number int, line string) error {
	if len(line) > scan.MaxTitle {
		return scan.TooLong(scan.OnLine(number))
	}
	if scan.HasPrefixFold(line, "$EXEC") {
		return b.readExec(number, strings.TrimSpace(line[len("$EXEC"):]))
	}
	name, text, _ := strings.Cut(line[1:], "=")
	value, ok := scan.Natural(strings.TrimSpace(text))
	switch name = strings.ToUpper(strings.TrimSpace(name)); {
	case name == "BASE" && (value == 2 || value == 16) && (b.list.Rows == nil || b.hex == (value == 16)):
		b.hex = value == 16
	case name == "N" && value > compute.MaxLength:
		return scan.TooLong(scan.OnLine(number))
	case name == "N" && b.n != 0 && b.n != value:
		return scan.OnLine(number).Errorf("%s disagrees with the length %d; correct it or --length", scan.Quote(line), b.n)
	case name == "N" && value > 0:
		b.n = value
	case ok && (name == "D" || name == "W" || name == "M" || name == "Q" && value == 2): // these only describe the code
	default:
		return scan.OnLine(number).Errorf("%s is not known here; use one of $BASE=2 and $BASE=16, $N, $EXEC cycle or $EXEC orbit", scan.Quote(line))
	}
	return nil
}

func (b *brouwer) readExec(number int, command string) error {
	name, arguments, _ := strings.Cut(strings.ReplaceAll(command, "\t", " "), " ")
	blocks, ok := scan.Naturals(nil, arguments, compute.MaxLength)
	switch b.commands++; {
	case b.commands > maxGenerators:
		return scan.OnLine(number).Errorf("there are more $EXEC lines than the limit of %d; put seeds that share a group under one", maxGenerators)
	case strings.EqualFold(name, "cycle") && ok:
		b.section, b.blocks = cycleSeeds, blocks
	case strings.EqualFold(name, "orbit") && arguments == "":
		b.section = orbitGenerators
	default:
		return scan.OnLine(number).Errorf("$EXEC %s is not known; use cycle with block sizes, or orbit, or list the words", scan.Quote(command))
	}
	b.execAt, b.hasSeeds = number, false
	b.orbits = &orbits{list: &b.list, steps: &b.steps}
	b.list.Source = "from the orbits of Brouwer's seeds"
	return nil
}

func withoutSpaces(line string) string {
	return strings.ReplaceAll(strings.ReplaceAll(line, " ", ""), "\t", "")
}

// readWords reads a line of one word or, if the length is given, of several hexadecimal ones.
func (b *brouwer) readWords(in scan.Input, number int, line string) error {
	digits := withoutSpaces(line)
	if b.list.Rows == nil {
		if err := b.settleLength(in, number, digits); err != nil {
			return err
		}
	}
	width := len(digits)
	if each := (b.n + 3) / 4; b.hex && width%each == 0 && scan.SignificantBits(digits) > b.n {
		width = each
	} else if b.hex && width != len(line) {
		return spacedHex(number)
	}
	for ; digits != "" && in.Ctx.Err() == nil; digits = digits[width:] {
		if err := b.readWord(in, number, digits[:width]); err != nil {
			return err
		}
	}
	return nil
}

func spacedHex(number int) error {
	return scan.OnLine(number).Errorf("the groups of digits may be one word or several; put one word on each line, without spaces")
}

func (b *brouwer) settleLength(in scan.Input, number int, digits string) error {
	switch {
	case b.n != 0:
	case !b.hex:
		b.n = len(digits)
	case b.section != plainWords:
		return scan.OnLine(number).Errorf("hexadecimal seeds do not show the length; give it with --length")
	default:
		b.n = 1
		for at, line := range in.Content() {
			if line = strings.TrimRight(line, ",;"); strings.HasPrefix(line, "$") || line == ".." {
				continue
			}
			if strings.ContainsAny(line, " \t") {
				return spacedHex(at)
			}
			if b.n = max(b.n, scan.SignificantBits(line)); b.n > compute.MaxLength {
				return scan.TooLong(scan.OnLine(at))
			}
		}
		b.list.Notef("the length, %d, comes from the highest bit used; use --length if the words are longer", b.n)
	}
	if b.n > compute.MaxLength {
		return scan.TooLong(scan.OnLine(number))
	}
	b.list.Rows = compute.NewMatrix(b.n)
	return nil
}

func (b *brouwer) readWord(in scan.Input, number int, digits string) error {
	if b.section == closed {
		return scan.OnLine(number).Errorf("a word follows the .. that ends the seeds; move it above, or start another $EXEC")
	}
	if b.list.Rows.Rows() == compute.MaxListed {
		return scan.TooMany(scan.OnLine(number))
	}
	if err := b.setWord(b.list.AddRow(), number, digits); err != nil || b.section == plainWords {
		return err
	}
	if !b.hasSeeds {
		b.hasSeeds = true
		if b.section == cycleSeeds {
			if err := b.orbits.addRotation(b.execAt, b.blocks); err != nil {
				return err
			}
		}
		if err := b.orbits.start(); err != nil {
			return err
		}
	}
	return b.orbits.expand(in.Ctx, number)
}

func (b *brouwer) setWord(word compute.Word, number int, digits string) error {
	if !b.hex {
		if scan.LeadingBits(digits) != len(digits) {
			return scan.NotBinary(scan.OnLine(number), digits)
		}
		if len(digits) != b.n {
			return scan.OnLine(number).Sentencef("has %s, but the length is %d; give every word the same length", scan.Counted(len(digits), "bit"), b.n)
		}
		listing.SetBits(word, 0, digits)
		return nil
	}
	for i := range len(digits) {
		digit := scan.HexDigit(digits[len(digits)-1-i])
		if digit < 0 {
			return scan.OnLine(number).Errorf("%s is not a hexadecimal word; correct or remove the line", scan.Quote(digits))
		}
		for rest := uint(digit); rest != 0; rest &= rest - 1 {
			point := 4*i + bits.TrailingZeros(rest)
			if point >= b.n {
				return scan.OnLine(number).Errorf("%s has more than %d bits; correct the word or the length", scan.Quote(digits), b.n)
			}
			word.Set(b.n - 1 - point)
		}
	}
	return nil
}

package model

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"bacx/model/codefile"
)

// Abundance says how often each word of one subject is sent. It never changes.
type Abundance struct {
	Name  string // of the file, or "column count"
	Notes []string

	ofWords []float64
	key     string
	// entries remember the abundances by name and by bits, for an edited subject.
	entries []abundant
}

type abundant struct {
	name, word string
	value      float64
}

// ReadAbundance takes the abundances of a subject's words from the column of its codebook that has that title, or
// else from that file of names and numbers, where "-" stands for stdin. A word that has no number gets 0.
func ReadAbundance(ctx context.Context, s *Subject, source string, stdin io.Reader) (*Abundance, error) {
	entries, err := entriesOf(s)
	if err != nil {
		return nil, err
	}
	a, titles := &Abundance{Name: source, entries: entries}, s.columnTitles()
	column := slices.Index(titles, source)
	if column < 0 && !isFile(source) {
		column = slices.IndexFunc(titles, func(title string) bool { return strings.EqualFold(title, source) })
	}
	if column >= 0 {
		a.Name, source = "column "+titles[column], s.Source.Name
		err = a.readColumn(ctx, s, titles[column])
	} else {
		err = a.readFile(ctx, source, stdin)
	}
	switch {
	case errors.Is(err, fs.ErrNotExist) && len(titles) > 0:
		return nil, fmt.Errorf("%s is neither a file nor a column of %s, which has %s", quote(source), s.Source.Name, someOf(titles))
	case err != nil:
		return nil, fileError(source, err)
	case !a.seal():
		return nil, fileError(source, errors.New("every abundance is 0, so no word is ever sent"))
	}
	return a, nil
}

func entriesOf(s *Subject) ([]abundant, error) {
	if s.Code == nil {
		return nil, errors.New(noWords)
	}
	words, err := s.Code.Words()
	if err != nil {
		return nil, err
	}
	entries := make([]abundant, words.Rows())
	for x := range entries {
		if entries[x].word = words.Row(x).Text(words.Cols()); s.Names != nil {
			entries[x].name = s.Names[x]
		}
	}
	return entries, nil
}

func (e abundant) label() string {
	if e.name == "" {
		return e.word
	}
	return e.name
}

// seal reports whether any word is sent.
func (a *Abundance) seal() bool {
	hash := sha256.New()
	for _, e := range a.entries {
		a.ofWords = append(a.ofWords, e.value)
		_, _ = fmt.Fprintln(hash, math.Float64bits(e.value))
	}
	a.key = string(hash.Sum(nil))
	return slices.Max(a.ofWords) > 0
}

// For carries the abundances over to another subject, such as an edited one: by name, and for words without one by
// their bits. Other words get 0. It is nil if none of the subject's words would be sent.
func (a *Abundance) For(s *Subject) *Abundance {
	entries, err := entriesOf(s)
	if err != nil {
		return nil
	}
	same, byLabel := map[abundant]float64{}, map[string]float64{}
	for _, e := range a.entries {
		same[abundant{name: e.name, word: e.word}], byLabel[e.label()] = e.value, e.value
	}
	for x, e := range entries {
		value, found := same[e]
		if !found {
			value = byLabel[e.label()]
		}
		entries[x].value = value
	}
	if carried := (&Abundance{Name: a.Name, entries: entries}); carried.seal() {
		return carried
	}
	return nil
}

func (a *Abundance) note(format string, args ...any) {
	a.Notes = append(a.Notes, a.Name+": "+fmt.Sprintf(format, args...))
}

func (a *Abundance) noteLacking(lacking []string) {
	if len(lacking) > 0 {
		a.note("no abundance for %d of the words, taken as blanks with 0: %s", len(lacking), someOf(lacking))
	}
}

func (a *Abundance) readColumn(ctx context.Context, s *Subject, title string) error {
	cells, err := s.column(ctx, title)
	if err != nil {
		return err
	}
	values, err := a.numbers(cells, func(x int) string { return fmt.Sprintf("%s, word %d (%s)", a.Name, x+1, a.entries[x].label()) })
	var lacking []string
	for x, value := range values {
		if math.IsNaN(value) {
			lacking, value = append(lacking, a.entries[x].label()), 0
		}
		a.entries[x].value = value
	}
	a.noteLacking(lacking)
	return err
}

var thousands = regexp.MustCompile(`^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`)

// setOff matches numbers whose thousands cannot be taken for decimals: 12 000 and 12'000.5.
var setOff = regexp.MustCompile(`^[1-9]\d{0,2}(?:[ '’\x{a0}\x{202f}]\d{3})+(?:[.,]\d+)?$`)

// withoutThousands leaves a number of that form with its digits and its decimal sign.
func withoutThousands(cell string) string {
	if !setOff.MatchString(cell) {
		return cell
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsDigit(r) || r == ',' || r == '.' {
			return r
		}
		return -1
	}, cell)
}

func isMissing(cell string) bool {
	return slices.Contains([]string{"", "na", "n/a", "nan", "null", "-", "#n/a"}, strings.ToLower(cell))
}

// numbers reads a column of abundances. A missing one is NaN.
func (a *Abundance) numbers(cells []string, place func(i int) string) ([]float64, error) {
	grouped := slices.IndexFunc(cells, thousands.MatchString)
	if slices.ContainsFunc(cells, func(cell string) bool { return strings.Contains(cell, ",") && !thousands.MatchString(cell) }) {
		grouped = -1
	}
	if grouped >= 0 {
		a.note("commas are taken to set off thousands, as in %s", cells[grouped])
	}
	values := make([]float64, len(cells))
	for i, cell := range cells {
		if values[i] = math.NaN(); isMissing(cell) {
			continue
		}
		if grouped >= 0 {
			cell = strings.ReplaceAll(cell, ",", "")
		}
		exact, err := cellNumber(withoutThousands(cell))
		if err != nil {
			return nil, fmt.Errorf("%s: the abundance %w", place(i), err)
		}
		if values[i], _ = exact.Float64(); exact.Sign() > 0 && (values[i] < 1e-300 || values[i] > 1e300) {
			return nil, fmt.Errorf("%s: the abundance %s is past the limits of 1e-300 and 1e300", place(i), quote(cell))
		}
	}
	return values, nil
}

func (a *Abundance) readFile(ctx context.Context, name string, stdin io.Reader) error {
	all, err := readTable(ctx, name, stdin)
	if err != nil {
		return err
	}
	words := newWordIndex(a.entries)
	table, err := layOutAbundances(uprightAbundances(all, words), words)
	if err != nil {
		return err
	}
	cells := make([]string, len(table.rows))
	for i, row := range table.rows {
		cells[i] = cellAt(row, table.number)
	}
	values, err := a.numbers(cells, func(i int) string { return placeOf(table.rows[i]) })
	if err != nil {
		return err
	}
	if table.name < 0 && len(values) != len(a.entries) {
		last := table.rows[min(len(a.entries), len(values)-1)]
		return fmt.Errorf("%s: there are %d numbers without names, but %d words", placeOf(last), len(values), len(a.entries))
	}
	return a.distribute(table, values, words)
}

// distribute gives each row's number to the words that it names.
func (a *Abundance) distribute(table abundanceTable, values []float64, words wordIndex) error {
	given := make([]*codefile.Record, len(a.entries))
	var strangers, shared, lacking []string
	for i, row := range table.rows {
		named := []int{i}
		if table.name >= 0 {
			named = words.find(cellAt(row, table.name))
		}
		switch {
		case named == nil:
			strangers = append(strangers, cellAt(row, table.name))
		case given[named[0]] != nil:
			return fmt.Errorf("%s: %s has an abundance already, in %s", placeOf(row), quote(cellAt(row, table.name)), placeOf(*given[named[0]]))
		case math.IsNaN(values[i]):
			continue
		case len(named) > 1:
			shared = append(shared, cellAt(row, table.name))
		}
		for _, x := range named {
			a.entries[x].value, given[x] = values[i]/float64(len(named)), &table.rows[i]
		}
	}
	for x, row := range given {
		if row == nil {
			lacking = append(lacking, a.entries[x].label())
		}
	}
	if a.noteLacking(lacking); strangers != nil {
		a.note("the code lacks %d of the names, which are left out: %s", len(strangers), someOf(strangers))
	}
	if shared != nil {
		a.note("words of one name share its abundance equally: %s", someOf(shared))
	}
	return nil
}

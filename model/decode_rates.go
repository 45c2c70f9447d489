package model

import (
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model/codefile"
)

// Rates is a p and a q for each position. It never changes.
type Rates struct {
	Name  string // of the file
	Notes []string
	// Mean has the mean p and the mean q, to two digits. It is the channel at which the rates are as they were read.
	Mean *compute.Channel

	channels []*compute.Channel
	key      string
}

// ReadRates reads a table with a row for each of n positions, from the left, and columns p and q. It takes the same
// kinds of file as a codebook. The name "-" stands for stdin.
func ReadRates(ctx context.Context, name string, stdin io.Reader, n int) (*Rates, error) {
	r := &Rates{Name: name}
	rows, err := readTable(ctx, name, stdin)
	if err == nil {
		err = r.read(upright(rows), n)
	}
	if err != nil {
		return nil, fileError(name, err)
	}
	var sumP, sumQ big.Rat
	hash := sha256.New()
	for _, ch := range r.channels {
		sumP.Add(&sumP, ch.P())
		sumQ.Add(&sumQ, ch.Q())
		_, _ = io.WriteString(hash, channelKey(ch)+";")
	}
	r.key = string(hash.Sum(nil))
	count := big.NewRat(int64(n), 1)
	p, q := sumP.Quo(&sumP, count), sumQ.Quo(&sumQ, count)
	if r.Mean, err = compute.NewChannel(twoDigits(p), twoDigits(q)); err != nil {
		r.Mean, err = compute.NewChannel(p, q)
	}
	return r, err
}

func twoDigits(x *big.Rat) *big.Rat {
	rounded, _ := new(big.Rat).SetString(compute.RealOfRat(x).Text(2))
	return rounded
}

// titlesOfRates are those of p and of q, as bareTitle leaves them.
var titlesOfRates = [2][]string{
	{"p", "p0", "falsepositive", "falsepositiverate", "fp", "fpr"},
	{"q", "p1", "falsenegative", "falsenegativerate", "fn", "fnr"},
}

var twoBits = regexp.MustCompile(`^\D*([01])(\D{0,7})([01])\D*$`)

// rateColumn finds the rate at which a sent bit flips, or gives -1. A title may name the flip, as 0→1, p01,
// "0 to 1 error" and P(1|0) all do.
func rateColumn(header codefile.Record, sent int) int {
	if column := titled(header, titlesOfRates[sent]...); column >= 0 {
		return column
	}
	return slices.IndexFunc(header.Cells, func(title string) bool {
		parts := twoBits.FindStringSubmatch(title)
		if parts == nil || parts[1] == parts[3] || looksNumeric(title) {
			return false
		}
		sentLast := strings.Contains(parts[2], "|") || strings.Contains(parts[2], "given") || strings.Contains(parts[2], "from")
		return (parts[1] == fmt.Sprint(sent)) != sentLast
	})
}

// rateColumns finds p and q in a row of titles.
func rateColumns(header codefile.Record) (p, q int, found bool) {
	p, q = rateColumn(header, 0), rateColumn(header, 1)
	return p, q, p >= 0 && q >= 0
}

// upright turns a table that has a row for p and a row for q.
func upright(rows []codefile.Record) []codefile.Record {
	if len(rows) > 3 {
		return rows
	}
	turned := turn(rows)
	if _, _, found := rateColumns(turned[0]); found {
		return turned
	}
	return rows
}

// placeOf says where a row is. One of a turned table has its column, negated, for a line.
func placeOf(row codefile.Record) string {
	if row.Line < 0 {
		return fmt.Sprint("column ", -row.Line)
	}
	return fmt.Sprint("row ", row.Line)
}

func (r *Rates) read(rows []codefile.Record, n int) error {
	header, rows, columns, err := r.layOut(rows)
	if err != nil {
		return err
	}
	for _, row := range rows {
		if header.Cells != nil && len(row.Cells) > len(header.Cells) {
			return fmt.Errorf("%s has %d cells under %d titles; a decimal comma needs quotes or another separator", placeOf(row), len(row.Cells), len(header.Cells))
		}
		var rates [2]*big.Rat
		for i, column := range columns {
			cell := cellAt(row, column)
			if strings.Contains(cellAt(header, column), "%") && looksNumeric(cell) && !strings.HasSuffix(cell, "%") {
				cell += "%"
			}
			if rates[i], err = cellNumber(cell); err == nil && rates[i].Cmp(big.NewRat(1, 1)) >= 0 {
				err = fmt.Errorf("%s is not below 1; for a percentage, add %% to it or to its title", quote(cell))
			}
			if err != nil {
				return fmt.Errorf("%s: %c %w", placeOf(row), "pq"[i], err)
			}
		}
		ch, err := NewChannel(rates[0], rates[1])
		if err != nil {
			return fmt.Errorf("%s: %w", placeOf(row), err)
		}
		r.channels = append(r.channels, ch)
	}
	switch {
	case len(rows) > n:
		return fmt.Errorf("%s: there are rates for %d positions, but the words have only %d", placeOf(rows[n]), len(rows), n)
	case len(rows) < n:
		return fmt.Errorf("%s: the rates end at position %d, but the words have %d", placeOf(rows[len(rows)-1]), len(rows), n)
	}
	if bit := titled(header, "bit", "position", "pos"); bit >= 0 && looksNumeric(cellAt(rows[0], bit)) && !countsRows(rows, bit) {
		r.Notes = append(r.Notes, fmt.Sprintf("%s: column %s is not in order; the rows are taken as they stand, the first for the leftmost bit", r.Name, header.Cells[bit]))
	}
	return nil
}

// layOut parts the header, which may be empty, from the rows of numbers, and finds the columns of p and q.
func (r *Rates) layOut(all []codefile.Record) (header codefile.Record, rows []codefile.Record, columns [2]int, err error) {
	for i, row := range all[:len(all)-1] {
		if p, q, found := rateColumns(row); found {
			if rows = all[i+1:]; len(rows[0].Cells) == len(row.Cells)+1 && countsRows(rows, 0) { // R gives row numbers no title
				row.Cells, p, q = slices.Concat([]string{""}, row.Cells), p+1, q+1
			}
			return row, rows, [2]int{p, q}, nil
		}
	}
	first := slices.IndexFunc(all, func(row codefile.Record) bool {
		return len(row.Cells) > 1 && slices.ContainsFunc(row.Cells[len(row.Cells)-2:], looksNumeric)
	})
	if first < 0 {
		return header, nil, columns, fmt.Errorf("%s: expected a row for each position, with columns p and q", placeOf(all[0]))
	}
	rows = all[first:]
	width := len(rows[0].Cells)
	for _, row := range rows {
		labelled := width == 3 && (!looksNumeric(row.Cells[0]) || strings.Trim(row.Cells[0], "0123456789") == "")
		if len(row.Cells) != width || width != 2 && !labelled {
			return header, nil, columns, fmt.Errorf("%s has %d cells, and which are p and q is not clear; title two columns p and q", placeOf(row), len(row.Cells))
		}
	}
	if first > 0 && len(all[first-1].Cells) == width {
		header = all[first-1]
		if rateColumn(header, 0) == width-1 || rateColumn(header, 1) == width-2 {
			return header, rows, [2]int{width - 1, width - 2}, nil
		}
		r.Notes = append(r.Notes, fmt.Sprintf("%s: column %s is taken as p = Pr(0→1), and %s as q = Pr(1→0)", r.Name, quote(header.Cells[width-2]), quote(header.Cells[width-1])))
	}
	return header, rows, [2]int{width - 2, width - 1}, nil
}

// Length is the number of positions.
func (r *Rates) Length() int { return len(r.channels) }

// Scale gives the factors by which a channel's p and q exceed those of Mean. One is nil where the rates are all 0.
func (r *Rates) Scale(ch *compute.Channel) (p, q *big.Rat) {
	ratio := func(x, mean *big.Rat) *big.Rat {
		if mean.Sign() == 0 {
			return nil
		}
		return new(big.Rat).Quo(x, mean)
	}
	return ratio(ch.P(), r.Mean.P()), ratio(ch.Q(), r.Mean.Q())
}

// at gives the rates multiplied by their [Rates.Scale] at a channel. Rates that are all 0 become the channel's own.
func (r *Rates) at(ch *compute.Channel) ([]*compute.Channel, error) {
	scaled := func(rate, factor, otherwise *big.Rat) *big.Rat {
		if factor == nil {
			return otherwise
		}
		return new(big.Rat).Mul(rate, factor)
	}
	ofP, ofQ := r.Scale(ch)
	channels := make([]*compute.Channel, len(r.channels))
	for i, own := range r.channels {
		var err error
		if channels[i], err = compute.NewChannel(scaled(own.P(), ofP, ch.P()), scaled(own.Q(), ofQ, ch.Q())); err != nil {
			return nil, fmt.Errorf("scaled so far, the rates of position %d have p + q ≥ 1", i+1)
		}
	}
	return channels, nil
}

package model

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/big"
	"os"
	"slices"
	"strings"
	"unicode"

	"bacx/model/codefile"
)

// readTable reads the rows of a file, or of standard input for "-". There is at least one.
func readTable(ctx context.Context, name string, stdin io.Reader) ([]codefile.Record, error) {
	if name == "-" && stdin == nil {
		return nil, errors.New("standard input can be read only once")
	}
	if name != "-" {
		file, err := os.Open(name)
		if err != nil {
			return nil, err
		}
		defer func() { _ = file.Close() }()
		stdin = file
	}
	data, err := codefile.Load(ctx, stdin)
	if err != nil {
		return nil, err
	}
	rows, err := codefile.ParseTable(ctx, data)
	if err == nil && len(rows) == 0 {
		err = errors.New("it has no rows")
	}
	return rows, err
}

// turn exchanges rows and columns.
func turn(rows []codefile.Record) []codefile.Record {
	var turned []codefile.Record
	for i, row := range rows {
		for column, cell := range row.Cells {
			if column == len(turned) {
				turned = append(turned, codefile.Record{Line: -1 - column, Cells: make([]string, len(rows))})
			}
			turned[column].Cells[i] = cell
		}
	}
	return turned
}

func cellAt(row codefile.Record, column int) string {
	if column < len(row.Cells) {
		return row.Cells[column]
	}
	return ""
}

// looksNumeric is also true of numbers that will be refused, such as negative ones.
func looksNumeric(cell string) bool {
	digits := strings.TrimLeft(cell, "+-−.,")
	return digits != "" && unicode.IsDigit(rune(digits[0])) && strings.Trim(digits, "0123456789.,eE+-%/ '’\u00a0\u202f") == ""
}

// cellNumber reads a number that is at least 0.
func cellNumber(cell string) (*big.Rat, error) {
	text := strings.Replace(cell, "−", "-", 1)
	if rest, signed := strings.CutPrefix(text, "-"); signed {
		if x, err := parseNumber(rest); err == nil && x.Sign() == 0 {
			return x, nil
		} else if err == nil {
			return nil, fmt.Errorf("%s is negative", quote(cell))
		}
	}
	x, err := parseNumber(text)
	switch {
	case cell == "":
		return nil, errors.New("is missing")
	case errors.Is(err, errNotNumber):
		return nil, fmt.Errorf("%s is not a number", quote(cell))
	case err != nil:
		return nil, fmt.Errorf("%s %w", quote(cell), err)
	}
	return x, nil
}

// titled is the first column whose title, in lower case and without spaces or punctuation, is one of these; or -1.
func titled(header codefile.Record, titles ...string) int {
	for _, title := range titles {
		if column := slices.IndexFunc(header.Cells, func(cell string) bool { return bareTitle(cell) == title }); column >= 0 {
			return column
		}
	}
	return -1
}

func bareTitle(title string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, title)
}

// countsRows reports whether a column numbers its rows, from 0 or from 1.
func countsRows(rows []codefile.Record, column int) bool {
	first := 1
	if cellAt(rows[0], column) == "0" {
		first = 0
	}
	for i, row := range rows {
		if cellAt(row, column) != fmt.Sprint(first+i) {
			return false
		}
	}
	return true
}

// someOf lists the first few of some names.
func someOf(names []string) string {
	const most = 4
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:most-1], ", "), len(names)-most+1)
	}
	return strings.Join(names, ", ")
}

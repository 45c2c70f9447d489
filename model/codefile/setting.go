package codefile

import (
	"fmt"
	"slices"
	"strings"
)

var (
	givesSize     = pattern(`(?i)matrix(?:space)?\((?:[^()]*(?:\([^()]*\))?[^()]*?,)??\s*(\d+)\s*,(?:\s*(\d+)\s*(?:,|\)\s*[!(]))?[\s\\]*$`)
	assigns       = pattern(`\b([A-Za-z]\w*)(?:\[\w*\])* *(?::?=|<-)[^=;]*$`)
	rearranges    = pattern(`(?i)transpos|\.T\b|^\)*\.?'|stack|concat|cat\(|join\(|augment|block_?(?:mat|diag)|kron|eye\(|identity|reshape|flip|^\)* *[-+\[]|[-+~] *$`)
	assembles     = pattern(`(?i)=[^;\n]*(?:stack|concat|join\(|augment|eye\(|identity)[^;\n]*`)
	buildsCode    = pattern(`\b(LinearCode|GeneratorMatCode|CheckMatCode|LDPCCode|LinearCodeFromCheckMatrix|from_parity_check_matrix) ?[(<]([^;\n]*)`)
	derivesACode  = pattern(`(?i)dual|kernel|null_?space|extend|punctur|shorten`)
	opensArgument = pattern(`^\s*(\w+)\s*[,)]`)
)

// around returns the text before the literal and after it, as much as may describe it.
func (m *literal) around(size int) (before, after string) {
	text := m.from.text
	return text[max(0, m.from.at-size):m.from.at], text[m.end:min(len(text), m.end+size)]
}

// sameLines returns what precedes the literal on its first line, and follows it on its last.
func (m *literal) sameLines() (before, after string) {
	before, after = m.around(256)
	after, _, _ = strings.Cut(after, "\n")
	return before[strings.LastIndexByte(before, '\n')+1:], after
}

// statedWidth is the width of a row in Matrix(GF(2), 4, 7, [...]) or matrix(GF(2), 4, [...]), or else 0.
func statedWidth(m *literal) (int, error) {
	before, _ := m.around(96)
	if !strings.Contains(before, "atrix") {
		return 0, nil
	}
	size := givesSize().FindStringSubmatch(before)
	if size == nil {
		return 0, nil
	}
	first, _ := natural(size[1])
	second, hasBoth := natural(size[2])
	switch {
	case hasBoth && first*second == m.entries:
		return second, nil
	case hasBoth || first == 0 || m.entries%first != 0:
		return 0, fmt.Errorf("line %d: %d entries do not fill a matrix of the size given; correct the size or the entries", m.from.line, m.entries)
	case strings.HasPrefix(size[0], "matrix"): // Sage gives the number of rows
		return m.entries / first, nil
	}
	return 0, fmt.Errorf("line %d: one size means rows in Sage and columns in Magma; give both, as in Matrix(GF(2), 4, 7, [...])", m.from.line)
}

// readSetting takes in the text around a literal, and returns the source for the summary.
// The text is never evaluated, so a literal that is only part of the matrix is refused.
func readSetting(in input, m *literal, list *listing) (source string, err error) {
	before, after := m.around(maxTitle)
	left, right := m.sameLines()
	left = left[strings.LastIndexByte(left, ';')+1:]
	right, _ = cutComment(right)
	right, _, _ = strings.Cut(right, ";")
	place := onLine(m.from.line)
	above, below := withoutComments(in, before), withoutComments(in, after)
	source, variable := "from rows in brackets", ""
	if found := assigns().FindStringSubmatch(left); found != nil {
		source, variable = "from matrix "+clip(found[1]), found[1]
	}
	if isPartOfAnother(variable, below) || rearranges().MatchString(right) || rearranges().MatchString(strings.TrimSuffix(strings.TrimSpace(left), "<-")) ||
		strings.Count(left, "[") > strings.Count(left, "]") {
		return "", fmt.Errorf("%s: the matrix is part of a larger expression, which is not evaluated; print the result and save that", place)
	}
	for _, text := range []string{"]" + below, m.from.text[m.from.at:min(m.end, m.from.at+64)]} {
		if err := checkField(text, place); err != nil {
			return "", err
		}
	}
	list.claims.readComments(in)
	if err := list.claims.read(above, place); err != nil {
		return "", err
	}
	if !derivesACode().MatchString(left + below) {
		list.claims.readConstructor(left, below, variable)
	}
	if _, rest, _ := strings.Cut(after, "\n"); list.claims.reading == Auto {
		if line := (input{ctx: in.ctx, text: rest}).firstLine(); strings.Trim(line, ")>;") != "" {
			list.notef("skipped the text below the matrix, starting with %s", quote(line))
		}
	}
	return source, nil
}

// isPartOfAnother recognises P in a later G = [eye(4) P].
func isPartOfAnother(variable, after string) bool {
	for _, statement := range assembles().FindAllString(after, -1) {
		_, expression, _ := strings.Cut(statement, "=")
		names := strings.FieldsFunc(expression, func(r rune) bool { return r > 'z' || !isNameByte(byte(r)) })
		if slices.Contains(names, variable) {
			return true
		}
	}
	return false
}

func withoutComments(in input, text string) string {
	var kept strings.Builder
	in.text = text
	for _, line := range in.content() {
		kept.WriteString(line + "\n")
	}
	return kept.String()
}

// readConstructor takes the reading from a call such as LinearCode(G) that is given the literal or its variable.
func (c *claims) readConstructor(left, after, variable string) {
	call := buildsCode().FindStringSubmatch(left)
	if call == nil {
		call = buildsCode().FindStringSubmatch(after)
		if call == nil || variable == "" || strings.Contains(after, variable+" =") || strings.Contains(after, variable+" :=") {
			return
		}
		if argument := opensArgument().FindStringSubmatch(call[2]); argument == nil || argument[1] != variable {
			return
		}
	}
	switch {
	case strings.Contains(call[2]+after, "true"): // Julia's and Macaulay2's flag for parity checks
	case call[1] == "LinearCode" || call[1] == "GeneratorMatCode":
		c.reading = Generator
	default:
		c.reading = ParityCheck
	}
}

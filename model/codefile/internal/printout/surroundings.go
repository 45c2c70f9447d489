package printout

import (
	"slices"
	"strings"

	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

var (
	givesSize     = scan.Pattern(`(?i)matrix(?:space)?\((?:[^()]*(?:\([^()]*\))?[^()]*?,)??\s*(\d+)\s*,(?:\s*(\d+)\s*(?:,|\)\s*[!(]))?[\s\\]*$`)
	assigns       = scan.Pattern(`\b([A-Za-z]\w*)(?:\[\w*\])* *(?::?=|<-)[^=;]*$`)
	rearranges    = scan.Pattern(`(?i)transpos|\.T\b|^\)*\.?'|stack|concat|cat\(|join\(|augment|block_?(?:mat|diag)|kron|eye\(|identity|reshape|flip|^\)* *[-+\[]|[-+~] *$`)
	assembles     = scan.Pattern(`(?i)=[^;\n]*(?:stack|concat|join\(|augment|eye\(|identity)[^;\n]*`)
	buildsCode    = scan.Pattern(`\b(LinearCode|GeneratorMatCode|CheckMatCode|LDPCCode|LinearCodeFromCheckMatrix|from_parity_check_matrix) ?[(<]([^;\n]*)`)
	derivesACode  = scan.Pattern(`(?i)dual|kernel|null_?space|extend|punctur|shorten`)
	opensArgument = scan.Pattern(`^\s*(\w+)\s*[,)]`)
)

// around returns the text before the literal and after it, as much as may describe it.
func (m *literal) around(size int) (before, after string) {
	text := m.from.text
	return text[max(m.after, m.from.at-size):m.from.at], text[m.end:min(len(text), m.end+size)]
}

// sameLines returns what precedes the literal on its first line, and follows it on its last.
func (m *literal) sameLines() (before, after string) {
	before, after = m.around(256)
	after, _, _ = strings.Cut(after, "\n")
	return before[strings.LastIndexByte(before, '\n')+1:], after
}

// name is the variable to which the literal is assigned, or else the title above it, or else empty.
func (m *literal) name() string {
	left, _ := m.sameLines()
	if found := assigns().FindStringSubmatch(left[strings.LastIndexByte(left, ';')+1:]); found != nil {
		return found[1]
	}
	before, _ := m.around(100)
	if before = strings.TrimSpace(before); !strings.HasSuffix(before, ":") && !strings.HasSuffix(before, "=") {
		return ""
	}
	return strings.Trim(before[strings.LastIndexByte(before, '\n')+1:], ":= \t")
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
	first, _ := scan.Natural(size[1])
	second, hasBoth := scan.Natural(size[2])
	switch {
	case hasBoth && first*second == m.entries:
		return second, nil
	case hasBoth || first == 0 || m.entries%first != 0:
		return 0, scan.OnLine(m.from.line).Errorf("%d entries do not fill a matrix of the size given; correct the size or the entries", m.entries)
	case strings.HasPrefix(size[0], "matrix"): // Sage gives the number of rows
		return m.entries / first, nil
	}
	return 0, scan.OnLine(m.from.line).Errorf("one size means rows in Sage and columns in Magma; give both, as in Matrix(GF(2), 4, 7, [...])")
}

// readSurroundings takes in the text around a literal, and returns the source for the summary.
// The text is never evaluated, so a literal that is only part of the matrix is refused.
func readSurroundings(in scan.Input, m *literal, list *listing.Listing) (source string, err error) {
	before, after := m.around(scan.MaxTitle)
	left, right := m.sameLines()
	left = left[strings.LastIndexByte(left, ';')+1:]
	right, _ = scan.CutComment(right)
	right, _, _ = strings.Cut(right, ";")
	at := scan.OnLine(m.from.line)
	above, below := withoutComments(in, before), withoutComments(in, after)
	source, variable := "from rows in brackets", ""
	if found := assigns().FindStringSubmatch(left); found != nil {
		source, variable = "from matrix "+scan.Clip(found[1]), found[1]
	}
	if isPartOfAnother(variable, below) || rearranges().MatchString(right) || rearranges().MatchString(strings.TrimSuffix(strings.TrimSpace(left), "<-")) ||
		strings.Count(left, "[") > strings.Count(left, "]") {
		return "", at.Errorf("the matrix is part of a larger expression, which is not evaluated; print the result and save that")
	}
	for _, text := range []string{"]" + below, m.from.text[m.from.at:min(m.end, m.from.at+64)]} {
		if err := listing.CheckField(text, at); err != nil {
			return "", err
		}
	}
	list.Wording.Key = variable
	if err := listing.CheckField(withoutComments(in, in.Text[:min(m.after, scan.MaxTitle)]), at); err != nil {
		return "", err
	}
	list.Wording.ReadComments(in)
	if err := list.Wording.Read(above, at); err != nil {
		return "", err
	}
	if !derivesACode().MatchString(left + below) {
		readConstructor(&list.Wording, left, below, variable)
	}
	if _, rest, _ := strings.Cut(after, "\n"); list.Wording.Reading == scan.AsAuto && in.Matrix == "" {
		if line := (scan.Input{Ctx: in.Ctx, Text: rest}).FirstLine(); strings.Trim(line, ")>;") != "" {
			list.Notef("skipped the text below the matrix, starting with %s", scan.Quote(line))
		}
	}
	return source, nil
}

// isPartOfAnother recognises P in a later G = [eye(4) P].
func isPartOfAnother(variable, after string) bool {
	for _, statement := range assembles().FindAllString(after, -1) {
		_, expression, _ := strings.Cut(statement, "=")
		names := strings.FieldsFunc(expression, func(r rune) bool { return r > 'z' || !scan.IsNameByte(byte(r)) })
		if slices.Contains(names, variable) {
			return true
		}
	}
	return false
}

func withoutComments(in scan.Input, text string) string {
	var kept strings.Builder
	in.Text = text
	for _, line := range in.Content() {
		kept.WriteString(line + "\n")
	}
	return kept.String()
}

// readConstructor takes the reading from a call such as LinearCode(G) that is given the literal or its variable.
func readConstructor(said *listing.Wording, left, after, variable string) {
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
		said.Reading = scan.AsGenerator
	default:
		said.Reading = scan.AsParityCheck
	}
}

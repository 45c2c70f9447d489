package cli

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

var latexEscapes = strings.NewReplacer(
	`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`,
	"^", `\textasciicircum{}`, "~", `\textasciitilde{}`, "<", `\textless{}`, ">", `\textgreater{}`, "|", `\textbar{}`,
	"`", "{`}", `"`, "''", "…", `\ldots{}`)

// LaTeX knows the Latin letters up to lastLatin, but for a few. Some others are missing from its default fonts.
const (
	lastLatin    = 'ž'
	unknownLatin = "ĦħĸĿŀŉŦŧ"
	onlyInT1     = "«»ÐÞðþĄąĐđĘęĮįŊŋŲų"
)

// latexText keeps a user's text from being markup, and lets a long word break. What LaTeX cannot set without
// packages becomes a question mark.
func latexText(text string) string {
	var out strings.Builder
	previous, unbroken := ' ', 0
	for _, r := range norm.NFC.String(canvas.Clean(text)) {
		if unbroken++; r == ' ' {
			unbroken = 0
		}
		if unbroken > 24 {
			out.WriteString(`\allowbreak{}`)
		} else if r == previous && (r == '-' || r == ',') {
			out.WriteString("{}") // two would join into another sign
		}
		switch previous = r; {
		case strings.ContainsRune(onlyInT1, r):
			out.WriteString(`{\fontencoding{T1}\selectfont ` + string(r) + "}")
		case r > lastLatin && r != '…', strings.ContainsRune(unknownLatin, r):
			out.WriteByte('?')
		default:
			out.WriteString(latexEscapes.Replace(string(r)))
		}
	}
	return out.String()
}

// latexTitle names a code in a caption. A list of typed words is its own name, and may be of any length.
func latexTitle(subject *model.Subject) string {
	const longest = 120
	title := []rune(describe.ShortTitle(subject))
	if len(title) > longest {
		title = append(append(title[:longest/2], '…'), title[len(title)-longest/2+1:]...)
	}
	return latexText(string(title))
}

// latexSize is a size in math mode, short enough for a line. A huge one is that of a linear code, whole or without zero.
func latexSize(size *big.Int) string {
	above := new(big.Int).Add(size, big.NewInt(1))
	switch k := uint(size.BitLen()); {
	case k > 40 && size.TrailingZeroBits() == k-1:
		return fmt.Sprintf("2^{%d}", k-1)
	case k > 40 && above.TrailingZeroBits() == k:
		return fmt.Sprintf("2^{%d} - 1", k)
	}
	return latexText(size.String())
}

// latexTable is the AHB distribution as a table.
func latexTable(subject *model.Subject, table *compute.PairTable) []string {
	return latexCells(fmt.Sprintf("AHB distribution of %s ($n = %d$, $M = %s$, $d = %d$)",
		latexTitle(subject), subject.Length(), latexSize(subject.Size()), table.MinDistance()), table.Cells())
}

// The room on a page of the article class, in rows and in the widths of a digit.
const (
	latexPageRows  = 30
	latexPageWidth = 69
	latexLabel     = 14 // a label such as (128, 128), with the space around it and its count
	latexHeading   = 9  // the word Frequency
	latexLongest   = 50 // a count with more digits runs on over several lines
)

// latexCells sets cells in as many blocks, side by side, as suit the page. A table that fits on one page needs no
// package and reads downwards. A longer one is a longtable and reads across, so that each page continues the last.
func latexCells(caption string, cells []compute.Cell) []string {
	digits := latexHeading
	for _, c := range cells {
		digits = max(digits, len(c.Count.String()))
	}
	if digits > latexLongest {
		caption += "; a long count runs on over several lines"
	}
	blocks := max(min((len(cells)+9)/10, latexPageWidth/(digits+latexLabel)), 1)
	rows := (len(cells) + blocks - 1) / blocks
	long := rows*((digits+latexLongest-1)/latexLongest) > latexPageRows

	columns := `{` + strings.Repeat("|cr", blocks)[1:] + `}`
	head := []string{`\hline`, strings.Repeat(` & $(d_{10}, d_{01})$ & Frequency`, blocks)[3:] + ` \\`, `\hline`}
	var body []string
	for y := range rows {
		row := make([]string, blocks)
		for x := range row {
			i := x*rows + y
			if long {
				i = y*blocks + x
			}
			if row[x] = "&"; i < len(cells) {
				row[x] = fmt.Sprintf("$(%d, %d)$ & %s", cells[i].D10, cells[i].D01, latexCount(cells[i].Count.String()))
			}
		}
		body = append(body, strings.Join(row, " & ")+` \\`)
	}
	if long {
		// A row that is measured and not printed aligns the pages and their heads in LaTeX's first pass.
		last := cells[len(cells)-1].D10
		widest := fmt.Sprintf(" & $(%d, %d)$ & %s", last, last, strings.Repeat("0", min(digits, latexLongest)))
		return slices.Concat(
			[]string{`% This table runs over pages, and needs \usepackage{longtable}.`, `\begin{longtable}` + columns,
				strings.Repeat(widest, blocks)[3:] + ` \kill`, `\caption{` + caption + `} \\`},
			head, []string{`\endfirsthead`}, head, []string{`\endhead`, `\hline`, `\endfoot`}, body, []string{`\end{longtable}`})
	}
	return slices.Concat([]string{`\begin{table}`, `\centering`, `\caption{` + caption + `}`, `\begin{tabular}` + columns},
		head, body, []string{`\hline`, `\end{tabular}`, `\end{table}`})
}

// latexCount breaks a long count into rows that stay on one page. Such a table has one block.
func latexCount(digits string) string {
	if cut := len(digits) - latexLongest; cut > 0 {
		return latexCount(digits[:cut]) + ` \\* & ` + digits[cut:]
	}
	return digits
}

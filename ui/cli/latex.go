package cli

import (
	"fmt"
	"strings"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

var latexEscapes = strings.NewReplacer(
	`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`,
	"^", `\textasciicircum{}`, "~", `\textasciitilde{}`, "<", `\textless{}`, ">", `\textgreater{}`, "|", `\textbar{}`,
	"--", "-{}-", "`", "{`}", `"`, "''")

// latexText keeps a user's text from being markup. What plain LaTeX cannot set becomes a question mark.
func latexText(text string) string {
	return latexEscapes.Replace(strings.Map(func(r rune) rune {
		if r > 0xff {
			return '?'
		}
		return r
	}, canvas.Clean(text)))
}

// latexTable is the AHB distribution as a table that needs no package, in as many blocks as suit a page.
func latexTable(subject *model.Subject, table *compute.PairTable) []string {
	cells, longest := table.Cells(), 0
	for _, c := range cells {
		longest = max(longest, len(c.Count.String()))
	}
	blocks := max(min((len(cells)+9)/10, 72/(max(longest, 9)+12)), 1)
	rows := (len(cells) + blocks - 1) / blocks
	lines := []string{
		`\begin{table}`, `\centering`,
		fmt.Sprintf(`\caption{AHB distribution of %s ($n = %d$, $M = %s$, $d = %d$)}`,
			latexText(describe.ShortTitle(subject)), subject.Length(), subject.Size(), table.MinDistance()),
		`\begin{tabular}{` + strings.Repeat("|cr", blocks)[1:] + `}`, `\hline`,
		strings.Repeat(` & $(d_{10}, d_{01})$ & Frequency`, blocks)[3:] + ` \\`, `\hline`,
	}
	for y := range rows {
		row := make([]string, blocks)
		for x := range row {
			if row[x] = "&"; x*rows+y < len(cells) {
				c := cells[x*rows+y]
				row[x] = fmt.Sprintf("$(%d, %d)$ & %s", c.D10, c.D01, c.Count)
			}
		}
		lines = append(lines, strings.Join(row, " & ")+` \\`)
	}
	return append(lines, `\hline`, `\end{tabular}`, `\end{table}`)
}

package cli

import (
	"fmt"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"bacx/compute"
)

// typeset gives the text on the pages of an article with this body. It fails if anything overruns the margins.
func typeset(t *testing.T, body string) string {
	t.Helper()
	for _, tool := range []string{"pdflatex", "pdftotext"} {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skip("LaTeX output is not compiled, because", tool, "is not installed")
		}
	}
	folder, preamble := t.TempDir(), ""
	if strings.Contains(body, `needs \usepackage{longtable}`) {
		preamble = `\usepackage{longtable}`
	}
	source := `\documentclass{article}` + preamble + `\pagestyle{empty}\begin{document}` + "\n" + body + "\n" + `\end{document}`
	if err := os.WriteFile(filepath.Join(folder, "a.tex"), []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	tool := func(name string, args ...string) string {
		command := exec.Command(name, args...)
		command.Dir = folder
		output, err := command.CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v\n%s", name, err, output[max(len(output)-2000, 0):])
		}
		return string(output)
	}
	log := tool("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex")
	// A caption may stand out by a letter or two.
	if overrun := regexp.MustCompile(`Float too large|Overfull \\[hv]box \(([2-9]\d|\d{3,})\..*`).FindString(log); overrun != "" {
		t.Error(overrun)
	}
	return tool("pdftotext", "-layout", "a.pdf", "-")
}

// printedCell is a label and its count, which may run on in lines of its own.
var printedCell = regexp.MustCompile(`\((\d+), ?(\d+)\) +(\d+(?:\s+\d{50}\b)*)`)

// wantCells compares the cells on the pages with rows of d10, d01 and count.
func wantCells(t *testing.T, pages string, rows [][]string) {
	t.Helper()
	printed := map[[2]string]string{}
	for _, cell := range printedCell.FindAllStringSubmatch(pages, -1) {
		printed[[2]string{cell[1], cell[2]}] = strings.Join(strings.Fields(cell[3]), "")
	}
	if len(printed) != len(rows) {
		t.Errorf("%d of %d cells are on the pages", len(printed), len(rows))
	}
	for _, row := range rows {
		if got := printed[[2]string(row)]; got != row[2] {
			t.Fatalf("the cell %v is printed as %q", row, got)
		}
	}
}

func TestLaTeXPutsEveryCellOnAPage(t *testing.T) {
	for code, long := range map[string]bool{"example5": false, "golay": false, "hamming:5": true, "hamming:6": true} {
		t.Run(code, func(t *testing.T) {
			source := run("show --format latex " + code).text(t)
			if strings.Contains(source, "longtable") != long {
				t.Errorf("longtable is used: %v", !long)
			}
			wantCells(t, typeset(t, source), run("show --format csv " + code).rows(t)[1:])
		})
	}
}

func TestLaTeXBreaksLongCounts(t *testing.T) {
	var cells []compute.Cell
	var rows [][]string
	for i := range 60 {
		count := new(big.Int).Exp(big.NewInt(7), big.NewInt(int64(3*i)), nil)
		cells, rows = append(cells, compute.Cell{D10: 100 + i, D01: 100, Count: count}), append(rows, []string{fmt.Sprint(100 + i), "100", count.String()})
	}
	size := new(big.Int).Lsh(big.NewInt(1), 247)
	caption := "$" + latexSize(size) + "$ $" + latexSize(size.Sub(size, big.NewInt(1))) + "$"
	if caption != "$2^{247}$ $2^{247} - 1$" {
		t.Error(caption)
	}
	wantCells(t, typeset(t, strings.Join(latexCells(caption, cells), "\n")), rows)
}

func TestLaTeXSetsAnyName(t *testing.T) {
	t.Chdir(t.TempDir())
	var source strings.Builder
	for name, code := range map[string]string{"þorn «a».txt": "example5", "long þ«» --é码.txt": "hamming:4 --extend --complement"} {
		if err := os.WriteFile(name, []byte(run("words "+code).text(t)), 0o600); err != nil {
			t.Fatal(err)
		}
		source.WriteString(runWith("", "show", name, "--format", "latex").text(t))
	}
	wantAll(t, source.String(), "þ", "«", "-{}-é?")
	var typed []string
	for i := range 2000 {
		typed = append(typed, fmt.Sprintf("%011b", i))
	}
	source.WriteString(run("show --format latex " + strings.Join(typed, ",")).text(t))
	for r := range rune(0x400) {
		source.WriteString(latexText(string(r)) + " ")
	}
	wantAll(t, typeset(t, source.String()), "orn", "a", "00000000000,", "M = 2000")
}

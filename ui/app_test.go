package ui

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"bacx/model"
	"bacx/ui/internal/canvas"
)

// inNewFolder moves the test to a folder of its own, with these files.
func inNewFolder(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, content := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func readFile(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestArrowsAndStepsMoveTheChannel(t *testing.T) {
	d := drive(t, 80, 24, "example1-c1")
	d.expect(d.typed(""), "p 0.1  q 0.15", "0.2683", "0.5435", "0.2328")
	d.expect(d.typed("←←←←"), "q 0.11", "0.2232", "0.1987")
	d.expect(d.typed("⇒⇒⇒←+↑↑↑-⇐→→→→→→→→→→→→→→→→→→→"), "p 0.4  q 0.49", "1.038", "0.6852")
	d.expect(d.typed("+→→"), "q 0.59", "outside the paper's range", "p + q must stay below 1")
	d.expect(d.typed("----↓"), "p 0.3", "step log")
}

func TestEveryWayToTypeAChannel(t *testing.T) {
	for keys, want := range map[string]string{
		"0.01\n5%\n": "p 0.01  q 0.05", "0.01 1/7\n": "p 0.01  q 1/7", "0.01\t0,2\n": "p 0.01  q 0.2", "0.01, 0.2\n": "p 0.01  q 0.2",
		"\n1e-9\n": "p 0.1  q 1e-9", "q=0.3\n": "p 0.1  q 0.3", "p=0.2 q=0.3\n": "p 0.2  q 0.3", "q=0.2 p=0.3\n": "p 0.3  q 0.2",
		"merfish\n": "p 0.04  q 0.1", "z\n": "p 0  q 0.15  γ ∞", "↓↓\n": "p 0.15  q 0.15  γ 1",
		"0.6 0.6\n": "p + q must be below 1", "x\n\n": `p: "x" is not a probability`, "0.3\x1b": "p 0.1  q 0.15",
	} {
		d := drive(t, 100, 24, "example5")
		d.expect(d.typed("="+keys), want)
	}
}

func TestOpenDialog(t *testing.T) {
	inNewFolder(t, map[string]string{"books/good.txt": "1110100\n0111010\n1101001\n", "ragged.txt": "110\n011\n01\n"})
	d := drive(t, 100, 30, "example5")
	d.expect(d.typed("o"), "The paper's codes", "figure1")
	d.expect(d.typed("ragg\n"), "line 3")
	d.expect(d.typed("\x1b"), "bacx  example5")
	d.expect(d.typed("oboo\ngo\n"), "good.txt  n 7  M 3", "--as")
	d.expect(d.typed("r"), "M 8")
	d.expect(d.typed("ohamming:3 --dual --drop-zero\n"), "hamming:3, dual, no zero word  n 7  M 7")
	d.expect(d.typed("z"), "hamming:3, dual  n 7  M 8")
	d.expect(d.typed("o1100,0110\n"), "n 4  M 2")
	d.expect(d.typed("ohamming:99\n"), "it must be from")
	d.expect(d.typed("\x1b"), "n 4  M 2")
	d.expect(d.typed("ofigure4\n"), "p 0.4  q 0.45", "[3 curves]", "discrepancy = symmetric")
	if screen := d.typed(""); strings.Contains(screen, "○") {
		t.Errorf("a figure of the paper shows the shell bound:\n%s", screen)
	}
	d.expect(d.typed("oexample1\n"), "[7 compare]", "1  example1-c2", "2  example1-c1")
}

func TestEditsAreUndoneSavedAndGuarded(t *testing.T) {
	inNewFolder(t, map[string]string{"book.csv": "gene,barcode\nA,111000\nB,011100\nC,110000\n"})
	d := drive(t, 100, 30, "book.csv")
	d.expect(d.typed("5"), "▸A ", "0.2683")
	// Four flips turn C1 of Example 1 into C2.
	d.expect(d.typed("sjl l ll l "), "B    000111", "0.1129", "unsaved")
	d.expect(d.typed("uuuu"), "0.2683")
	d.expect(d.typed("UUUUa101010 D\n"), "▸D    101010", "M 4")
	d.expect(d.typed("d"), "M 3", "0.1129")
	d.expect(d.typed("q"), "not saved")
	d.expect(d.typed("nogolay\n"), "not saved")
	d.expect(d.typed("nwbook.csv\n"), "Replace it?")
	d.expect(d.typed("n\x15missing/out.txt\n"), "cannot write missing/out.txt")
	if screen := d.typed("\x15\n"); strings.Contains(screen, "unsaved") || d.hasQuit {
		t.Fatalf("after saving:\n%s", screen)
	}
	d.expect(d.typed("obook-edited.csv\ns"), "book-edited.csv  n 6  M 3", "B    000111", "0.1129")
	if !strings.HasPrefix(readFile(t, "book.csv"), "gene,barcode") {
		t.Error("the original was replaced")
	}
}

func TestQuittingAsksAboutAPinnedEdit(t *testing.T) {
	inNewFolder(t, nil)
	d := drive(t, 80, 24, "example5")
	d.expect(d.typed("5 7aexample4-c2\n"), "example5, edited", "bacx  example4-c2")
	d.expect(d.typed("\x03"), "edits to example5 are not saved")
	d.typed("wkept.txt\n")
	d.until(func() bool { return d.hasQuit })
	if words := strings.Fields(readFile(t, "kept.txt")); len(words) != 3 || words[0] != "0110" {
		t.Errorf("saved %v", words)
	}
}

func TestExportWaitsForTheFrameAndNeverReplacesAFile(t *testing.T) {
	inNewFolder(t, nil)
	d := drive(t, 80, 24, "example1-c1")
	screen := d.typed("←←←←eeE")
	texts, _ := filepath.Glob("bacx-*.txt")
	coloured, _ := filepath.Glob("bacx-*.ans")
	if len(texts) != 2 || len(coloured) != 1 {
		t.Fatalf("wrote %v and %v", texts, coloured)
	}
	d.expect(screen, "wrote "+coloured[0])
	plain, withColours := readFile(t, texts[0]), readFile(t, coloured[0])
	d.expect(plain, "q 0.11", "0.2232")
	d.expect(ansi.Strip(withColours), "q 0.11", "0.2232")
	if strings.Contains(plain, "\x1b") || !strings.Contains(withColours, "\x1b") || !strings.Contains(plain, "═") || strings.Contains(withColours, "═") {
		t.Errorf("only the plain export should tell its curves apart by their glyphs:\n%s\n%s", plain, withColours)
	}
	t.Setenv("TMUX", "")
	var terminal bytes.Buffer
	d.terminal = &terminal
	if d.typed("y"); terminal.String() != ansi.SetSystemClipboard(plain) {
		t.Errorf("copied %q", terminal.String())
	}
}

func TestEveryViewDrawsAFigure(t *testing.T) {
	inNewFolder(t, nil)
	d := drive(t, 80, 24, "example1")
	for i, want := range []string{"ahb", "ordered pairs", "exact", "AHB distribution", "shell", "tightest", "example1-c1"} {
		name := fmt.Sprint(i+1, ".svg")
		d.expect(d.typed(fmt.Sprint(i+1, "g", name, "\n")), "wrote "+name)
		d.expect(readFile(t, name), want)
	}
	d.expect(d.typed("gx.doc\n"), "does not end in .svg")
}

func TestMouse(t *testing.T) {
	d := drive(t, 80, 24, "sbibd:7,3,1:c2")
	d.expect(d.clickOn("84"), "[2 bidistance]", "d10       2", "d01       2", "pairs     84")
	d.expect(d.clickOn("curves"), "[3 curves]")
	d.expect(d.click(77, 8), "q 0.49")
	d.expect(d.clickOn("map"), "[6 map]")
	d.expect(d.click(8, 18), "p 0  q 0  γ undefined")
}

func TestSplitSequencesAndTheBackgroundAnswer(t *testing.T) {
	d := drive(t, 80, 24, "example5")
	runes := func(text string, alt bool) tea.KeyMsg {
		return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Alt: alt}
	}
	for _, k := range []tea.KeyMsg{
		{Type: tea.KeyEsc}, runes("[C", false), runes("[", true), runes("1;2", false), runes("C3", false),
		runes("]", true), runes("11;rgb:ffff/ffff/eeee", false), runes(`\`, true),
	} {
		d.send(k)
	}
	if d.expect(d.typed(""), "q 0.26", "[3 curves]"); d.dark {
		t.Error("a white background was taken for dark")
	}
	for _, k := range []tea.KeyMsg{runes("]", true), runes("11;rgb:00/00/00", false), {Type: tea.KeyCtrlG}, {Type: tea.KeyEsc}} {
		d.send(k)
	}
	if d.typed(""); !d.dark || d.hasQuit {
		t.Errorf("dark %v, quit %v", d.dark, d.hasQuit)
	}
}

func TestSlowExactValueIsAskedForStoppedAndResumed(t *testing.T) {
	var words []string
	for ones := range 32 {
		words = append(words, strings.Repeat("1", ones)+strings.Repeat("0", 32-ones), strings.Repeat("0", ones)+strings.Repeat("1", 32-ones))
	}
	d := drive(t, 100, 30, strings.Join(words, ","))
	d.expect(d.typed(""), "would take about", "x exact", "estimate    ≈")
	for _, start := range []string{"asked for", "resumed"} {
		d.send(keyFor('x'))
		d.until(func() bool { // on a slow machine other work may be shown first
			return d.answered() && (d.context.Progress.Done || strings.Contains(d.screen.Render(nil), "preparing the exact value…"))
		})
		d.expect(d.screen.Render(nil), "preparing the exact value…", "esc stop")
		d.send(keyFor('→'))
		d.until(func() bool { return d.answered() && d.context.Values.Tightest() != nil })
		if d.expect(d.typed("\x1b"), ": stopped", "x resume"); t.Failed() {
			t.Fatal("after it was", start)
		}
	}
}

// Whatever is typed, clicked or resized, there is no panic, and the frame fits the screen.
func TestRandomUseKeepsTheFrameWhole(t *testing.T) {
	inNewFolder(t, map[string]string{"odd.csv": "name,barcode\n\x1b[31mred\a,1100\n漢字漢字漢字漢字é,0110\n=1+1,1011\n"})
	keys := []rune("←←→→↑↓⇒⇐+--z123456789/vhjklHJKL[]sctbadfuUprw?= \n\t\x1b\x1b\x1bn")
	sizes := [][2]int{{0, 1}, {1, 1}, {7, 3}, {30, 10}, {59, 24}, {60, 18}, {61, 19}, {80, 24}, {80, 24}, {133, 21}, {70, 50}}
	for seed, name := range []string{"odd.csv", "repetition:2", "vt:8", "formula:sbibd:91,10,1:c2", "example1", "repetition:300", "rm:3,7"} {
		d, random := launch(t, 80, 24, startOptions(t, model.Source{}, name)), rand.New(rand.NewPCG(uint64(seed), 0))
		d.theme = canvas.NewTheme(termenv.TrueColor, true)
		for range *monkeySteps {
			switch size := sizes[random.IntN(len(sizes))]; {
			case random.IntN(25) == 0:
				d.send(tea.WindowSizeMsg{Width: size[0] + 1, Height: size[1]})
			case random.IntN(12) == 0:
				d.send(tea.MouseMsg{X: random.IntN(d.width), Y: random.IntN(d.height), Button: tea.MouseButtonLeft})
			default:
				d.press(keyFor(keys[random.IntN(len(keys))]))
				d.send(nil)
			}
			if d.dialog != nil && strings.Contains(d.View(), "browse files") && random.IntN(2) == 0 {
				d.dialog = nil
			}
			d.until(d.answered)
			lines := strings.Split(ansi.Strip(d.View()), "\n")
			for _, line := range lines {
				if len(lines) != d.height || ansi.StringWidth(line) > d.width || strings.ContainsAny(line, "\a\x1b") || strings.Contains(line, "internal error") {
					t.Fatalf("%s at %dx%d:\n%s", name, d.width, d.height, d.screen.Render(nil))
				}
			}
		}
	}
}

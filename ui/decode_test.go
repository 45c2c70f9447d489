package ui

import (
	"fmt"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"bacx/model"
	"bacx/ui/internal/canvas"
)

// withFiles starts on the decode view, with rates and abundances. The source "-" reads the text that follows it.
func withFiles(t testing.TB, options Options, decoder, rates, ratesText, abundance, abundanceText string) Options {
	t.Helper()
	s, d := options.Subjects[0], &options.Decoding
	var errs [3]error
	d.Decoder, errs[0] = model.ParseDecoder(decoder)
	d.Rates, errs[1] = model.ReadRates(t.Context(), rates, strings.NewReader(ratesText), s.Length())
	d.Abundance, errs[2] = model.ReadAbundance(t.Context(), s, abundance, strings.NewReader(abundanceText))
	if errs != [3]error{} {
		t.Fatal(errs)
	}
	options.View, options.Channel = "decode", d.Rates.Mean
	return options
}

// panelOptions has the manual's codebook, with its rates and counts.
func panelOptions(t testing.TB) Options {
	return withFiles(t, startOptions(t, model.Source{}, "../docs/examples/panel.csv"), "within:1", "../docs/examples/rates.csv", "", "count", "")
}

func TestGoldenFramesOfDecoding(t *testing.T) {
	for name, c := range map[string]struct {
		width, height int
		keys          string
	}{
		"decode-80x24":          {80, 24, "j"},
		"decode-received-80x24": {80, 24, "wll "},
		"decode-trade-80x24":    {80, 24, "d→vv"},
		"decode-120x36":         {120, 36, "w"},
		"decode-160x48":         {160, 48, "w"},
	} {
		golden(t, name, driveWith(t, c.width, c.height, panelOptions(t)).typed(c.keys)+"\n")
	}
}

func TestFlipsChangeTheCall(t *testing.T) {
	d := drive(t, 80, 24, "000,111")
	d.expect(d.typed("8"), "correct 95.56%", "is mistaken for      when it is sent", "gets false calls from   of its calls")
	d.expect(d.typed(" "), "Received with your flips", "received  100", "called #1, rightly")
	d.expect(d.typed("l "), "received  110", "called #2, wrongly", "✓ 92.3%")
	d.expect(d.typed("c"), "Received as sent", "received  000", "✓ 99.5%")
	d.expect(d.typed("w"), "likeliest failure 0.9%", "called #2, wrongly")
	d.expect(d.typed("j"), "likeliest failure 1.91%", "called #1, wrongly")
	d.expect(d.typed("d]"), "within:0", "likeliest failure 10.8%", "rejected: the nearest word is 1 flip")
	d.expect(d.typed("w"), "Received as sent", "called #2, rightly")
}

func TestKeysChangeTheDecoder(t *testing.T) {
	d := driveWith(t, 80, 24, withFiles(t, startOptions(t, model.Source{}, "000,111"), "likeliest", "-", strings.Repeat("0.1 0.1\n", 3), "-", "1\n1\n"))
	d.expect(d.typed("]"), "likeliest has no threshold", "wrong 2.8%")
	d.expect(d.typed("d]"), "within:0", "wrong 0.1%", "rejected 27%")
	d.expect(d.typed("d"), "posterior:0.95", "rejected 27%")
	d.expect(d.typed("["), "posterior:0.9 ", "rejected 0%")
	d.expect(d.typed("dd"), "within:0")
	d.expect(d.typed("D\x15nearest\n"), "the decoders are likeliest")
	d.expect(d.typed("\x15posterior:91%\nvv"), "◆ posterior:0.91", "rejected 27%")
}

func TestArrowsScaleTheRatesAndTheHeaderSaysSo(t *testing.T) {
	d := driveWith(t, 80, 24, withFiles(t, startOptions(t, model.Source{}, "00,11"), "within:0", "-", "0.1 0.1\n0.1 0.3\n", "-", "0\n1\n"))
	d.expect(d.typed("k"), "p 0.1  q 0.2", "p, q: means of the rates", "correct 63%")
	d.expect(d.typed("→→"), "rates scaled: p ×1, q ×1.1", "correct 59.63%")
	for _, view := range "12345679" {
		d.expect(d.typed(string(view)), "bounds: one p, q; equal shares")
	}
	d.expect(d.typed("8b"), "means of the rates", "correct 63%")
	d.expect(d.typed("=\x150.1 0.7\n"), "the rates of position 2 have p + q ≥ 1")
	d.expect(d.typed("bo\x15hamming:3\n"), "the rates do not fit this code", "p 0.1, q 0.2 · equal shares")
}

func TestTheWordsAreSortedAndFiltered(t *testing.T) {
	d := driveWith(t, 80, 24, panelOptions(t))
	d.expect(d.typed("sss"), "Words by share", "▸Actb")
	d.expect(d.typed("/BLANK\n"), "/BLANK: 1 of 3", "▸Blank-1", "Confusions · a blank")
	d.expect(d.typed("jj"), "▸Blank-3")
	d.expect(d.typed("/\x15nothing\nw"), `no name holds "nothing"`, "no word is chosen")
	d.expect(d.typed("/\x150011001\n"), "▸Gfap", "1 of 1")
	d.expect(d.typed("/\x15\ns"), "Words by name", "▸Gfap", "of 24")
	d.expect(d.clickOn("wrong "+" "), "Words by wrong", "▸Gfap")
}

func TestLongCodesInTheDecodeView(t *testing.T) {
	d := drive(t, 80, 24, strings.Repeat("0", 70)+","+strings.Repeat("1", 70))
	d.expect(d.typed("8dv"), "no flips", "0 × ↑  70 × ↓", "3.38e-53%")
	d.expect(d.typed("LLLLLLL "), "bit 70", "↑70")
	d = drive(t, 80, 24, "hamming:5")
	d.expect(d.typed("8"), "limit of 2^20 words", "overview")
	d.expect(d.typed("jw"), "no word is chosen")
}

func TestACellListsItsPairs(t *testing.T) {
	d := driveWith(t, 160, 48, panelOptions(t))
	d.expect(d.typed("2"), "Some pairs at (2,2)", "Actb    000011000011", "Gapdh   ····11··↑↑↓↓")
}

// BenchmarkDecodeKeyToFrame times an arrow key until the report, a failure and the trade are on a frame of 160x48, for
// 140 words with rates for each bit and abundances. The goal is 50 ms.
func BenchmarkDecodeKeyToFrame(b *testing.B) {
	var rates, counts strings.Builder
	for i := range 16 {
		fmt.Fprintf(&rates, "%de-3 %de-3\n", 15+i*7%46, 40+i*29%121)
	}
	for x := range 140 {
		fmt.Fprintln(&counts, 1+x*x*37%1009)
	}
	for _, decoder := range []string{"likeliest", "within:1", "within:2", "posterior:0.95"} {
		for _, files := range []bool{true, false} {
			b.Run(fmt.Sprint(decoder, "/files=", files), func(b *testing.B) {
				options := withFiles(b, startOptions(b, model.Source{}, "mhd4"), decoder, "-", rates.String(), "-", counts.String())
				if !files {
					options.Decoding.Rates, options.Decoding.Abundance = nil, nil
				}
				d := driveWith(b, 160, 48, options)
				d.theme = canvas.NewTheme(termenv.TrueColor, true)
				d.typed("--w")
				whole := func() bool {
					screen := d.screen.Render(nil)
					return strings.Contains(screen, "posterior:P") && strings.Contains(screen, "likeliest failure") && !strings.Contains(screen, "decoding…")
				}
				for presses := 1; b.Loop(); presses++ {
					if presses%400 == 0 { // long enough ago to be forgotten
						d.context.Channel = options.Channel
					}
					d.send(keyFor('→'))
					if d.until(func() bool { return d.answered() && (whole() || d.context.Progress.Done) }); !whole() {
						b.Fatalf("the frame is not whole:\n%s", d.screen.Render(nil))
					}
				}
			})
		}
	}
}

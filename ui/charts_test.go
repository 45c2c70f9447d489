package ui

import (
	"strings"
	"testing"
)

func hasBraille(screen string) bool {
	return strings.ContainsFunc(screen, func(r rune) bool { return r > '\u2800' && r <= '\u28ff' })
}

func TestFineCurvesComeAndGo(t *testing.T) {
	d := drive(t, 80, 24, "figure4")
	if hasBraille(d.typed("")) || !hasBraille(d.typed("f")) || !hasBraille(d.typed("1")) || hasBraille(d.typed("f")) {
		t.Error("f should switch every chart between lines and dots:\n" + d.typed(""))
	}
}

func TestTheOverviewStartsWithFewerCurvesAndFollowsAChoice(t *testing.T) {
	d := drive(t, 160, 48, "vt:6")
	if screen := d.typed(""); strings.Contains(screen, "×× floor") || strings.Contains(screen, "○○ shell") {
		t.Error("\n" + screen)
	}
	d.expect(d.typed("3"), "×× floor (lower, bacx)", "   limit (lower, bacx)")
	d.expect(d.typed("h "), "·· limit (lower, bacx)")
	d.expect(d.typed("1"), "·· limit", "×× floor")
}

func TestTheMapShowsALowerBound(t *testing.T) {
	d := drive(t, 160, 48, "example5")
	d.expect(d.typed("6bbbbb"), "floor (lower, bacx) over exact")
}

func TestALongCountIsRoundedAndSaysSo(t *testing.T) {
	d := drive(t, 80, 24, "hamming:7")
	d.expect(d.typed("2"), "≈3.697e70", "71 digits", "] zooms in")
}

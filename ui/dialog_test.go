package ui

import (
	"strings"
	"testing"

	"bacx/model"
)

func TestEnterTakesTheFirstMatchUnlessTheTypedCodeIsWhole(t *testing.T) {
	d := drive(t, 100, 30, "example5")
	d.expect(d.typed("osbibd:11\n"), "bacx  sbibd:11,5,2:c1")
	d.expect(d.typed("obch:31,2\n"), "bacx  bch:31,21")
	d.expect(d.typed("ovt:1\n"), "bacx  vt:12")
	d.expect(d.typed("oconstant-weight:8,4\n"), "bacx  constant-weight:8,4")
	d.expect(d.typed("ohamming:2\n"), "bacx  hamming:2")
}

func TestTabCompletesTheCommonStartFirst(t *testing.T) {
	inNewFolder(t, map[string]string{"books/panel-à.txt": "01\n10\n", "books/panel-é.txt": "01\n11\n"})
	d := drive(t, 100, 30, "example5")
	d.expect(d.typed("osbibd:11\t"), "› sbibd:11,5,2:c▏")
	d.expect(d.typed("↓\t"), "› sbibd:11,5,2:c2▏")
	d.expect(d.typed("\x15boo\tp\t"), "› books/panel-▏")
	d.expect(d.typed("\t"), "› books/panel-à.txt▏")
}

func TestSizesStandInColumns(t *testing.T) {
	inNewFolder(t, map[string]string{"a.txt": "01\n10\n", strings.Repeat("long", 12) + ".txt": strings.Repeat("01\n", 700)})
	for _, c := range []struct {
		typed string
		ends  []string
	}{{"formula", []string{"2047", " 314", "  M"}}, {".txt", []string{"   6", "2.1"}}} {
		d := drive(t, 80, 24, "example5")
		screen, columns := d.typed("o"+c.typed), map[int]bool{}
		for _, end := range c.ends {
			before, _, _ := strings.Cut(screen, end+" ")
			columns[len([]rune(before[strings.LastIndex(before, "\n"):]+end))] = true
		}
		if d.expect(screen, c.ends...); len(columns) != 1 {
			t.Errorf("%q end in several columns:\n%s", c.ends, screen)
		}
	}
}

func TestAnOldMessageStaysOutOfTheQuitBox(t *testing.T) {
	d := drive(t, 80, 24, "example5")
	d.expect(d.typed("5 p"), "pinned")
	screen := d.typed("\x03")
	d.expect(screen, "not saved")
	d.expectNo(screen, "pinned")
}

func TestHelpGivesEachFormula(t *testing.T) {
	d := drive(t, 170, 80, "example5")
	screen := d.typed("?")
	for _, m := range model.Measures() {
		d.expect(screen, string([]rune(m.Formula)[:20]))
	}
}

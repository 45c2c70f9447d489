package ui

import (
	"regexp"
	"slices"
	"testing"
)

const genes = "gene,barcode\nActb2,111000\nGapdh,011100\nactb,110000\nSox2,000111\n"

func TestFindingAWord(t *testing.T) {
	inNewFolder(t, map[string]string{"book.csv": genes})
	d := drive(t, 80, 24, "book.csv")
	d.expect(d.typed("5s/ACTB"), "▸actb ", "match 1 of 2")
	d.expect(d.typed("↓"), "▸Actb2", "match 2 of 2")
	d.expect(d.typed("\nn"), "▸actb ")
	d.expect(d.typed("/ox"), "▸Sox2")
	d.expect(d.typed("\x1b"), "▸actb ")
	d.expect(d.typed("/011\n"), "▸Gapdh")
	d.expect(d.typed("/tp53"), "▸Gapdh", "no word matches")
	d.expect(d.typed("\x1bovt:8\n/17\n"), "▸17 ")
}

func TestAnEditShowsTheValuesBeforeAndAfter(t *testing.T) {
	d := drive(t, 80, 24, "111000,011100,110000")
	d.expectNo(d.typed("5"), "before")
	// These turn C1 of Example 1 into C2.
	d.expect(d.typed("a000111\n/011100\nd"), "before", "→  0.1129", "→  0.101")
	d.expect(d.typed("u"), "0.1129  →", "0.101   →")
	d.expect(d.typed("U←←←←"), "0.2099  →  0.08862 -58%")
	d.expectNo(d.typed("pogolay\n"), "before")
}

func TestWordsAreSavedAsTables(t *testing.T) {
	inNewFolder(t, map[string]string{"book.csv": genes})
	d := drive(t, 80, 24, "book.csv")
	d.typed("5wa.csv\nwa.tsv\n")
	d.expect(readFile(t, "a.csv"), "name,barcode\nActb2,111000\n")
	d.expect(readFile(t, "a.tsv"), "name\tbarcode\nActb2\t111000\n")
	d.expect(d.typed("wa.xlsx\n"), ".csv")
}

func TestUndoTakesBackTheZeroWordAndAFlipOneAtATime(t *testing.T) {
	d := drive(t, 80, 24, "hamming:3")
	d.expect(d.typed("5sj z"), "M 15", "unsaved")
	d.expect(d.typed("u"), "M 16", "unsaved")
	d.expectNo(d.typed("u"), "unsaved")
	d.expect(d.typed("UU"), "M 15", "unsaved")
}

func TestADescriptionDoesNotGoStale(t *testing.T) {
	inNewFolder(t, map[string]string{"a.txt": "000\n011\n110\n111\n"})
	d := drive(t, 160, 30, "figure1")
	d.expect(d.typed("→"), "Figure 1: C1 of Example 4 at p = 0.1")
	d.expect(d.typed("↑"), "the code of figure1, which the paper draws at p = 0.1")
	d.expectNo(d.typed("↓5d4"), "Figure 1")
	d.expect(d.typed("u"+"5u"), "Figure 1")
	d.expect(d.typed("oa.txt\nz"), "M 3", "as read: ")
}

func TestPinnedEditsHaveNamesOfTheirOwn(t *testing.T) {
	d := drive(t, 80, 24, "sbibd:11,5,2:c1")
	screen := d.typed("5s pul p7")
	if names := regexp.MustCompile(`#\d+`).FindAllString(screen, -1); len(slices.Compact(slices.Sorted(slices.Values(names)))) != 2 {
		t.Errorf("the edits are named %q:\n%s", names, screen)
	}
}

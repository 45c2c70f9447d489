package codefile

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
)

const (
	testStrings = `<sst><si><r><t>Ac</t></r><r><t>tb</t></r><rPh><t>guide</t></rPh></si><si><t>0110</t></si></sst>`
	testStyles  = `<styleSheet><numFmt numFmtId="164" formatCode="0000000000000000"/><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>`
	bitRows     = `<row><c><v>0</v></c><c t="b"><v>1</v></c><c><f>1*1</f><v>1</v></c></row><row><c><v>1</v></c><c><v>0</v></c><c><v>1</v></c></row>`
	numberRows  = `<row><c><v>140</v></c><c><v>16</v></c></row><row><c><v>4</v></c><c><v>2</v></c></row>`
)

// xlsx packs the rows of each sheet into a workbook.
func xlsx(t testing.TB, sheets ...string) string { return xlsxWith(t, "", sheets...) }

func xlsxWith(t testing.TB, settings string, sheets ...string) string {
	t.Helper()
	parts := map[string]string{"xl/strings.xml": testStrings, "xl/styles.xml": testStyles}
	names, links := "", `<Relationship Type="x/sharedStrings" Target="/xl/strings.xml"/><Relationship Type="x/styles" Target="styles.xml"/>`
	for i, rows := range sheets {
		names += fmt.Sprintf(`<sheet name="S%d" r:id="%[1]d"/>`, i+1)
		links += fmt.Sprintf(`<Relationship Id="%d" Type="x/worksheet" Target="%[1]d.xml"/>`, i+1)
		parts[fmt.Sprintf("xl/%d.xml", i+1)] = "<sheetData>" + rows + "</sheetData>"
	}
	parts["xl/workbook.xml"], parts["xl/_rels/workbook.xml.rels"] = "<sheets>"+names+"</sheets>"+settings, "<Relationships>"+links+"</Relationships>"
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	for name, content := range parts {
		part, err := w.CreateHeader(&zip.FileHeader{Name: name})
		if err == nil {
			_, err = io.WriteString(part, content)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

func TestWorkbookStrings(t *testing.T) {
	f := mustParse(t, xlsx(t, `<row r="2"><c r="B2" t="s"><v>0</v></c><c r="D2" t="s"><v>1</v></c></row>`+
		`<row r="3"><c r="B3" t="inlineStr"><is><t>Gfap</t></is></c><c r="D3" t="str"><v>1001</v></c></row>`), Options{})
	if wordsOf(f) != "0110 1001" || !slices.Equal(f.Names, []string{"Actb", "Gfap"}) {
		t.Errorf("words %s, names %q", wordsOf(f), f.Names)
	}
}

func TestWorkbookPrefersBitsToOtherNumbers(t *testing.T) {
	f := mustParse(t, xlsx(t, numberRows, bitRows), Options{})
	if wordsOf(f) != "011 101" || !strings.Contains(f.Summary, `"S2"`) {
		t.Errorf("words %s, from %s", wordsOf(f), f.Summary)
	}
}

func TestWorkbookRefusals(t *testing.T) {
	wantRefusal(t, xlsx(t, bitRows, bitRows), Options{}, `"S1" and "S2"`)
	wantRefusal(t, xlsx(t, numberRows, bitRows+`<row><c><v>1</v></c><c><v>0</v></c></row>`), Options{}, `row 3 of sheet "S2"`)
	wantRefusal(t, xlsx(t, `<row><c s="1"><v>110</v></c></row><row><c s="1"><v>1010101010101010</v></c></row>`), Options{}, "row 2", "rounded")
	wantRefusal(t, xlsx(t, `<row><c t="s"><v>7</v></c></row>`), Options{}, "damaged")
	wantRefusal(t, xlsx(t, bitRows)[:200], Options{}, "damaged")
	wantRefusal(t, xlsx(t, strings.Repeat(" ", 2<<20)), Options{}, "1 MiB")
}

func TestWorkbookIsRefusedByItsStatedSize(t *testing.T) {
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	for _, name := range []string{"xl/workbook.xml", "xl/_rels/workbook.xml.rels"} {
		if _, err := w.CreateRaw(&zip.FileHeader{Name: name, Method: zip.Deflate, UncompressedSize64: 1 << 40}); err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	wantRefusal(t, packed.String(), Options{}, "128 MiB unpacked")
}

func TestWorkbookCells(t *testing.T) {
	const text = `<c t="inlineStr"><is><t>%s</t></is></c>`
	row := func(cells ...string) string { return "<row>" + strings.Join(cells, "") + "</row>" }
	a, b := row(fmt.Sprintf(text, "a"), fmt.Sprintf(text, "0110")), row(fmt.Sprintf(text, "b_x005F_x0041_"), fmt.Sprintf(text, "1001_x000D_"))
	checkOutcomes(t, []outcome{
		{"escapes", xlsx(t, a+b), "", "0110 1001", "a b_x0041_", ""},
		{"exact numbers", xlsx(t, row(`<c><v>1011.0</v></c>`)+row(`<c><v>1.101001E7</v></c>`)), "--length 8", "00001011 11010010", "", ""},
		{"formula without a value", xlsx(t, bitRows+row(`<c><v>1</v></c><c><v>1</v></c><c><f>A3</f><v></v></c>`)), "", "", "", "cell C3"},
		{"formula that gives no text", xlsx(t, a+b+row(`<c t="str"><f>""</f><v></v></c>`)), "", "0110 1001", "a b_x0041_", ""},
		{"error as a word", xlsx(t, bitRows+row(`<c t="e"><v>#REF!</v></c>`)), "", "", "", "row 3"},
		{"error as a name", xlsx(t, a+row(`<c t="e"><v>#N/A</v></c>`, fmt.Sprintf(text, "1001"))), "", "0110 1001", "a #N/A", "cell A2"},
		{"placeholders", xlsxWith(t, `<calcPr fullCalcOnLoad="1"/>`, bitRows), "", "011 101", "", "cell C1 may hold placeholders"},
	})
}

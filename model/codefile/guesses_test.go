package codefile

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func TestGuessesAreRightOrSaid(t *testing.T) {
	const rows, linear = "0110 1001", "0000 0101 1011 1110"
	checkOutcomes(t, []outcome{
		{"semicolons in cells", "barcode,on\n0110,a;1;0;1\n1001,b;0;1;1\n", "", rows, "a;1;0;1 b;0;1;1", ""},
		{"semicolons without a header", "a,0110,2;3\nb,1001,1;4\n", "", rows, "a b", ""},
		{"commas in cells", "gene;barcode;on\na;0110;2,3\nb;1001;1,4\n", "", rows, "a b", ""},
		{"semicolons in a title too", "id,barcode,a; b\n1,0110,x;1;0;1\n2,1001,y;0;1;1\n", "", rows, "x;1;0;1 y;0;1;1", "column barcode"},
		{"semicolons before empty cells", "id,barcode,on,note\n1,0110,x;1;0;1,\n2,1001,y;0;1;1,\n", "", rows, "x;1;0;1 y;0;1;1", "column barcode"},
		{"last column without a title", "gene,b1,b2,b3,b4\na,0,1,1,0,x\nb,1,0,0,1,y\n", "", rows, "a b", "columns b1 to b4"},
		{"last column without a title, and letters", "barcode,gene,\nACA,a,1\nCAA,b,2\n", "--length 6", "100110 011010", "a b", "column barcode"},
		{"bits out of order", "gene,bit1,bit10,bit2,bit3\na,0,1,1,0\nb,1,0,0,1\n", "", rows, "a b", "count otherwise at column bit2"},
		{"table of words with weights", "name,word,weight\n%a,0110,2\n\"\"\"b\"\"\",1001,2\n0110;,1111,4\n", "", rows + " 1111", `%a "b" 0110;`, "line 2 starts like a comment"},
		{"table of words with a comment", "name,word,weight\n# c,1111,4\na,0110,2\nb,1001,2\n", "", rows, "a b", "line 2 looks like a word's row"},
		{"names in JSON are plain", `[{"word": "0110", "name": "'=a"}, {"word": "1001", "name": "b:"}]`, "", rows, "'=a b:", ""},
		{"open bracket in a name", "name,barcode,n\npool[2,0110,5\nb,1001,7\n", "", rows, "pool[2 b", ""},
		{"brackets across names", "[2,0110\nb],1001\nc,1111\n", "", rows + " 1111", "[2 b] c", ""},

		{"error value as a name", "name,barcode\n#N/A,0110\nb,1001\n", "", rows, "#N/A b", ""},
		{"names with #", "name,barcode\n#1,0110\n#2,1001\n", "", rows, "#1 #2", "line 2 starts like a comment"},
		{"error value as a word", "0110\n1001\n#REF!\n", "", "", "", `line 3: "#REF!"`},
		{"commented record", "name,barcode\n# c,1111\na,0110\nb,1001\n", "", rows, "a b", "line 2 looks like a word's row"},
		{"commented word", "0110\n#1111\n1001\n", "", rows, "", "line 2 looks like a word's row"},
		{"commented block", "2 3\n% 1 2\n1 4\n", "", rows, "", "line 2 looks like a word's row"},
		{"first record without its word", "gene,barcode,n\na,,5\nb,0110,6\nc,1001,7\n", "", "", "", "line 2"},
		{"first record without its colours", "gene,barcode\na,n/a\nb,ACG\nc,TTA\nd,GGA\n", "", "", "", "line 2"},
		{"second column of bits", "gene,barcode,other\na,0110,1100\nb,1001,0101\n", "", rows, "a b", "left out column other"},

		{"pandas header", "0,1\n1,2\n0,3\n", "", "1100 " + rows, "", "--header"},
		{"pandas header, said", "0,1\n1,2\n0,3\n", "--header", rows, "", ""},
		{"pandas header and row labels", ",0\na,0110\nb,1001\n", "", rows, "a b", "read as a header"},
		{"header of one column", "0\n0110\n1001\n", "--header", rows, "", ""},
		{"header of one column, unsaid", "0\n0110\n1001\n", "", "", "", "--header"},
		{"header that is there anyway", "gene,barcode\na,0110\nb,1001\n", "--header", rows, "a b", ""},
		{"empty point", "1,2,4\n2,,5\n3,4,6\n", "", "", "", "line 2: a point is missing"},
		{"NaN first", "NaN,3\n1,2\n2,4\n", "", "", "", "line 1: a point is missing"},
		{"short block", "1,2,3\n2,3,NaN\n", "", "111 011", "", ""},

		{"serial numbers", `[{"name": "a", "codewords": [2, 3]}, {"name": "b", "codewords": [1]}]`, "", "", "", "serial numbers"},
		{"serial numbers under names", "a,{2}\nb,{1}\n", "", "", "", "serial numbers"},
		{"supports under codewords", `{"codewords": [[1,2], [2,3]]}`, "", "110 011", "", ""},
		{"any numbers", "a,12,40,5,20\nb,13,7,30,2\n", "", "", "", "only 8 of 40"},
		{"few positions, in order", "1 5\n5 13\n", "", "1000100000000 0000100000001", "", "only 3 of 13"},
		{"numbers in no order", "1 3 2\n4 2 1\n", "", "1110 1101", "", "--as colours"},
		{"shifts without sizes", "0 -1 2 3\n0 2 4 1\n", "", "", "", "quasi-cyclic"},
		{"shifts like positions", "1 4 2\n5 3 7\n", "", "1101000 0010101", "", "quasi-cyclic"},
		{"shifts under a key", `{"shifts": [[0,1,2], [0,2,4]]}`, "", "", "", "quasi-cyclic"},
		{"punctured circulants", "3 1 2\n1 0 -1\n1 1 0\n", "--as generator", "000000 011000 100100 111100", "", "puncturing"},
		{"circulants with the rows first", "1 4 3\n\n0 1 2 0\n", "--length 11", "", "", "length 12"},
		{"circulants cut short", "4 3 5\n\n0 1 2 3\n0 2 4 1\n", "", "", "", "2 rows of shifts"},
		{"circulants past the limit", "4 1 999999999\n\n0 1 2 3\n", "", "", "", "1024"},
		{"ternary under its sizes", "4 2 3\n1 0 1 1\n0 1 1 2\n", "", "", "", "not binary"},
		{"bits under three sizes", "4 2 2\n\n0 1 1 0\n1 0 0 1\n", "", rows, "", "sizes"},

		{"parameters and wording", "The [4,2,2] code has the generator matrix\n1,0,1,1\n0,1,0,1\n", "", linear, "", ""},
		{"parameters in a comment", "# parity-check matrix of a [4,2] code\n1010\n1101\n", "", linear, "", ""},
		{"parameters of another code", "The [4,3,2] code has the generator matrix\n1011\n0101\n", "", "", "", "[4,3] code"},
		{"parameters by name", "n=4, k=2\nThe generator matrix is\n1011\n0101\n", "", linear, "", ""},
		{"caption below", "1011\n0101\nThe generator matrix of a [4,2] code\n", "", linear, "", ""},
		{"words of a code with a generator", "# words of the [4,2] code, from its generator\n1011\n0101\n1110\n", "", "1011 0101 1110", "", "--as generator"},
		{"wording alone", "# from a generator\n1011\n0101\n", "", "1011 0101", "", "--as generator"},
		{"steps after a stored matrix", string(sample(t, "codetables.txt")), "", linearCode, "", "[4,2] code of it were not carried out"},
		{"construction alone", "Construction of a linear code [7,4,3] over GF(2):\n[1]:  [7, 4, 3] Cyclic Linear Code\n", "", "", "", "no generator matrix"},
		{"starfish without rounds", `[{"codeword": [{"c": 1}], "target": "a"}, {"codeword": [{"c": 0}], "target": "b"}]`, "", "01 10", "a b", ""},

		{"shared barcodes", "gene,barcode\na,0110\nb,1001\nc,0110\nd,1001\n", "", rows, "a b", "a = c and b = d"},
		{"unused positions", "0100\n0001\n", "", "0100 0001", "", "positions 1 and 3"},
	})
}

func TestFlagsThatRearrangeAFile(t *testing.T) {
	const book = "gene,barcode\nBlank/1,0110\na,0110\nb,1001\nNeg2,1111\n"
	const two = "G =\n 1 1 0\n 0 1 1\n\nH =\n 1 1 1\n"
	checkOutcomes(t, []outcome{
		{"without", book, "--without Blank*,Neg?", "0110 1001", "a b", "without the 2 named"},
		{"without a match", book, "--without blank*", "0110 1001 1111", "Blank/1 b Neg2", "no name matches"},
		{"without names", "01\n10\n", "--without a", "01 10", "", "no names"},
		{"without all", book, "--without *", "", "", "leaves 0 words"},

		{"words as columns", "bit,a,Blank-1,b2\nbit1,1,0,0\nbit2,1,1,0\n", "--transpose", "11 01 00", "a Blank-1 b2", ""},
		{"words as columns, unsaid", "bit,a,b,c\nbit1,1,0,0\nbit2,1,1,0\n", "", "100 110", "bit1 bit2", "--transpose"},
		{"barcodes in a row", "name,a,b,c\nbarcode,0110,1001,1100\n", "--transpose", "0110 1001 1100", "a b c", ""},
		{"blocks as columns", "1 2 1\n2 3 3\n", "--transpose", "110 011 101", "", ""},
		{"tall generator", "10\n11\n01\n", "--as generator --transpose --length 3", "000 011 101 110", "", ""},
		{"tall generator, unsaid", "10\n11\n01\n", "--as generator", "00 01 10 11", "", "--transpose"},
		{"alist of one row, rows first", "1 3\n3 1\n3\n1 1 1\n1 2 3\n1\n1\n1\n", "--transpose", "000 011 101 110", "", ""},
		{"alist with rows first, unsaid", "1 3\n3 1\n3\n1 1 1\n1 2 3\n1\n1\n1\n", "", "", "", "--transpose"},
		{"wide rows", strings.Repeat("01", 600) + "\n" + strings.Repeat("0011", 300), "--transpose", "00 10 01 11", "", ""},
		{"too tall", strings.Repeat("01\n", 1025), "--transpose", "", "", "1024"},

		{"titled matrices", two, "", "", "", `"G" (line 2) and "H" (line 6)`},
		{"matrix by name", two, "--matrix G", "110 011", "", ""},
		{"matrix by reading", two, "--as parity-check", "000 011 101 110", "", `left out "G"`},
		{"matrix by number", "110\n011\n\n10\n01\n", "--matrix 2", "10 01", "", ""},
		{"assigned matrix", "G = [1 0 1; 0 1 1];\nH = [1 1 1; 0 0 0];", "--matrix h", "111 000", "", ""},
		{"no such matrix", two, "--matrix X", "", "", `no matrix "X"`},
		{"only one matrix", "01\n10\n", "--matrix X", "", "", "only one"},
		{"sheet", xlsx(t, bitRows, bitRows), "--matrix S2", "011 101", "", `sheet "S2"`},
	})
}

func TestParseErrorHasTheLineAndTheChoices(t *testing.T) {
	for text, want := range map[string]ParseError{
		"0110\n\n011\n":                        {Format: "table", Line: 3},
		marketBanner + "2 3 1\n0 1 1\n":        {Format: "MatrixMarket", Line: 3},
		"{\"G\": [[1,0]],\n\"H\": [[1,1]]}":    {Format: "JSON", Line: 2, Matrices: []string{"G", "H"}},
		string(sample(t, "two-v4.mat")):        {Format: "MAT-file version 4", Matrices: []string{"G", "H"}},
		"MATLAB 7.3 MAT-file, Platform: GLNXA": {Format: "MAT-file"},
	} {
		_, err := Parse(t.Context(), []byte(text), Options{})
		got, ok := errors.AsType[*ParseError](err)
		if !ok || got.Format != want.Format || got.Line != want.Line || !slices.Equal(got.Matrices, want.Matrices) {
			t.Errorf("%q gives %#v", text, err)
		}
	}
}

func TestParseTable(t *testing.T) {
	want := []Record{{2, []string{"gene", "count"}}, {3, []string{"#N/A", "1,5"}}, {5, []string{"=a", "7"}}}
	text := "# counts\ngene;count\n#N/A;1,5\n\n'=a;7;;\n"
	for _, data := range []string{text, gzipped(t, text)} {
		if got, err := ParseTable(t.Context(), []byte(data)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("got %v, %v", got, err)
		}
	}
	got, err := ParseTable(t.Context(), []byte(xlsx(t, "", numberRows)))
	if want := []Record{{1, []string{"140", "16"}}, {2, []string{"4", "2"}}}; err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("a workbook gives %v, %v", got, err)
	}
	if _, err := ParseTable(t.Context(), []byte(xlsx(t, bitRows, numberRows))); err == nil {
		t.Error("one of two sheets was read in silence")
	}
}

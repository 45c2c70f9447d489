package codefile

import (
	"slices"
	"strings"
	"testing"
)

func TestLayouts(t *testing.T) {
	const rows = "10110 01011"
	for _, c := range []struct {
		name, text, words string
		opts              Options
	}{
		{name: "commas", text: "1,0,1,1,0\n\n,,,,\n0,1,0,1,1\n", words: rows},
		{name: "semicolons and decimal commas", text: "1,0;0,0;1,0;1,0;0,0\n0,0;1,0;0,0;1,0;1,0\n", words: rows},
		{name: "quotes", text: "\"10110\"\n\"01011\"\n", words: rows},
		{name: "one line", text: "10110, 01011", words: rows},
		{name: "line of sizes", text: "2 5\n1 0 1 1 0\n0 1 0 1 1\n", words: rows},
		{name: "numbered items", text: "1. 1 0 1 1 0\n2. 0 1 0 1 1\n", words: rows},
		{name: "pandas labels", text: ",0,1,2,3,4\n0,1,0,1,1,0\n1,0,1,0,1,1\n", words: rows},
		{name: "header in a comment", text: "# b1,b2,b3,b4,b5,blank\n1,0,1,1,0,0\n0,1,0,1,1,1\n", words: rows},
		{name: "JSON under a comment", text: "// a code\n{\"rows\": [\"10110\", \"01011\"]}\n", words: rows},
		{name: "R labels", text: "     [,1] [,2] [,3] [,4] [,5]\n[1,] 1 0 1 1 0\n[2,] 0 1 0 1 1\n", words: rows},
		{name: "lists in cells", text: "gene,code\na,\"[1, 0, 1, 1, 0]\"\nb,\"[0, 1, 0, 1, 1]\"\n", words: rows},
		{name: "Markdown", text: "| gene | barcode |\n|---|---|\n| a | 10110 |\n| b | 01011 |\n", words: rows},
		{name: "LaTeX", text: "\\begin{pmatrix}\n1&0&1&1&0\\\\\n0&1&0&1&1\n\\end{pmatrix}", words: rows},
		{name: "restored zeros", text: "name,barcode\na,10110\nb,1011\n", words: rows, opts: Options{Length: 5}},
		{name: "groups of bits", text: "10 110\n01 011\n", words: rows, opts: Options{Length: 5}},
		{name: "parameters in a title", text: "[[5,1,3]] code\n[1 0 1 1 0]\n[0 1 0 1 1]\n", words: rows},
		{name: "result below", text: "[1 0 1 1 0]\n[0 1 0 1 1]\nsage: C.minimum_distance()\n3\n", words: rows},

		{name: "wrapped rows", text: "[1 0 1\n   1 0]\n[0 1 0\n   1 1]\n", words: rows},
		{name: "rows as arguments", text: "C := Code<GF(2), 5 |\n [1,0,1,1,0],\n [0,1,0,1,1]>;", words: rows},
		{name: "Magma universe", text: `KMatrixSpace(GF(2), 2, 5) ! [ GF(2) | 1,0,1,1,0,0,1,0,1,1 ]`, words: rows},
		{name: "Sage row count", text: "matrix(GF(2), 2, [1,0,1,1,0,0,1,0,1,1])", words: rows},
		{name: "Sage subdivision", text: "[1 0|1 1 0]\n[---+-----]\n[0 1|0 1 1]\n", words: rows},
		{name: "Sage prompts", text: "sage: G = matrix(GF(2), [[1,0,1,1,0],\n....: [0,1,0,1,1]])", words: rows},
		{name: "GAP continued line", text: " 1 . 1\\\n 1 .\n . 1 .\\\n 1 1\n", words: rows},
		{name: "MATLAB lines", text: "G = [1 0 1 1 0 % first\n     0 1 0 1 1];", words: rows},
		{name: "MATLAB characters", text: "['10110';'01011']", words: rows},
		{name: "numpy booleans", text: "[[ True False  True  True False]\n [False  True False  True  True]]", words: rows},
		{name: "numpy rows", text: "array([1, 0, 1, 1, 0], dtype=uint8)\narray([0, 1, 0, 1, 1], dtype=uint8)\n", words: rows},
		{name: "C array", text: "int H[2][5] = {{1,0,1,1,0}, {0,1,0,1,1}};", words: rows},
		{name: "JSON strings", text: `["10110", "01011"]`, words: rows},
		{name: "JSON names", text: `{"a": [1,0,1,1,0], "b": [0,1,0,1,1]}`, words: rows},
		{name: "Python dict", text: `{'a': '10110', 'b': '01011'}`, words: rows},
		{name: "JSON choice", text: `{"G": [[1,1,0]], "H": [[1,1,1]]}`, words: "000 011 101 110", opts: Options{As: ParityCheck}},
		{name: "GUAVA checks", text: "H := Z(2)^0*[[1,1,0],[0,1,1]];;\nC := CheckMatCode(H, GF(2));", words: "000 111"},
		{name: "dual is no claim", text: "H := Matrix(GF(2), [[1,1,0],[0,1,1]]);\nC := Dual(LinearCode(H));", words: "110 011"},

		{name: "empty support", text: "{}\n{1}\n{1,3}\n", words: "000 100 101"},
		{name: "mostly empty supports", text: "[[],[],[1,3]]", words: "000 101"},
		{name: "supports that look like bits", text: "[[10,11],[1,10],[2,11]]", words: "00000000011 10000000010 01000000001"},
		{name: "supports and length", text: "1 2\n2 3\n", words: "11000 01100", opts: Options{Length: 5}},
		{name: "supports as checks", text: "1 2\n2 3\n", words: "000 111", opts: Options{As: ParityCheck}},
		{name: "signs as numbers", text: "1,1\n1,-1\n", words: "00 01"},
		{name: "Hadamard in bits", text: "11\n10\n", words: "00 01", opts: Options{As: Hadamard}},
		{name: "whole word rotates", text: "$EXEC cycle\n1100\n", words: "1100 1001 0011 0110"},
		{name: "binary base", text: "$BASE=2\n10110\n01011\n", words: rows},
		{name: "hexadecimal run", text: "$BASE=16\n$N=5\n160B\n", words: rows},
		{name: "bare alist", text: "3 2\n1\n1 2\n2\n", words: "000 111", opts: Options{As: ParityCheck}},
		{name: "wrapped alist", text: "3 2\n2 2\n1 2\n1 2 2\n1 1 2 2\n1 2 2 3\n", words: "000 111"},
		{name: "symmetric pattern", text: "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 2\n2 1\n2 2\n", words: "01 11", opts: Options{As: Words}},
		{name: "sparse incidence", text: "%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 1\n2 2\n", words: "10 01", opts: Options{Incidence: true}},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := wordsOf(mustParse(t, c.text, c.opts)); got != c.words {
				t.Errorf("words = %s, want %s", got, c.words)
			}
		})
	}
}

func TestNotes(t *testing.T) {
	for text, want := range map[string]string{
		"110\n011\n":                 "--as generator",
		"110\n011\n110\n101\n":       "merged 1 repeated word",
		"G = [1 1 0; 0 1 1; 1 0 1]":  "--as generator",
		"1 2\n2 3\n":                 "--length",
		"+++\n+--\n--+\n":            "not a Hadamard matrix",
		"110\n011\n\n101\n000\n":     "line 4 starts another group",
		"Title\n1 1 0\n0 1 1\nend\n": "skipped the text from line 4",
	} {
		notes := mustParse(t, text, Options{}).Notes
		if !strings.Contains(strings.Join(notes, "\n"), want) {
			t.Errorf("%q: notes = %q, want %q among them", text, notes, want)
		}
	}
}

func TestMergedWordsKeepTheirFirstName(t *testing.T) {
	f := mustParse(t, "name,barcode\na,0110\nb,0110\nc,1001\n", Options{})
	if !slices.Equal(f.Names, []string{"a", "c"}) {
		t.Errorf("names = %q", f.Names)
	}
}

func TestIndependentRowsOfferTheMatrixReadings(t *testing.T) {
	f := mustParse(t, "110\n011\n", Options{})
	if f.As != Words || !slices.Equal(f.Others, []Reading{Generator, ParityCheck}) {
		t.Errorf("read as %s, with others %v", f.As, f.Others)
	}
}

package codefile

import (
	"strconv"
	"strings"
	"testing"
)

// outcome is a text with the flags that it is read under, and what must come of it.
type outcome struct {
	name, text, flags string
	words, names      string // both empty if it must be refused
	says              string // in the error, or else in the summary or a note
}

// optionsOf reads flags as the command line writes them.
func optionsOf(flags string) (opts Options) {
	for flag := range strings.SplitSeq(flags, "--") {
		switch name, value, _ := strings.Cut(strings.TrimSpace(flag), " "); name {
		case "as":
			opts.As = Reading(value)
		case "length":
			opts.Length, _ = strconv.Atoi(value)
		case "transpose":
			opts.Transpose = true
		case "header":
			opts.Header = true
		case "matrix":
			opts.Matrix = value
		case "without":
			opts.Without = value
		}
	}
	return opts
}

func checkOutcomes(t *testing.T, cases []outcome) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if c.words == "" {
				wantRefusal(t, c.text, optionsOf(c.flags), c.says)
				return
			}
			f := mustParse(t, c.text, optionsOf(c.flags))
			if wordsOf(f) != c.words || strings.Join(f.Names, " ") != c.names {
				t.Errorf("got %s named %q, want %s named %s", wordsOf(f), f.Names, c.words, c.names)
			}
			if said := strings.Join(append(f.Notes, f.Summary), "\n"); !strings.Contains(said, c.says) {
				t.Errorf("want %q in:\n%s", c.says, said)
			}
		})
	}
}

func TestColours(t *testing.T) {
	const letters, digits = "100001000010 000100011000", "100010001 001001100"
	checkOutcomes(t, []outcome{
		{"letters", "Name,Code\nCAT,ACG\nTAT,TTA\n", "", letters, "CAT TAT", "colours A C G T in column Code"},
		{"letters alone", "ACG\nTTA\n", "", letters, "", ""},
		{"letters in columns", "gene,r1,r2,r3\na,A,C,G\nb,T,T,A\n", "", letters, "a b", ""},
		{"letters under numbers", "gene,1,2,3\na,A,C,G\nb,T,T,A\n", "", letters, "a b", ""},
		{"other letters unasked", "gene,code\na,ABD\nb,DDA\n", "", "", "", "--as colours"},
		{"dyes unasked", "gene,round1,round2\na,Cy3,Cy5\nb,Cy5,Cy5\n", "", "", "", "--as colours"},
		{"letters beside numbers", "id,gene,barcode,fpkm\n1,a,ACG,35\n2,b,TTA,12\n", "", letters, "a b", ""},
		{"letters without a title", "gene,sequence\na,ACG\nb,TTA\n", "", letters, "a b", "no column is titled barcode"},
		{"letters in JSON", `{"a": "ACG", "b": "TTA"}`, "", letters, "a b", ""},
		{"letters in a list", `["ACG", "TTA"]`, "", letters, "", ""},
		{"bits win over a sequence", "gene,barcode,sequence\na,011,ACGTA\nb,101,CGTAA\n", "", "011 101", "a b", ""},
		{"positions win over a sequence", "gene,sequence,bit1,bit2\na,ACGTA,2,3\nb,CGTAA,1,3\n", "", "011 101", "a b", ""},
		{"dot before each letter", "a .B...R\nb ...G.Y\n", "", "100000000001 000001000010", "a b", "3 rounds"},
		{"slip in the first word", "a,ACXT\nb,CGTA\nc,GTAC\nd,TTAC\n", "", "", "", `line 1: "ACXT"`},
		{"slip in the last word", "a,ACGT\nb,CGTA\nc,GTAC\nd,TTNC\n", "", "", "", `line 4: "TTNC"`},
		{"short word", "ACGT\nCGT\nGTAC\n", "", "", "", "line 2 has 3 symbols"},

		{"digits", "gene,barcode\na,123\nb,331\n", "--as colours", digits, "a b", ""},
		{"letters set apart", "gene,barcode\na,A C G\nb,\"T,T,A\"\n", "--as colours", letters, "a b", ""},
		{"two rounds", "gene,barcode\na,12\nb,21\n", "--as colours", "1001 0110", "a b", ""},
		{"digits without their zeros", "gene,barcode\na,123\nb,1230\nc,12\n", "--as colours", "", "", "line 3 has 4 symbols"},
		{"named numbers in no order", "a,1,4,2\nb,5,3,7\n", "", "1101000 0010101", "a b", "--as colours"},
		{"digits unasked", "gene,barcode\na,123\nb,331\n", "", "", "", "--as colours"},
		{"digits beside a count", "Gene,R1,R2,R3,FPKM\nACTB,1,2,3,100\nGFAP,3,3,1,7\n", "--as colours", digits, "ACTB GFAP", ""},
		{"numbered header", "gene,1,2,3\na,1,2,3\nb,3,3,1\n", "--as colours", digits, "a b", ""},
		{"lists", `{"a": [1,2,3], "b": [3,3,1]}`, "--as colours", digits, "a b", ""},
		{"rounds as rows", "gene,a,b\nround1,1,3\nround2,2,3\nround3,3,1\n", "--as colours --transpose", digits, "a b", ""},
		{"repeats unasked", "1,2,3\n3,3,1\n", "", "", "", "--as colours"},
		{"dyes", "gene,round1,round2\na,Cy3,Cy5\nb,Cy5,Cy5\n", "--as colours", "1001 0101", "a b", ""},
		{"wavelengths", "gene,round1,round2\na,561,647\nb,647,647\n", "--as colours", "1001 0101", "a b", ""},
		{"unused colour", "1,2\n2,2\n", "--as colours --length 6", "100010 010010", "", ""},
		{"0 as a colour", "0,2\n2,1\n", "--as colours", "100001 001010", "", "--length 4"},
		{"0 as dark, by the length", "0,2\n2,1\n", "--as colours --length 4", "0001 0110", "", ""},
		{"0 as dark, by the weights", "0,2\n1,0\n", "--as colours", "0001 1000", "", "--length 6"},
		{"a length that fits neither", "0,2\n1,0\n", "--as colours --length 5", "", "", "4 bits if 0 is a dark round"},
		{"missing round", "gene,round1,round2,round3\na,1,2,3\nb,2,,1\nc,3,1,2\n", "--as colours", "", "", "line 3"},
		{"last round mostly missing", "gene,round1,round2,round3\na,1,2,3\nb,2,1,?\nc,3,1,?\n", "--as colours", "", "", "line 3"},
		{"row of sums", "gene,round1,round2\na,1,2\nb,2,2\nTotal,3,4\n", "--as colours", "", "", "line 4"},
		{"row of dashes", "gene,round1,round2\n-,-,-\na,1,2\nb,2,2\n", "--as colours", "", "", "line 2"},
		{"too many colours", "1,299\n2,3\n4,900\n", "--as colours", "", "", "limit of 1024"},
	})
}

const markerMatrix = "%YAML:1.0\nbytes: !!opencv-matrix\n rows: 2\n cols: 1\n dt: \"4u\"\n data: [ "

func TestNumerals(t *testing.T) {
	const words = "1101000 0011010 0000001"
	checkOutcomes(t, []outcome{
		{"prefixed", "0x68UL,\n0X1A,\n0x01\n", "", words, "", "highest bit used"},
		{"several on a line", "0x68, 0x1a, /* two */\n0x01\n", "", words, "", ""},
		{"bare zero", "0\n0x1\n0x2\n0x3\n", "", "00 01 10 11", "", ""},
		{"bare", "68\n1a\n01\n", "--as hex", words, "", ""},
		{"bare unasked", "68\n1a\n01\n", "", "", "", "--as hex"},
		{"named", "name,hex\na,68\nFace,1A\nc,1\n", "--as hex", words, "a Face c", ""},
		{"numbered", "0,104\n1,26\n2,1\n", "--as integers", words, "", ""},
		{"decimal unasked", "104\n26\n35\n", "", "", "", "--as integers"},
		{"one line unasked", "[104, 26, 35]", "", "", "", "--as integers"},
		{"negative first", "-3\n5\n6\n9\n", "--as integers", "", "", `line 1: "-3"`},
		{"several on a line, unasked", "104, 52, 26\n13, 70\n", "", "", "", "--as integers"},
		{"floats", "1.040000000000000000e+02\n26.00\n1.0e+00\n", "--as integers", words, "", ""},
		{"float without its last digits", "104\n1.01E+15\n26\n35\n", "--as integers", "", "", "line 2"},
		{"float past 2^53", "104\n9.007199254740992000e+15\n26\n35\n", "--as integers", "", "", "line 2"},
		{"decimal like bits", "1\n10\n11\n", "--as integers", "0001 1010 1011", "", ""},
		{"past 64 bits", "18446744073709551617\n0\n", "--as integers", "1" + strings.Repeat("0", 63) + "1 " + strings.Repeat("0", 65), "", ""},
		{"too long for the length", "0x68\n0x1a\n", "--length 6", "", "", "line 1: a number has 7 bits"},
		{"slip", "0x68\n0x3g\n0x1a\n0x11\n", "", "", "", `line 2: "0x3g"`},
		{"as a matrix", "0x6\n0x3\n", "--as generator", "000 011 101 110", "", ""},

		{"JSON list", "[104, 26, 1]", "--as integers", words, "", ""},
		{"JSON key", `{"nbits": 3, "codes": [1, 2], "x": [4, 5, 6]}`, "--as integers", "001 010", "", `left out "x"`},
		{"JSON key unasked", `{"codes": [104, 26], "x": [4, 5, 6]}`, "", "", "", "--as integers"},
		{"JSON records", `[{"id": 0, "code": "0x1"}, {"id": 1, "code": "0x2"}]`, "", "01 10", "", ""},
		{"Python dict", "{'a': 0x68, 'b': 0x1a, 'c': 0x01}", "", words, "a b c", ""},
		{"binary constants", "int c[] = {0b1101000, 0b0011010, 0b0000001};", "", words, "", ""},
		{"Java", "super(7, 3, new long[] { 0x68L,\n 0x1aL, 0x01L });", "", words, "", ""},
		{"Rust", "const CODES: [u64; 3] = [0x68, 0x1a_u64, 0x01];", "", words, "", "in CODES"},
		{"Verilog", "rom[0] = 7'h68;\nrom[1] = 7'h1a;\nrom[2] = 7'h01;\n", "", words, "", ""},
		{"elements", "t->codes[0] = 0x1UL;\nt->codes[1] = 0x2UL;\nt->nbits = 3;\nt->x[0] = 1;\nt->x[1] = 2;\n", "", "001 010", "", ""},
		{"expression", "A = [0x1, 0x2, 0x3 << 1]", "", "", "", `"<<"`},
		{"two lists", "A = [0x1, 0x2]\nB = [0x3, 0x4]", "--matrix B", "011 100", "", ""},
		{"bytes", "[[1, 128], [0, 3]]", "--as integers --length 9", "110000000 000000011", "", ""},
		{"bytes with the short one last", "[[128, 1], [3, 0]]", "--as integers --length 9", "100000001 000000110", "", ""},
		{"bytes without a length", "[[128, 1], [3, 0]]", "--as integers", "", "", "--length 16"},

		{"markers in JSON", `{"nmarkers": 2, "markersize": 2, "marker_0": "0110", "marker_1": "1001"}`, "", "0110 1001", "marker_0 marker_1", "rotations"},
		{"markers in XML", "<markersize>1</markersize>\n<marker_0>\"0\"</marker_0>\n<marker_1>1</marker_1>", "", "0 1", "marker_0 marker_1", ""},
		{"markers in bytes", markerMatrix + "12, 10, 3, 5,\n 8, 2, 1, 4 ]", "", "1100 1000", "", "2×2 markers"},
		{"bytes that are no rotations", markerMatrix + "12, 10, 3, 5, 8, 2, 2, 4 ]", "", "", "", "not square markers"},
		{"bytes cut short", markerMatrix + "12, 10, 3, 5, 8, 2 ]", "", "", "", "6 bytes"},
		{"no byte", markerMatrix + "12, 10, 3, 5,\n 256, 2, 1, 4 ]", "", "", "", `line 7: "256"`},
		{"markers cut short", "nmarkers: 3\nmarkersize: 1\nmarker_0: 0\nmarker_1: 1\n", "", "", "", "nmarkers is 3"},
		{"marker of another size", "markersize: 2\nmarker_0: 0110\nmarker_1: 100\n", "", "", "", "line 3"},
	})
}

func TestNoAdviceGivesNonsense(t *testing.T) {
	for _, text := range []string{
		"gene,round1,round2\na,1,2\nb,3,4\n", "104\n52\n26\n", "68\n1a\n", "1,2,4\n2,,5\n", "0 -1 2\n1 2 -1\n",
		`[{"name": "a", "codewords": [12]}, {"name": "b", "codewords": [40]}]`,
	} {
		if _, err := Parse(t.Context(), []byte(text), Options{}); err == nil || strings.Contains(err.Error(), "--as supports") {
			t.Errorf("%q gives %v", text, err)
		}
	}
}

func TestNoFlagIsAdvisedWhereNoneFits(t *testing.T) {
	for _, text := range []string{
		"57 - 50\n3 28 -\n", "255 0 255\n0 255 255\n", "0.5 0 0.5\n0 0.5 0.5\n", "17,011010\n25,101001\n31,110100\n48,01101\n",
		"gene,codeword\na,4\nb,2\nc,5\nd,3\ne,6\nf,0\n",
	} {
		if _, err := Parse(t.Context(), []byte(text), Options{}); err == nil || strings.Contains(err.Error(), "--as") {
			t.Errorf("%q gives %v", text, err)
		}
	}
}

package codefile

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
)

func gzipped(t testing.TB, text string) string {
	t.Helper()
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestSpeed)
	if _, err := io.WriteString(w, text); errors.Join(err, w.Close()) != nil {
		t.Fatal(err)
	}
	return packed.String()
}

func npyFile(dtype, fortran, shape, data string) string {
	header := fmt.Sprintf("{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }\n", dtype, fortran, shape)
	return "\x93NUMPY\x01\x00" + string([]byte{byte(len(header)), 0}) + header + data
}

func TestNpyTypesAndOrders(t *testing.T) {
	for dtype, one := range map[string]string{
		"|b1": "\x01", "|u1": "\x01", "|i1": "\x01", "<i2": "\x01\x00", ">u2": "\x00\x01", ">i4": "\x00\x00\x00\x01",
		"<i8": "\x01\x00\x00\x00\x00\x00\x00\x00", "<f2": "\x00\x3c", "<f4": "\x00\x00\x80\x3f", ">f8": "\x3f\xf0\x00\x00\x00\x00\x00\x00",
	} {
		data := strings.NewReplacer("1", one, "0", strings.Repeat("\x00", len(one))).Replace("110001")
		checkOutcomes(t, []outcome{
			{dtype, npyFile(dtype, "False", "2, 3", data), "", "110 001", "", ""},
			{dtype + " Fortran", npyFile(dtype, "True", "2, 3", data), "", "100 101", "", ""},
			{dtype + " transposed", npyFile(dtype, "False", "3, 2", data), "--transpose", "100 101", "", ""},
		})
	}
}

func TestBinaryFiles(t *testing.T) {
	const cube = "\x01\x00\x00\x00\x00\x01\x01\x00"
	checkOutcomes(t, []outcome{
		{"three axes", npyFile("|u1", "False", "2, 2, 2", cube), "", "1000 0110", "", "3 axes"},
		{"three axes in Fortran's order", npyFile("|u1", "True", "2, 2, 2", cube), "", "1001 0100", "", "3 axes"},
		{"signs", npyFile("|i1", "False", "2, 2", "\x01\x01\x01\xff"), "", "00 01", "", "signs"},
		{"integers", npyFile("|u1", "False", "2,", "\x05\x02"), "--as integers", "101 010", "", ""},
		{"strings", npyFile("|S3", "False", "2,", "011101"), "", "011 101", "", ""},
		{"a 2 among bits", npyFile("|u1", "False", "2, 4", "\x01\x00\x01\x01\x00\x02\x01\x00"), "", "", "", `row 2: "2"`},
		{"objects", npyFile("|O", "False", "2,", "pickle"), "", "", "", "objects"},
		{"size past the file", npyFile("<f8", "False", "999999999, 999999999", ""), "", "", "", "cut short"},
		{"version 7.3", "MATLAB 7.3 MAT-file", "", "", "", "-v7"},
		{"gzip of an array", gzipped(t, string(sample(t, "words.npy"))), "", fourWords, "", ""},
		{"gzip twice", gzipped(t, gzipped(t, "01\n10\n")), "", "", "", "twice"},
		{"gzip past the limit", strings.Repeat(gzipped(t, strings.Repeat("0", 1<<20)), 257), "", "", "", "once unpacked"},
	})
}

func TestBinaryFileThatIsCutShortNeverGivesAnotherCode(t *testing.T) {
	for _, s := range samples {
		data := sample(t, s.file)
		for size := 20; size < len(data) && slices.Contains(data, 0) && s.file != "two-v4.mat"; size++ {
			if f, err := Parse(t.Context(), data[:size], Options{As: s.as}); err == nil && wordsOf(f) != s.words {
				t.Fatalf("%d bytes of %s give %s", size, s.file, f.Summary)
			}
		}
	}
}

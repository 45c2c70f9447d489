package presets

import (
	"math/big"
	"strings"
)

// Entry is one line of the catalogue.
type Entry struct {
	Group, Name, About string
	Length             int
	Size               *big.Int
	Distance           int
}

var shelves = []struct{ group, names string }{
	{"The paper's codes", "example1-c1 example1-c2 example4-c1 example4-c2 example5 two-weight-27 golay-dual"},
	{"Symmetric designs", `
		sbibd:7,3,1:c1 sbibd:7,3,1:c2 sbibd:7,3,1:c3 sbibd:7,3,1:c4
		sbibd:11,5,2:c1 sbibd:11,5,2:c2 sbibd:11,5,2:c3 sbibd:11,5,2:c4
		sbibd:13,4,1:c1 sbibd:13,4,1:c2 sbibd:13,4,1:c3 sbibd:13,4,1:c4
		sbibd:16,6,2:c2 sbibd:21,5,1:c1 sbibd:23,11,5:c3 sbibd:31,15,7:c4 sbibd:35,17,8:c1 sbibd:37,9,2:c2
		sbibd:64,28,12:c1 sbibd:91,10,1:c2`},
	{"Two-weight codes", `
		hyperbolic-quadric:4 hyperbolic-quadric:6 elliptic-quadric:8 subspace-complement:4,2 subspace-complement:5,3
		spread:3,3 spread:4,4`},
	{"Three-weight codes", "bch-dual:5 bch-dual:7 kasami:4 kasami:6 parabolic-quadric:5"},
	{"Classical linear codes", `
		repetition:5 even-weight:8 hamming:3 hamming:4 hamming:5 hamming:7 simplex:4 golay golay24
		rm:1,4 rm:1,5 rm:2,5 rm:2,6 bch:15,7 bch:31,16 bch:31,21 bch:63,45`},
	{"Nonlinear codes", "mhd4 constant-weight:8,4 constant-weight:14,4 nordstrom-robinson vt:8 vt:12 vt:16 berger:4 berger:8"},
	{"Parameters alone", "formula:two-weight:276,11,128,144 formula:sbibd:157,13,1:c2"},
}

// Catalogue lists a choice of codes in groups, the paper's first. It builds none of them.
func Catalogue() []Entry {
	var entries []Entry
	for _, shelf := range shelves {
		for name := range strings.FieldsSeq(shelf.names) {
			if p, err := planOf(name); err == nil { // a test sees to it that none fails
				entries = append(entries, Entry{shelf.group, name, p.about, p.length, p.size, p.distance})
			}
		}
	}
	return entries
}

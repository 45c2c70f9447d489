package presets

import (
	"runtime"
	"slices"
	"strings"
	"testing"
)

// checkRefusedAtOnce wants one line for an answer, and no more memory than it takes to word it.
func checkRefusedAtOnce(t *testing.T, name string) {
	t.Helper()
	const budget = 1 << 20
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	_, err := Build(name)
	runtime.ReadMemStats(&after)
	if err == nil || strings.Contains(err.Error(), "\n") {
		t.Errorf("%s: got %q, want an error of one line", name, err)
	}
	if taken := after.TotalAlloc - before.TotalAlloc; taken > budget {
		t.Errorf("%s: %d bytes were taken before the refusal", name, taken)
	}
}

func TestEveryParameterOfEveryFamilyRefusesWildValues(t *testing.T) {
	wild := []string{
		"", "-1", "1.5", "x", "100000", "2147483647", "-2147483648", "4294967300", "18446744073709551620", strings.Repeat("9", 400),
	}
	for _, s := range sources() {
		if !s.isFamily() {
			continue
		}
		checkRefusedAtOnce(t, s.name)
		checkRefusedAtOnce(t, s.name+":")
		// What follows a colon is a construction, or residues, which may be any integers.
		list, _, _ := strings.Cut(s.example, ":")
		numbers := strings.Split(list, ",")
		for i := range numbers {
			for _, value := range wild {
				spoilt := slices.Clone(numbers)
				spoilt[i] = value
				checkRefusedAtOnce(t, s.name+":"+strings.Join(spoilt, ",")+s.example[len(list):])
			}
		}
	}
}

func TestEachLimitIsWhereTheDocsPutIt(t *testing.T) {
	for last, past := range map[string]string{
		"hamming:10": "hamming:11", "simplex:10": "simplex:11", "rm:10,10": "rm:1,11", "bch:1023,1013": "bch:2047,2036",
		"bch-dual:10": "bch-dual:11", "kasami:10": "kasami:12", "repetition:1024": "repetition:1025", "even-weight:1024": "even-weight:1025",
		"elliptic-quadric:10": "elliptic-quadric:12", "hyperbolic-quadric:10": "hyperbolic-quadric:12",
		"parabolic-quadric:11": "parabolic-quadric:13", "subspace-complement:11,10": "subspace-complement:11,9",
		"spread:6,16": "spread:6,17", "spread:3,8": "spread:3,9", "vt:26": "vt:27", "berger:22": "berger:23",
		"constant-weight:294,3": "constant-weight:295,3", "constant-weight:1024,1": "constant-weight:1025,1",
		"sbibd:1024,496,240:c2": "sbibd:1024,496,240:c3", "diffset:1025:0:c4": "diffset:1025:0:c1",
		"formula:sbibd:1025,1,0:c4": "formula:sbibd:1026,1,0:c4", "formula:two-weight:1024,11,512,1024": "formula:two-weight:1536,11,768,1024",
	} {
		if _, err := planOf(last); err != nil {
			t.Errorf("%s: %v", last, err)
		}
		checkRefusedAtOnce(t, past)
	}
}

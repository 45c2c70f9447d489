package cli

import (
	"strings"
	"testing"
)

func TestLimitInBothForms(t *testing.T) {
	for line, parts := range map[string][]string{
		"-n 16 -M 140 -p 0.04 -q 0.1":                        {"0.03537", "a lower bound"},
		"-n 7 -M 2^4 -p 0.1 -q 0.1 --format csv":             {"length,size,p,q,limit\n7,16,0.1,0.1,0.1496944\n"},
		"-n 8 -M 2^4-2 --weight 3:5 --format csv":            {",limit,least_weight,most_weight\n8,14,0.1,0.15,", ",3,5\n"},
		"-n 500 --error 1e-3 -p 0.11 -q 0.11":                {"193.278 bits"},
		"-n 7 --error 1e-700 -p 1e-400 -q 2e-400":            {"4.000 bits", " 16\n"},
		"-n 9 --error 0 -p 0 -q 0 --weight 1 --format csv":   {"\n9,0,0,0,3.16992500144,1,1\n"},
		"-n 9 --error 1e-30 -p 0.1 -q 0.2 --format csv":      {"length,error,p,q,log2_size\n9,1e-30,0.1,0.2,"},
		"-n 24 --error 0.0041604 -p 0.001 -q 0.1 --digits 5": {"12.0000 bits", " 4096\n"},
	} {
		wantAll(t, run("limit "+line).text(t), parts...)
	}
	wantAll(t, run("limit -n 63 -M 2^57 -p 1e-400 -q 1e-400 --json").compact(t), `{"length":63,"size":144115188075855872,"p":1e-400,"q":1e-400,"limit":1.953e-797}`)
	wantAll(t, run("limit -n 500 --error 1e-3 -p 0.11 -q 0.11 --json").compact(t), `{"length":500,"error":0.001,"p":0.11,"q":0.11,"log2_size":193.27`)
}

func TestLimitMistakes(t *testing.T) {
	for line, want := range map[string]string{
		"-M 4": "-n", "-n 5": "either", "-n 5 -M 4 --error 0.1": "either", "-n 0 -M 1": "whole number", "-n 5 -M 2^x": "2^45",
		"-n 5 -M 33": "only 32 words", "-n 5 -M 4 --weight 3:2": "rising", "-n 5 -M 2 --weight 6": "from 0 to 5",
		"-n 5 --error 1": "below 1", "-n 5000 -M 4": "up to 4096", "-n 5 -M 4 -p 0.5 -q 0.5": "below 1",
	} {
		if o := run("limit " + line); o.status != 2 || !strings.Contains(o.stderr, want) {
			t.Errorf("%s: status %d, %q; want %q", line, o.status, o.stderr, want)
		}
	}
}

package wide

import (
	"encoding/json"
	"testing"

	"pgregory.net/rapid"
)

func TestMarshallingKeepsEveryBit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x := normal(rapid.Float64Range(low, high).Draw(t, "frac"), rapid.IntRange(-9000, 9000).Draw(t, "exp"))
		sent, back := map[Real]Real{x: x}, map[Real]Real{} // a key goes as text
		data, err := json.Marshal(sent)
		if err == nil {
			err = json.Unmarshal(data, &back)
		}
		if err != nil || back[x] != x {
			t.Fatalf("%#v became %s and then %#v, %v", x, data, back, err)
		}
	})
}

func TestJSONForms(t *testing.T) {
	for text, want := range map[string]string{
		"0": "0", "0.25": "0.25", "1e-400": "1e-400", `"2.5E+400"`: "2.5e+400", "4.9e-324": "4.9e-324", "null": "1",
		"-1": "", `"Inf"`: "", `"0x10"`: "", `""`: "", "{}": "", "1e-999999999999": "",
	} {
		x := One
		err := json.Unmarshal([]byte(text), &x)
		if got, _ := json.Marshal(x); (err != nil) != (want == "") || err == nil && string(got) != want {
			t.Errorf("%s became %s, %v; want %q", text, got, err, want)
		}
	}
}

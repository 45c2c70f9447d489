package canvas

import "testing"

func TestPrintCleansAndClips(t *testing.T) {
	for text, want := range map[string]string{
		"abc": "abc   |", "abcdef": "abcdef|", "abcdefg": "abcde…|", "a\x1b[1m\a": "a�[1m�|", "a\tb\nc": "a b c |",
		"漢字漢": "漢字漢|", "a漢字漢": "a漢字…|", "漢字漢字": "漢字 …|", "δ̂ 1": "δ̂ 1   |", "a\u202eb\u009b": "a�b�  |",
	} {
		c := New(7, 1)
		c.Set(6, 0, '|', Plain)
		c.Sub(0, 0, 6, 1).Print(0, 0, Plain.Of(text))
		if got := c.Render(nil); got != want {
			t.Errorf("%q is drawn as %q, want %q", text, got, want)
		}
	}
}

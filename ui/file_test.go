package ui

import "testing"

func TestAFileIsTransposedAndItsMatricesAreChosen(t *testing.T) {
	inNewFolder(t, map[string]string{"a.txt": "10011\n01010\n00101\n", "two.m": "A = [1 1 0; 0 1 1];\nB = [1 1 1 0; 0 0 0 1];\n"})
	d := drive(t, 100, 30, "a.txt")
	d.expect(d.typed("1"), "n 5  M 3", "T transpose")
	d.expect(d.typed("T"), "n 3  M 5")
	d.expect(d.typed("T5dT"), "not saved", "y transpose")
	d.expect(d.typed("n"), "n 5  M 2")
	d.expect(d.typed("u1otwo.m\n"), "Which matrix of two.m?", "▸ A")
	d.expect(d.typed("↓\n"), "n 4", "m matrix")
	d.expect(d.typed("m"), "n 3")
	d.expect(d.typed("oexample5\nT"), "only a file can be transposed")
}

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// guavaScript prints the milliseconds that InnerDistribution took, then its entries times M. It prints nothing if
// GUAVA is missing.
const guavaScript = `if LoadPackage("guava", false) <> true then QuitGap(0); fi;
code := ElementsCode(SplitString(Chomp(StringFile(%q)), "\n"), GF(2));;
start := Runtime();;
inner := InnerDistribution(code);;
Print(Runtime() - start, "\n");
for entry in inner do Print(entry * Size(code), "\n"); od;
QuitGap(0);
`

func (l *lab) guava() error {
	const skipped = "\nThe comparison with GUAVA is skipped: %s is not installed (Debian has gap-core and gap-guava).\n"
	gap, missing := exec.LookPath("gap")
	if missing != nil {
		fmt.Printf(skipped, "gap")
		return nil //nolint:nilerr // the peer is optional
	}
	words, err := l.wordsWithoutZero("golay-dual")
	if err != nil {
		return err
	}
	script := l.file("inner.g")
	if err := os.WriteFile(script, fmt.Appendf(nil, guavaScript, filepath.ToSlash(words)), 0o600); err != nil {
		return err
	}
	peer, err := l.measure("", gap, "-q", "-b", "--quitonbreak", script)
	if err != nil {
		return err
	}
	printed := strings.Fields(string(peer.output))
	if len(printed) == 0 {
		fmt.Printf(skipped, "GUAVA")
		return nil
	}
	call, err := time.ParseDuration(printed[0] + "ms")
	if err != nil {
		return fmt.Errorf("gap printed %q", peer.output)
	}
	own, err := l.measure("", l.program("bacx"), showArgs(words)...)
	if err != nil {
		return err
	}
	s, err := readShown(own.output)
	if err != nil {
		return err
	}
	if !slices.Equal(printed[1:], s.distances()) {
		return fmt.Errorf("GUAVA counts %v pairs by distance, and bacx %v", printed[1:], s.distances())
	}
	heading(fmt.Sprintf("GUAVA, on the %d words of `golay-dual` without zero", s.Size), "program", "time", "peak memory", "against bacx")
	row("`bacx show`, from the file", seconds(own.time), megabytes(own.peak), "")
	row("`InnerDistribution` alone (processor time, last run)", seconds(call), "", factor(ratio(call, own.time)))
	row("GAP, with starting and reading", seconds(peer.time), megabytes(peer.peak), factor(ratio(peer.time, own.time)))
	fmt.Println("\nGUAVA's distribution equals the antidiagonal sums of bacx's, divided by M.")
	return nil
}

package ui

import (
	"math/big"
	"os"
	"strings"
	"testing"

	"bacx/compute"
	"bacx/model"
)

func designing(t *testing.T, name string) *driver {
	options := startOptions(t, model.Source{}, name)
	options.View = "design"
	options.Channel, _ = compute.NewChannel(big.NewRat(4, 100), big.NewRat(1, 10))
	return driveWith(t, 100, 30, options)
}

// shows sends keys, and waits for a text without waiting for the work to end.
func (d *driver) shows(keys, text string) {
	for _, r := range keys {
		d.send(keyFor(r))
	}
	d.until(func() bool { return d.answered() && strings.Contains(d.screen.Render(nil), text) })
}

func TestASearchBeatsTheRepetitionCodeAndOpensBesideIt(t *testing.T) {
	t.Chdir(t.TempDir())
	d := designing(t, "repetition:7")
	d.expect(d.typed(""), "[n 7]", "M 2", "2 words of length 7")
	d.expect(d.typed("s"), "Result", "6.096e-4", "optimal", "repetition:7")
	d.expect(d.typed("q"), "design-7-2 is not saved")
	d.expect(d.typed("n→\n"), "compare]", "design-7-2", "repetition:7", "q 0.1 ")
	d.typed("qwbest.csv\n")
	if saved, err := os.ReadFile("best.csv"); err != nil || strings.Count(string(saved), "\n") != 3 || !d.hasQuit {
		t.Errorf("saved %q, %v; quit %v", saved, err, d.hasQuit)
	}
}

func TestTheSettingsFollowTheCodeAndEditsKeepTheirNumbers(t *testing.T) {
	d := designing(t, "repetition:7")
	d.expect(d.typed("s"), "optimal")
	d.expect(d.typed("ohamming:3\n"), "[n 7]", "M 16")
	d.expect(d.typed("\n9"), "design-7-2", "M 2 ")
	if frame := d.typed(""); strings.Contains(frame, "M 16") || d.context.Subject.Edition >= 0 {
		t.Errorf("edition %d, with\n%s", d.context.Subject.Edition, frame)
	}
}

func TestASearchGoesOnInOtherViewsUntilEsc(t *testing.T) {
	d := designing(t, "sbibd:11,5,2:c3")
	d.shows("lllllll 10h\ns", "% less")
	d.shows("1→", "q 0.11")
	if d.context.Progress.Done {
		t.Fatal("the search ended with the view")
	}
	d.expect(d.typed("\x1b"), "the search has ended")
	d.context.Show("design")
	d.expect(d.typed("+"), "Result", "% less", "at p 0.04, q 0.1 ")
	d.expect(d.typed("s"), "is not saved", "search again")
}

func TestTheFormSetsRulesAndRefusesTheImpossible(t *testing.T) {
	d := designing(t, "hamming:3")
	d.expect(d.typed("lll zero\n"), "use a whole number")
	d.expect(d.typed("\x154\ns"), "[distance 4]", "16 words")
	if d.context.Progress.Work != nil || strings.Contains(d.typed(""), "Result") {
		t.Error("16 words of length 7 at distance 4 were searched for")
	}
	d.expect(d.typed("hh most\nl 3\ns"), "words   7", "optimal")
}

func TestACodePastTheLimitsIsNotInvitedToASearch(t *testing.T) {
	d := designing(t, "simplex:7")
	if d.expect(d.typed(""), "limit of 64"); strings.Contains(d.typed(""), "s searches") {
		t.Error("a search is offered")
	}
}

package brouwer

import (
	"strings"
	"testing"

	"bacx/model/codefile/internal/scan"
)

func TestOrbitsStopAtTheStepLimit(t *testing.T) {
	b := &brouwer{steps: maxSteps - lookupSteps}
	if err := b.readExec(1, "cycle"); err != nil {
		t.Fatal(err)
	}
	if err := b.readWords(scan.Input{Ctx: t.Context()}, 2, "1100"); err == nil || !strings.Contains(err.Error(), "2^30 steps") {
		t.Errorf("error = %v", err)
	}
}

package work

import (
	"context"
	"strings"
	"testing"
)

func TestPanicInATaskBecomesAnError(t *testing.T) {
	err := Each(context.Background(), 10, func(_, task int) {
		if task == 7 {
			panic("seven")
		}
	})
	if err == nil || !strings.Contains(err.Error(), "seven") {
		t.Fatalf("error = %v", err)
	}
}

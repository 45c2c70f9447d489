package model

import (
	"context"
	"testing"
)

// If a pass saw a job end halfway, it would call its snapshot done while an earlier part still lacked the result.
func TestAJobThatEndsDuringAPassStaysPendingUntilTheNext(t *testing.T) {
	js, finished := newJobs(t)
	release := make(chan struct{})
	ask := func() Result[int] {
		return need(js, jobKey{kind: perCode}, func(context.Context, func(int)) (int, error) {
			<-release
			return 7, nil
		})
	}
	first := ask()
	close(release)
	<-finished
	if again := ask(); first.State != Pending || again != first || !js.activity().busy {
		t.Errorf("one pass saw %v, then %v, and busy is %v", first, again, js.activity().busy)
	}
	js.pass++
	if next := ask(); next != known(7) || js.activity().busy {
		t.Errorf("the next pass saw %v, and busy is %v", next, js.activity().busy)
	}
}

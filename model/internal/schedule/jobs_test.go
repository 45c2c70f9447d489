package schedule

import (
	"context"
	"errors"
	"testing"
)

type job = Job[int, int]

func testJobs(t *testing.T) (*Jobs[int], chan struct{}) {
	finished := make(chan struct{}, 100)
	return newJobs[int](t.Context(), func() { finished <- struct{}{} }), finished
}

var endless = job{Label: "endless", Run: func(ctx context.Context, _ func(int)) (int, error) {
	<-ctx.Done()
	return 0, ctx.Err()
}}

func TestUnnamedWorkIsCancelledAndFinishedWorkIsKept(t *testing.T) {
	js, finished := testJobs(t)
	runs := 0
	quick := job{Label: "quick", Run: func(context.Context, func(int)) (int, error) { runs++; return 7, nil }}
	Need(js, quick)
	<-finished
	js.pass++
	Need(js, quick)
	Need(js, endless)
	js.pass++
	js.discardUnnamed()
	<-finished
	if got := Need(js, quick); got != (Outcome[int]{Value: 7, Ended: true}) || runs != 1 || len(js.all) != 1 {
		t.Errorf("got %v after %d runs, with %d jobs", got, runs, len(js.all))
	}
}

func TestManyJobsOfOneLabelDoNotPushOutAnother(t *testing.T) {
	js, finished := testJobs(t)
	finish := func(label string, key int) job {
		j := job{Label: label, Key: key, Run: func(context.Context, func(int)) (int, error) { return key, nil }}
		Need(js, j)
		<-finished
		js.pass++
		Need(js, j)
		js.pass++
		js.discardUnnamed()
		return j
	}
	table, oldest := finish("table", 0), finish("value", 0)
	for key := 1; key <= spare; key++ {
		finish("value", key)
	}
	if !Started(js, table) || Started(js, oldest) || len(js.all) != spare+1 {
		t.Errorf("%d jobs are left", len(js.all))
	}
}

func TestStoppedWorkStaysStoppedUntilResumed(t *testing.T) {
	js, finished := testJobs(t)
	Need(js, endless)
	js.stop()
	<-finished
	js.pass++
	if got := Need(js, endless); !errors.Is(got.Err, ErrStopped) || js.activity().busy {
		t.Errorf("after stop: %v", got)
	}
	js.resume()
	if got := Need(js, endless); got.Ended || !js.activity().busy {
		t.Errorf("after resume: %v", got)
	}
}

func TestAJobThatOutlivesRunsOnAndKeepsItsBestWhenStopped(t *testing.T) {
	js, finished := testJobs(t)
	search := job{Label: "search", Outlives: true, Run: func(ctx context.Context, _ func(int)) (int, error) {
		<-ctx.Done()
		return 7, nil
	}}
	Need(js, search)
	js.pass++
	js.discardUnnamed()
	if now := js.activity(); !now.busy || now.awaited || !Started(js, search) {
		t.Fatalf("unnamed, the activity is %+v", now)
	}
	js.stop()
	<-finished
	js.resume()
	js.pass++
	js.discardUnnamed()
	if got := Need(js, search); got != (Outcome[int]{Value: 7, Ended: true}) {
		t.Errorf("got %v", got)
	}
}

func TestAPanicInAJobIsItsError(t *testing.T) {
	js, finished := testJobs(t)
	broken := job{Run: func(context.Context, func(int)) (int, error) { panic("no way") }}
	Need(js, broken)
	<-finished
	js.pass++
	if got := Need(js, broken); got.Err == nil || got.Err.Error() != "internal error: no way" {
		t.Errorf("got %v", got)
	}
}

// If a pass saw a job end halfway, it would call its answer done while an earlier part still lacked the result.
func TestAJobThatEndsDuringAPassStaysPendingUntilTheNext(t *testing.T) {
	js, finished := testJobs(t)
	release := make(chan struct{})
	held := job{Run: func(context.Context, func(int)) (int, error) {
		<-release
		return 7, nil
	}}
	first := Need(js, held)
	close(release)
	<-finished
	if again := Need(js, held); first.Ended || again != first || !js.activity().busy {
		t.Errorf("one pass saw %v, then %v, and busy is %v", first, again, js.activity().busy)
	}
	js.pass++
	if next := Need(js, held); next.Value != 7 || !next.Ended || js.activity().busy {
		t.Errorf("the next pass saw %v, and busy is %v", next, js.activity().busy)
	}
}

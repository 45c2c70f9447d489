package model

import (
	"context"
	"strings"
	"testing"
	"time"

	"bacx/compute"
)

func TestSweepsThatDifferOnlyInTheMiddleHaveTheirOwnValues(t *testing.T) {
	e, s := Start(t.Context()), mustOpen(t, Source{Name: "repetition:3"})
	for middle, want := range map[string]string{"0.3": "0.0135", "0.4": "0.032"} { // q³/2
		sweep := []*compute.Channel{channel("0", "0.1"), channel("0", "0.2"), channel("0", middle), channel("0", "0.5")}
		got, err := e.Also(background, Request{Subject: s, Sweep: sweep, Values: Exact.Only()})
		if err != nil || got.Sweep[2].Values[Exact].Value.Text(4) != want {
			t.Errorf("at q %s: %v, %v", middle, got.Sweep[2].Values[Exact], err)
		}
	}
}

func TestSubjectsWrittenAsLiteralsAreToldApart(t *testing.T) {
	literal := func(name string) *Subject { return &Subject{Code: mustOpen(t, Source{Name: name}).Code} }
	e, ch := Start(t.Context()), channel("0.01", "0.05")
	for _, c := range []struct {
		first, second string
		crossings     int
	}{{"sbibd:16,6,2:c2", "rm:1,4", 1}, {"repetition:3", "repetition:9", 0}} {
		rivals := []*Subject{literal(c.first), literal(c.second)}
		got, err := e.Also(background, Request{Subject: rivals[0], Channel: ch, Values: Everything, Rivals: rivals,
			Axis: AxisThrough(ch, false, DefaultStep, 20), Curves: Everything, Crossings: true})
		if err != nil || len(got.Crossings.Value) != c.crossings {
			t.Errorf("%v: %v, %v", c, got.Crossings, err)
		}
	}
	if twin, err := literal("hamming:3").ToggleZero(); err != nil || twin.Size().Int64() != 15 {
		t.Errorf("without the zero word: %v, %v", twin, err)
	}
}

func TestAMalformedRequestIsAnErrorThatNamesTheField(t *testing.T) {
	s, ch := mustOpen(t, Source{Name: "golay"}), channel("0.1", "0.15")
	for _, c := range []struct {
		field string
		Request
	}{
		{"Subject", Request{}},
		{"Subject", Request{Subject: &Subject{}, Table: true}},
		{"rival", Request{Subject: s, Channel: ch, Rivals: []*Subject{nil}}},
		{"Channel", Request{Subject: s, Cells: true}},
		{"Channel", Request{Subject: s, Rivals: []*Subject{s}}},
		{"Sweep", Request{Subject: s, Sweep: []*compute.Channel{nil}}},
		{"Axis", Request{Subject: s, Channel: ch, Curves: Everything}},
		{"Plane", Request{Subject: s, Layers: Everything}},
	} {
		if _, err := Resolve(background, c.Request, nil); err == nil || !strings.Contains(err.Error(), c.field) {
			t.Errorf("without a %s: %v", c.field, err)
		}
	}
	if got := resolve(t, Request{Subject: s, Words: true, Sweep: []*compute.Channel{}}); !got.Words.Known() || got.Shares.Reason != Inapplicable {
		t.Errorf("words without a channel: %v, %v", got.Words, got.Shares)
	}
}

func TestSlowWorkNeedsNoProgressFunction(t *testing.T) {
	passes, release := 0, make(chan struct{})
	got, err := Await(background, func(p *Pass) Result[int] {
		if passes++; passes == 3 { // the second pass, at the end of the grace, was answered as pending
			close(release)
		}
		return Need(p, Query[int]{Run: func(context.Context, func(int)) (int, error) { <-release; return 7, nil }})
	}, nil)
	if err != nil || got != known(7) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestAQuestionThatPanicsIsAnError(t *testing.T) {
	broken := func(*Pass) int { panic("no way") }
	if _, err := Await(background, broken, nil); err == nil || !strings.Contains(err.Error(), "no way") {
		t.Errorf("Await gave %v", err)
	}
	if _, err := Also(background, NewSession[time.Time](t.Context()), broken); err == nil || !strings.Contains(err.Error(), "no way") {
		t.Errorf("Also gave %v", err)
	}
}

func TestAnEditOutsideTheCodeIsRefused(t *testing.T) {
	s := mustOpen(t, Source{Name: "110,011,101"})
	for _, place := range [][2]int{{0, 3}, {0, 64}, {0, -1}, {3, 0}, {-1, 0}} {
		if _, err := s.Flip(place[0], place[1]); err == nil {
			t.Errorf("word %d, bit %d was flipped", place[0], place[1])
		}
	}
	if _, err := s.Remove(3); err == nil {
		t.Error("word 3 was removed")
	}
	if _, err := NewSubject("mine", s.Code, []string{"one"}); err == nil {
		t.Error("three words took one name")
	}
}

package cli

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

type estimateJSON struct {
	Estimate number `json:"estimate"`
	Low      number `json:"low"`
	High     number `json:"high"`
	Trials   int    `json:"trials"`
	Seed     uint64 `json:"seed"`
	Method   string `json:"method"`
	// LowerBound says that the estimate and its interval are of a lower bound, and not of the error itself.
	LowerBound bool `json:"lower_bound"`
}

func newEstimateJSON(e compute.Estimate, seed uint64) *estimateJSON {
	return &estimateJSON{realNumber(e.Value), realNumber(e.Low), realNumber(e.High), e.Trials, seed, e.Method, e.OfLowerBound}
}

func simulationFlags(command *cobra.Command) *model.Simulation {
	sim := &model.Simulation{Precision: 0.05, Timeout: time.Minute}
	command.Flags().Uint64Var(&sim.Seed, "seed", model.DefaultSeed, "the same seed gives the same result on any number of cores")
	command.Flags().Func("precision", "stop when the interval is within this relative `margin` (default 0.05)", func(text string) error {
		width, err := model.ParseProbability(text)
		if err != nil || width.Sign() == 0 {
			return errors.New("use a number between 0 and 1, such as 0.05 or 1%")
		}
		sim.Precision, _ = width.Float64()
		return nil
	})
	durationFlag(command, &sim.Timeout, "timeout", "stop after this `time`, such as 30s or 5m, at any precision (default 1m)")
	return sim
}

// durationFlag adds a flag that takes a time above 0. A bare number is seconds.
func durationFlag(command *cobra.Command, duration *time.Duration, name, about string) {
	command.Flags().Func(name, about, func(text string) (err error) {
		if _, bare := strconv.ParseFloat(text, 64); bare == nil {
			text += "s"
		}
		if *duration, err = time.ParseDuration(text); err != nil || *duration <= 0 {
			return errors.New("use a time such as 30s or 5m")
		}
		return nil
	})
}

func (s *session) simulateCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "simulate CODE",
		Short: "Estimate the exact error probability, with a 95% interval",
		Long: `Estimate the exact error probability, with a 95% interval that lies within the floor and the shell bound.
For a linear code too large for its pair table, only a lower bound can be estimated, and it is marked as that.`,
		Example: `  bacx simulate sbibd:63,31,15:c2 -p 0.001 -q 0.01
  bacx simulate rm:2,6 -p 0.01 -q 0.05 --precision 1% --seed 7 --json
  bacx simulate bch:63,45 -p 1e-6 -q 1e-4`,
		Args: codes(1, 1),
	}
	channel, sim, form, src := addChannelFlags(command, ""), simulationFlags(command), formatFlag(command, asCSV), codeFlags(command)
	s.lightTimeFlag(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		sim.Listing = s.lightTime
		ch, err := channel.channel(args[0])
		if err != nil {
			return err
		}
		subject, err := s.open(src, args[0])
		if err != nil {
			return err
		}
		rivals, err := await(s, func(p *model.Pass) knownRivals { return knownRivals{p.Table(subject), p.Light(subject)} })
		if err != nil {
			return err
		}
		e, err := s.simulate(*sim, subject, rivals, ch)
		if err != nil {
			return fmt.Errorf("%s: %w", args[0], err)
		}
		if e.OfLowerBound {
			s.note("note: the pair table is out of reach, so this estimates a lower bound; the error itself may be higher")
			if light := rivals.light.Value; light.Listed < light.Greatest {
				s.note("note: not even the lightest codewords are all listed, so it may be far higher; --time allows more")
			}
		}
		switch out := newEstimateJSON(e, sim.Seed); *form {
		case asJSON:
			return jsonEncoder(s.out).Encode(out)
		case asCSV:
			return writeCSV(s.out, [][]string{{"estimate", "low", "high", "trials", "seed"},
				{string(out.Estimate), string(out.Low), string(out.High), strconv.Itoa(e.Trials), strconv.FormatUint(sim.Seed, 10)}})
		}
		s.print(rivals.headline(subject), describe.Channel(ch), "")
		s.printEstimate(e, sim.Seed)
		return nil
	}
	return command
}

// knownRivals is what a simulation starts from: the pair table, or else the light words.
type knownRivals struct {
	table model.Result[*compute.PairTable]
	light model.Result[*compute.Light]
}

func (r knownRivals) headline(subject *model.Subject) string {
	if r.light.Known() {
		return codeLine(subject, r.table) + ", d " + describe.Distance(r.light.Value)
	}
	return codeLine(subject, r.table)
}

func (s *session) printEstimate(e compute.Estimate, seed uint64) {
	of := "exact"
	if e.OfLowerBound {
		of = "a lower bound"
	}
	value, margin := describe.Estimate(e)
	s.print(canvas.Align([][]string{
		{"estimate of " + of, value + " " + margin},
		{"95% interval", describe.Interval(e, describe.Digits)},
		{"method", e.Method},
		{"trials", fmt.Sprintf("%d, with seed %d", e.Trials, seed)},
	}, 0, 1)...)
}

func (s *session) simulate(sim model.Simulation, subject *model.Subject, rivals knownRivals, ch *compute.Channel) (e compute.Estimate, err error) {
	show, done := s.progress()
	start, precise := time.Now(), false
	var margin atomic.Pointer[float64]
	// A clock drives the line, because no estimate comes while light words are being listed.
	stop := every(time.Second/4, func() {
		spent := time.Since(start)
		part := spent.Seconds() / sim.Timeout.Seconds()
		if now := margin.Load(); now != nil { // the interval narrows with the square root of the trials
			ratio := sim.Precision / *now
			part = max(part, ratio*ratio)
		}
		part = min(part, 1)
		show([]model.Work{{Label: "simulating", Done: part, Left: time.Duration(float64(spent) * (1 - part) / part)}})
	})
	share := func(e compute.Estimate) { margin.Store(new(e.Margin())) }
	switch {
	case rivals.table.Known():
		e, precise, err = sim.Run(s.ctx, subject, rivals.table.Value, ch, share)
	case rivals.light.Known():
		e, precise, err = sim.RunLight(s.ctx, rivals.light.Value, ch, share)
	default:
		err = errors.New(cmp.Or(rivals.light.Note, rivals.table.Note))
	}
	stop()
	done()
	switch {
	case err != nil || precise:
	case time.Since(start) >= sim.Timeout:
		s.note("note: the time ran out before the precision was reached; --timeout allows more")
	default:
		s.note("note: the codewords that were not listed keep the interval wider than the precision; --time may list more")
	}
	return e, err
}

// every calls do at an interval until stop is called, which waits for a call that is under way.
func every(interval time.Duration, do func()) (stop func()) {
	ticker, stopped := time.NewTicker(interval), make(chan struct{})
	go func() {
		for {
			select {
			case <-ticker.C:
				do()
			case <-stopped:
				return
			}
		}
	}()
	return func() { stopped <- struct{}{} }
}

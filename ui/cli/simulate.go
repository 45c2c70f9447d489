package cli

import (
	"errors"
	"fmt"
	"math"
	"strconv"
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
}

func newEstimateJSON(e compute.Estimate, seed uint64) *estimateJSON {
	return &estimateJSON{realNumber(e.Value), realNumber(e.Low), realNumber(e.High), e.Trials, seed, e.Method}
}

func simulationFlags(command *cobra.Command) *model.Simulation {
	sim := &model.Simulation{Precision: 0.05, Timeout: time.Minute}
	command.Flags().Uint64Var(&sim.Seed, "seed", model.DefaultSeed, "the same seed gives the same result on any number of cores")
	command.Flags().Func("precision", "stop at this relative half-`width` of the interval (default 0.05)", func(text string) error {
		width, err := model.ParseProbability(text)
		if err != nil || width.Sign() == 0 {
			return errors.New("use a number between 0 and 1, such as 0.05 or 1%")
		}
		sim.Precision, _ = width.Float64()
		return nil
	})
	command.Flags().Func("timeout", "stop after this `time`, such as 30s or 5m, at any precision (default 1m)", func(text string) (err error) {
		if _, bare := strconv.ParseFloat(text, 64); bare == nil {
			text += "s"
		}
		if sim.Timeout, err = time.ParseDuration(text); err != nil || sim.Timeout <= 0 {
			return errors.New("use a time such as 30s or 5m")
		}
		return nil
	})
	return sim
}

func (s *session) simulateCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "simulate CODE",
		Short: "Estimate the exact error probability, with a 95% interval",
		Example: `  bacx simulate sbibd:63,31,15:c2 -p 0.001 -q 0.01
  bacx simulate rm:2,6 -p 0.01 -q 0.05 --precision 1% --seed 7 --json`,
		Args: codes(1, 1),
	}
	channel, sim, form, src := addChannelFlags(command, ""), simulationFlags(command), formatFlag(command, asCSV), codeFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		ch, err := channel.channel(args[0])
		if err != nil {
			return err
		}
		subject, err := s.open(src, args[0])
		if err != nil {
			return err
		}
		snapshot, err := s.resolveTable(model.Request{Subject: subject})
		if err != nil {
			return err
		}
		e, err := s.simulate(*sim, snapshot, ch)
		switch out := newEstimateJSON(e, sim.Seed); {
		case err != nil:
			return fmt.Errorf("%s: %w", args[0], err)
		case *form == asJSON:
			return jsonEncoder(s.out).Encode(out)
		case *form == asCSV:
			return writeCSV(s.out, [][]string{{"estimate", "low", "high", "trials", "seed"},
				{string(out.Estimate), string(out.Low), string(out.High), strconv.Itoa(e.Trials), strconv.FormatUint(sim.Seed, 10)}})
		}
		value, margin := describe.Estimate(e)
		s.print(headline(snapshot), describe.Channel(ch), "")
		s.print(canvas.Align([][]string{
			{"estimate of exact", value + " " + margin},
			{"95% interval", describe.Interval(e, describe.Digits)},
			{"trials", fmt.Sprintf("%d, by %s, with seed %d", e.Trials, e.Method, sim.Seed)},
		}, 0, 1)...)
		return nil
	}
	return command
}

func (s *session) simulate(sim model.Simulation, snapshot *model.Snapshot, ch *compute.Channel) (compute.Estimate, error) {
	show, done := s.progress()
	start := time.Now()
	next := start.Add(time.Second / 4)
	e, precise, err := sim.Run(s.ctx, snapshot.Request.Subject, snapshot.Table.Value, ch, func(e compute.Estimate) {
		if now := time.Now(); now.After(next) {
			spent := now.Sub(start)
			// The interval narrows with the square root of the trials.
			part := min(max(math.Pow(sim.Precision/e.HalfWidth(), 2), spent.Seconds()/sim.Timeout.Seconds()), 1)
			show([]model.Work{{Label: "simulating", Done: part, Left: time.Duration(float64(spent) * (1 - part) / part)}})
			next = now.Add(time.Second / 10)
		}
	})
	if done(); err == nil && !precise {
		s.note("note: the time ran out before the precision was reached; --timeout allows more")
	}
	return e, err
}

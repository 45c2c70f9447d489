package cli

import (
	"errors"
	"math/big"
	"strings"

	"github.com/spf13/cobra"

	"bacx/compute"
	"bacx/model"
)

// channelFlags is -p and -q as typed; an empty one was not given.
type channelFlags struct {
	p, q   string
	spread spread
}

func addChannelFlags(command *cobra.Command, orRange string) *channelFlags {
	f := &channelFlags{}
	set := func(text *string) func(string) error {
		return func(typed string) error {
			if *text = typed; typed == "" {
				return errors.New("it is empty")
			}
			return nil
		}
	}
	command.Flags().FuncP("p", "p", "`P` = Pr(0→1), as 0.05, 5e-2, 5% or 1/20"+orRange+" (default 0.1)", set(&f.p))
	command.Flags().FuncP("q", "q", "`Q` = Pr(1→0)"+orRange+" (default 0.15)", set(&f.q))
	return f
}

const orRange = ", or a range FROM:TO:STEP"

// lists gives the values of p and of q; nil for one that was not given.
func (f *channelFlags) lists(ranges bool) (ps, qs []*big.Rat, err error) {
	parse := func(flag, text string) ([]*big.Rat, error) {
		if text == "" {
			return nil, nil
		}
		if !ranges && strings.Contains(text, ":") {
			return nil, usage(flag + " takes one probability here; bacx sweep takes a range")
		}
		list, err := f.spread.parse(text)
		if err != nil {
			return nil, usage(flag + ": " + err.Error())
		}
		return list, nil
	}
	if ps, err = parse("-p", f.p); err == nil {
		qs, err = parse("-q", f.q)
	}
	if len(ps) > 1 && len(qs) > 1 {
		err = usage("only one of -p and -q can be a range")
	}
	return ps, qs, err
}

func newChannel(p, q *big.Rat) (*compute.Channel, error) {
	ch, err := model.NewChannel(p, q)
	if err != nil {
		return nil, usageError{err}
	}
	return ch, nil
}

// defaults is the p and q for a code: those of its figure, or else those of the paper's examples.
func defaults(name string) (p, q *big.Rat) {
	if ch := model.FigureChannel(name); ch != nil {
		return ch.P(), ch.Q()
	}
	return big.NewRat(1, 10), big.NewRat(15, 100)
}

// channel is the one channel that the flags give for the code of that name.
func (f *channelFlags) channel(name string) (*compute.Channel, error) {
	ps, qs, err := f.lists(false)
	if err != nil {
		return nil, err
	}
	p, q := defaults(name)
	return newChannel(append(ps, p)[0], append(qs, q)[0])
}

// sweep is the channels along the range that the flags give. With none, q runs over the paper's range.
func (f *channelFlags) sweep(name string) (channels []*compute.Channel, alongP bool, err error) {
	ps, qs, err := f.lists(true)
	if err != nil {
		return nil, false, err
	}
	p, q := defaults(name)
	if ps == nil {
		ps = []*big.Rat{p}
	}
	if qs == nil && len(ps) > 1 {
		qs = []*big.Rat{q}
	} else if qs == nil {
		usual := model.FormatProbability(ps[0]) + ":0.49"
		if room := new(big.Rat).Sub(big.NewRat(99, 100), ps[0]); ps[0].Cmp(big.NewRat(1, 2)) >= 0 && room.Sign() > 0 {
			usual = "0:" + model.FormatProbability(room) // q = p is outside the domain
		}
		if qs, err = f.spread.parse(usual); err != nil {
			return nil, false, usageError{err}
		}
	}
	if f.spread != (spread{}) && len(ps)*len(qs) == 1 {
		return nil, false, usage("--points and --log-axis need a range, as in -q 1e-6:0.1")
	}
	for _, p := range ps {
		for _, q := range qs {
			ch, err := newChannel(p, q)
			if err != nil {
				return nil, false, err
			}
			channels = append(channels, ch)
		}
	}
	return channels, len(ps) > 1, nil
}

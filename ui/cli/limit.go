package cli

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"

	"github.com/spf13/cobra"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/codeflags"
	"bacx/ui/internal/describe"
)

func (s *session) limitCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "limit -n N (-M M | --error E)",
		Short: "Bound the error of every code of a length and size from below",
		Long: `With -M, limit gives an error probability that no code of that length and size goes below, with any decoder.
With --error, it gives a size past which no code reaches that error. Both are proved, and neither is the paper's.`,
		Example: `  bacx limit -n 16 -M 140 -p 0.04 -q 0.1 --weight 4
  bacx limit -n 128 -M 2^64 -p 0.001 -q 0.05
  bacx limit -n 500 --error 1e-3 -p 0.11 -q 0.11`,
		Args: cobra.NoArgs, ValidArgsFunction: cobra.NoFileCompletions,
	}
	var space compute.Space
	var goal *big.Rat
	flags := command.Flags()
	flags.SortFlags = false
	flags.FuncP("length", "n", "the `N` bits of a word", func(text string) (err error) {
		if space.Length, err = strconv.Atoi(text); err != nil || space.Length < 1 {
			return errors.New("use a whole number from 1 up")
		}
		return nil
	})
	flags.FuncP("size", "M", "the `M` words of a code, as 140 or 2^45", func(text string) (err error) {
		space.Size, err = codeflags.ParseSize(text)
		return err
	})
	flags.Func("error", "in place of -M, the error probability `E` to reach", func(text string) (err error) {
		goal, err = model.ParseProbability(text)
		return err
	})
	weightFlag(command, &space.Weights)
	channel, digits, form := addChannelFlags(command, ""), digitsFlag(command), formatFlag(command, asCSV)
	command.RunE = func(*cobra.Command, []string) error {
		ch, err := channel.channel("")
		switch {
		case err != nil:
			return err
		case space.Length == 0:
			return usage("give the length with -n")
		case (space.Size == nil) == (goal == nil):
			return usage("give either the size with -M, or the error to reach with --error")
		case goal != nil:
			return s.limitSize(space, goal, ch, *digits, *form)
		}
		return s.limitError(space, ch, *digits, *form)
	}
	return command
}

func (s *session) limitError(space compute.Space, ch *compute.Channel, digits int, form format) error {
	limit, err := solve(s, func(ctx context.Context) (compute.Real, error) { return compute.Limit(ctx, space, ch) })
	if err != nil {
		return err
	}
	if form != asText {
		return s.writeLimit(form, space, ch, member[number]{"size", number(space.Size.String())}, member[number]{"limit", realNumber(limit)})
	}
	rate := compute.RealOfInt(space.Size).Log10() / math.Log10(2) / float64(space.Length)
	s.print(fmt.Sprintf("n %d, M %s%s", space.Length, describe.Count(space.Size, 12), weightRule(space.Weights)), describe.Channel(ch), "")
	s.print(canvas.Align([][]string{
		{"limit (bacx)", limit.Text(digits), "a lower bound: no such code has less error, with any decoder"},
		{"rate", describe.Float(rate, digits), "the capacity is " + describe.Float(ch.Capacity(), digits)},
	}, 0, 1, 2)...)
	return nil
}

func (s *session) limitSize(space compute.Space, goal *big.Rat, ch *compute.Channel, digits int, form format) error {
	bits, err := solve(s, func(ctx context.Context) (float64, error) {
		return compute.SizeLimit(ctx, space.Length, space.Weights, compute.RealOfRat(goal), ch)
	})
	if err != nil {
		return err
	}
	if form != asText {
		return s.writeLimit(form, space, ch, member[number]{"error", probabilityNumber(goal)}, member[number]{"log2_size", floatNumber(bits)})
	}
	s.print(fmt.Sprintf("n %d, error %s%s", space.Length, describe.Probability(goal), weightRule(space.Weights)), describe.Channel(ch), "")
	rows := [][]string{{"log₂ M at most", strconv.FormatFloat(bits, 'f', max(digits-1, 1), 64) + " bits", "no larger code reaches this error, with any decoder"}}
	if bits < 30 { // the margin keeps rounding from taking a word away
		rows = append(rows, []string{"M at most", fmt.Sprint(int(math.Exp2(bits) * (1 + 1e-12)))})
	}
	rows = append(rows, []string{"rate at most", describe.Float(bits/float64(space.Length), digits), "the capacity is " + describe.Float(ch.Capacity(), digits)})
	s.print(canvas.Align(rows, 0, 1, 2)...)
	return nil
}

// solve runs one of the limit's computations with a line of progress. All that they can fail on is their arguments.
func solve[T any](s *session, run func(context.Context) (T, error)) (T, error) {
	query := model.Query[T]{Label: "finding the limit", Run: func(ctx context.Context, _ func(T)) (T, error) { return run(ctx) }}
	result, err := await(s, func(p *model.Pass) model.Result[T] { return model.Need(p, query) })
	if err == nil && !result.Known() {
		err = usage(result.Note)
	}
	return result.Value, err
}

// writeLimit writes what was given and what was found as JSON or CSV.
func (s *session) writeLimit(form format, space compute.Space, ch *compute.Channel, given, found member[number]) error {
	members := object[number]{{"length", number(strconv.Itoa(space.Length))}, given, {"p", probabilityNumber(ch.P())}, {"q", probabilityNumber(ch.Q())}, found}
	if w := space.Weights; w != nil {
		members = append(members, object[number]{{"least_weight", number(strconv.Itoa(w.Least))}, {"most_weight", number(strconv.Itoa(w.Most))}}...)
	}
	if form == asJSON {
		return jsonEncoder(s.out).Encode(members)
	}
	rows := make([][]string, 2)
	for _, m := range members {
		rows[0], rows[1] = append(rows[0], m.key), append(rows[1], string(m.value))
	}
	return writeCSV(s.out, rows)
}

func weightRule(w *compute.WeightRange) string {
	switch {
	case w == nil:
		return ""
	case w.Least == w.Most:
		return fmt.Sprint(", weight ", w.Least)
	}
	return fmt.Sprintf(", weights %d to %d", w.Least, w.Most)
}

// weightFlag adds --weight, which leaves *weights nil unless it is given.
func weightFlag(command *cobra.Command, weights **compute.WeightRange) {
	command.Flags().Func("weight", "every word has `W` ones, or LO:HI", func(text string) (err error) {
		*weights, err = codeflags.ParseWeights(text)
		return err
	})
}

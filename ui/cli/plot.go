package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/scene"
)

// plotViews are the values of --view. The explorer's name for the heatmap is taken too.
func plotViews() []string { return append(figure.Kinds(), "bidistance") }

type plotFlags struct {
	spec    figure.Spec
	path    string
	channel *channelFlags
	chosen  *selection
	rankBy  func() model.Set
	logAxis bool
}

func (s *session) plotCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "plot CODE... -o FILE",
		Short: "Draw curves, the heatmap or the map as SVG, PNG or PDF",
		Long:  "Draw a figure; the file's ending chooses the format. Several codes are drawn as curves on shared axes.",
		Example: `  bacx plot figure3 -o figure3.pdf
  bacx plot golay-dual --drop-zero -p 0.001 -q 0.001:0.1 --log-axis -o curves.svg
  bacx plot golay-dual --view heatmap -o ahb.png
  bacx plot example5 --view map -o map.svg`,
		Args: codes(1, model.MaxRivals),
	}
	f, flags := &plotFlags{}, command.Flags()
	flags.StringVarP(&f.path, "output", "o", "", "the `FILE` to write: .svg, .png or .pdf")
	choiceFlag(command, &f.spec.Kind, "view", "the `picture`", plotViews())
	f.channel, f.chosen, f.rankBy = addChannelFlags(command, ", or a range FROM:TO"), selectionFlags(command), rankFlag(command)
	choiceFlag(command, &f.spec.Spacing, "scale", "the `scale` of the curves' values", []string{"auto", "linear", "log"})
	flags.BoolVar(&f.logAxis, "log-axis", false, "space p and q logarithmically")
	flags.BoolVar(&f.spec.ByShare, "share", false, "shade the heatmap by share of the AHB bound")
	choiceFlag(command, &f.spec.Colouring, "color-by", "`what` the map shows", scene.Colourings())
	choiceFlag(command, &f.spec.Bound, "bound", "the `key` whose ratio to exact the map shows", keysOf(model.PaperBounds|model.Shell.Only()))
	flags.Func("title", "the `text` above the figure; empty for none", func(text string) error {
		f.spec.Title = &text
		return nil
	})
	flags.Func("size", "`WIDTHxHEIGHT` in centimetres (default 16x10.5)", func(text string) error {
		w, h := &f.spec.Width, &f.spec.Height
		if _, err := fmt.Sscanf(strings.Replace(text, "x", " ", 1)+"\n", "%g %g\n", w, h); err != nil || !(*w >= 8 && *w <= 60 && *h >= 5 && *h <= 60) {
			return errors.New("write it as 16x10.5, from 8x5 to 60x60")
		}
		return nil
	})
	src := codeFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error { return s.plot(f, src, args) }
	return command
}

func (s *session) plot(f *plotFlags, src *model.Source, names []string) error {
	if f.path == "" {
		return usage("name the file to write with -o, as in -o figure.svg")
	}
	format, err := figure.FormatOf(f.path)
	if err != nil {
		return usageError{err}
	}
	if int(f.spec.Kind) == len(figure.Kinds()) {
		f.spec.Kind = figure.Heatmap
	}
	if f.spec.Kind != figure.Curves && len(model.Expand(names...)) > 1 {
		return usage("only curves can show several codes")
	}
	r, err := f.ranges(names[0])
	if err != nil {
		return err
	}
	subjects, err := s.openAll(src, names)
	if err != nil {
		return err
	}
	r.Subject, r.Insist, r.Curves = subjects[0], f.chosen.insist(), f.chosen.or(model.PaperCurves|model.Shell.Only())
	if len(subjects) > 1 {
		r.Rivals, r.RankBy = subjects, f.rankBy()|f.chosen.only
	} else if r.Subject.Figure != nil {
		r.Curves = f.chosen.or(model.PaperCurves)
	}
	snapshot, err := s.resolveTable(f.spec.Refine(r))
	if err != nil {
		return err
	}
	for _, q := range snapshot.Request.Curves.List() {
		if curve := snapshot.Curves[q]; curve.State == model.Unavailable {
			s.note("note: " + q.Key() + " is not drawn: " + why(curve))
		}
	}
	for _, rival := range snapshot.Rivals {
		if rival.Curve.State == model.Unavailable {
			s.note("note: " + rival.Subject.Source.Name + " is not drawn: " + rival.Curve.Note)
		}
	}
	return f.spec.Save(f.path, format, snapshot)
}

// ranges is a request with the channel and the ranges that the flags give.
func (f *plotFlags) ranges(name string) (r model.Request, err error) {
	step := model.DefaultStep
	if f.logAxis {
		step = model.LogStep
	}
	if !strings.Contains(f.channel.p+f.channel.q, ":") {
		if r.Channel, err = f.channel.channel(name); err != nil {
			return r, err
		}
		through := r.Channel
		if onDiagonal, err := compute.NewChannel(through.P(), through.P()); err == nil && f.channel.q == "" && through.P().Sign() > 0 && through.Q().Cmp(through.P()) < 0 {
			through = onDiagonal // a default q must not take the curves out of the paper's range
		}
		r.Axis, r.Plane = model.AxisThrough(through, false, step, 2), model.PlaneThrough(r.Channel, step, 2, 2)
		return r, nil
	}
	if f.spec.Kind != figure.Curves {
		return r, usage("only curves take a range of p or q")
	}
	channels, alongP, err := f.channel.sweep(name)
	if err != nil {
		return r, err
	}
	r.Channel = channels[0]
	if r.Axis, err = model.AxisBetween(channels[0], channels[len(channels)-1], alongP, f.logAxis); err != nil {
		return r, usageError{err}
	}
	return r, nil
}

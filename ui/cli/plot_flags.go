package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/graph"
	"bacx/ui/internal/plotdata"
)

// plotView is a value of plot's --view.
type plotView int

const (
	curvesPlot plotView = iota
	heatmapPlot
	mapPlot
	tradePlot
	bidistancePlot // the explorer's name for the heatmap
)

var plotViews = []string{curvesPlot: "curves", heatmapPlot: "heatmap", mapPlot: "map", tradePlot: "trade", bidistancePlot: "bidistance"}

// viewsOfFlags lists the flags that only some pictures take.
var viewsOfFlags = []struct {
	flag  string
	views []plotView
}{
	{"only", []plotView{curvesPlot}},
	{"by", []plotView{curvesPlot}},
	{"scale", []plotView{curvesPlot, tradePlot}},
	{"exact", []plotView{curvesPlot, mapPlot}},
	{"log-axis", []plotView{curvesPlot, mapPlot}},
	{"legend", []plotView{curvesPlot, mapPlot, tradePlot}},
	{"label", []plotView{curvesPlot, mapPlot, tradePlot}},
	{"time", []plotView{heatmapPlot}},
	{"share", []plotView{heatmapPlot}},
	{"color-by", []plotView{mapPlot}},
	{"bound", []plotView{mapPlot}},
	{"decoder", []plotView{tradePlot}},
	{"rates", []plotView{tradePlot}},
	{"abundance", []plotView{tradePlot}},
	{"seed", []plotView{tradePlot}},
}

type plotFlags struct {
	choice
	given    func(flag string) bool
	src      *model.Source
	channel  *channelFlags
	decoding *decodingFlags
	path     string
	view     plotView
	options  figure.Options
	spacing  graph.Spacing
	logAxis  bool
	byShare  bool
	mapSpec  plotdata.MapSpec
	opened   func(*model.Subject) error // or nil; it reads what a picture needs besides the code
	several  bool                       // codes
}

func addPlotFlags(command *cobra.Command) *plotFlags {
	flags := command.Flags()
	f := &plotFlags{given: flags.Changed, mapSpec: plotdata.MapSpec{Bound: model.AHBMeasure}}
	flags.StringVarP(&f.path, "output", "o", "", "the `FILE` to write: .svg, .png or .pdf")
	choiceFlag(command, &f.view, "view", "the `picture`", plotViews)
	f.channel = addChannelFlags(command, ", or a range FROM:TO")
	f.addOnlyFlag(command)
	f.addExactFlag(command)
	f.addByFlag(command)
	choiceFlag(command, &f.spacing, "scale", "the `scale` of the curves' values", []string{"auto", "linear", "log"})
	flags.BoolVar(&f.logAxis, "log-axis", false, "space p and q logarithmically; curves over two decades are, unless this is =false")
	flags.BoolVar(&f.byShare, "share", false, "shade the heatmap by share of the AHB bound")
	choiceFlag(command, &f.mapSpec.Colouring, "color-by", "`what` the map shows", plotdata.Colourings())
	measureFlag(command, &f.mapSpec.Bound, "bound", "the `key` whose ratio to exact the map shows", model.Measures(model.UpperBound, model.LowerBound))
	flags.Func("title", "the `text` above the figure; empty for none", func(text string) error {
		f.options.Title = &text
		return nil
	})
	flags.StringArrayVar(&f.options.Labels, "label", nil, "the `text` of a legend's entry; give one for each, in order")
	choiceFlag(command, &f.options.Legend, "legend", "the legend's `place`", figure.Corners())
	flags.Func("size", "`WIDTHxHEIGHT` in centimetres (default 16x10.5; a journal's column is 8.8x6)", func(text string) error {
		w, h := &f.options.Width, &f.options.Height
		if _, err := fmt.Sscanf(strings.Replace(text, "x", " ", 1)+"\n", "%g %g\n", w, h); err != nil || !(*w >= 8 && *w <= 60 && *h >= 5 && *h <= 60) {
			return errors.New("write it as 16x10.5, from 8x5 to 60x60")
		}
		return nil
	})
	f.decoding = addDecodingFlags(command, f.channel)
	f.decoding.addSeedFlag(command)
	f.src = codeFlags(command)
	return f
}

// check settles what the flags imply for that many codes, and refuses any that would contradict another or do nothing.
func (f *plotFlags) check(codes int) error {
	if f.path == "" {
		return usage("name the file to write with -o, as in -o figure.svg")
	}
	if err := figure.CheckPath(f.path); err != nil {
		return usageError{err}
	}
	if f.several = codes > 1; f.view == bidistancePlot {
		f.view = heatmapPlot
	}
	for _, rule := range viewsOfFlags {
		if f.given(rule.flag) && !slices.Contains(rule.views, f.view) {
			var names []string
			for _, view := range rule.views {
				names = append(names, plotViews[view])
			}
			return usage(fmt.Sprintf("--%s is for --view %s, not %s", rule.flag, strings.Join(names, " or "), plotViews[f.view]))
		}
	}
	if f.given("bound") && !f.given("color-by") {
		f.mapSpec.Colouring = plotdata.ByRatio
	}
	if why := f.conflict(); why != "" {
		return usage(why)
	}
	if f.several && f.only != nil {
		f.by = f.only[0]
	}
	return nil
}

func (f *plotFlags) conflict() string {
	named := slices.Clone(f.only)
	if f.by != nil {
		named = append(named, f.by)
	}
	switch isTrue := func(m *model.Measure) bool { return m.Kind == model.TrueError }; {
	case f.several && f.view != curvesPlot:
		return "only curves can show several codes"
	case f.hasRange() && f.view != curvesPlot:
		return "only curves take a range of p or q"
	case !f.several && f.by != nil:
		return "--by chooses the curve on which several codes are compared; for one code, use --only " + f.by.Key
	case f.several && len(f.only) > 1:
		return "several codes are drawn with one curve each; choose it with --by"
	case len(slices.Compact(slices.Clone(named))) > 1 && f.several:
		return fmt.Sprintf("--by %s and --only %s ask for different curves; several codes are drawn with one curve each", f.by.Key, f.only[0].Key)
	case f.exact && named != nil && !slices.ContainsFunc(named, isTrue):
		return "--exact does nothing here, since the exact value is not among the curves chosen"
	case f.exact && f.view == mapPlot && f.mapSpec.Colouring == plotdata.ByTightest:
		return "--exact does nothing on a map of the tightest bound; add --color-by error or ratio"
	case f.given("bound") && f.mapSpec.Colouring != plotdata.ByRatio:
		return "--bound is for --color-by ratio, not " + plotdata.Colourings()[f.mapSpec.Colouring]
	case f.given("label") && f.options.Legend == figure.Nowhere:
		return "--label does nothing with --legend none"
	case f.logAxis && f.hasStep():
		return "a range with a STEP is evenly spaced; with --log-axis, give FROM:TO"
	}
	return ""
}

// insist is the measures that the flags name, however slow they are.
func (f *plotFlags) insist() []*model.Measure {
	if f.given("bound") {
		return append(f.choice.insist(), f.mapSpec.Bound)
	}
	return f.choice.insist()
}

// remedy is the flag that computes what was too slow.
func (f *plotFlags) remedy(missing plotdata.Missing) string {
	switch {
	case missing.Names[0] == model.ExactMeasure.Label:
		return "--exact computes it"
	case f.view == mapPlot:
		return "the explorer's map computes it on a coarser grid"
	}
	return "naming it in --only computes it"
}

func (f *plotFlags) hasChannel() bool { return f.channel.p+f.channel.q != "" }
func (f *plotFlags) hasRange() bool   { return strings.Contains(f.channel.p+f.channel.q, ":") }
func (f *plotFlags) hasStep() bool    { return strings.Count(f.channel.p+f.channel.q, ":") > 1 }

func (f *plotFlags) step() model.Step {
	if f.logAxis {
		return model.LogStep
	}
	return model.DefaultStep
}

// axis is the range of the curves, and a channel on it. Unless --log-axis says, it is spaced as the explorer's is.
func (f *plotFlags) axis(name string) (axis model.Axis, ch *compute.Channel, err error) {
	if f.hasRange() {
		return f.rangeAxis(name)
	}
	if ch, err = f.channel.channel(name); err != nil {
		return axis, nil, err
	}
	through := ch
	if onDiagonal, err := compute.NewChannel(ch.P(), ch.P()); err == nil && f.channel.q == "" && ch.P().Sign() > 0 && ch.Q().Cmp(ch.P()) < 0 {
		through = onDiagonal // a default q must not take the curves out of the paper's range
	}
	axis = model.AxisThrough(through, false, f.step(), figure.CurveSamples)
	if f.logAxis && !axis.Log {
		return axis, nil, usage("a logarithmic axis cannot start at 0")
	}
	axis.Log = axis.Log && (f.logAxis || !f.given("log-axis"))
	return axis, ch, nil
}

func (f *plotFlags) rangeAxis(name string) (axis model.Axis, ch *compute.Channel, err error) {
	channels, alongP, err := f.channel.sweep(name)
	if err != nil {
		return axis, nil, err
	}
	if axis, err = model.AxisBetween(channels[0], channels[len(channels)-1], alongP, f.logAxis); err != nil {
		return axis, nil, usageError{err}
	}
	axis.Samples = figure.CurveSamples
	if scale := plotdata.ScaleOf(axis); f.hasStep() {
		axis.Samples = len(channels)
	} else if !f.given("log-axis") {
		axis.Log = axis.From.Sign() > 0 && scale.High-scale.Low >= 2-1e-9
	}
	return axis, channels[0], nil
}

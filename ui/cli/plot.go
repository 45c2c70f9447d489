package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"bacx/model"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/plotdata"
)

func (s *session) plotCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "plot CODE... -o FILE",
		Short: "Draw curves, the heatmap, the map or a trade as SVG, PNG or PDF",
		Long:  "Draw a figure; the file's ending chooses the format. Several codes are drawn as curves on shared axes.",
		Example: `  bacx plot figure3 -o figure3.pdf
  bacx plot golay-dual --drop-zero -p 0.001 -q 0.001:0.1 --size 8.8x6 -o curves.svg
  bacx plot golay golay24 --label "Golay" --label "extended Golay" --legend below -o both.pdf
  bacx plot golay-dual --view heatmap -o ahb.png
  bacx plot example5 --view map --bound floor -o map.svg
  bacx plot mhd4 --view trade --decoder within:1 -p 4% -q 10% -o trade.svg`,
		Args: codes(1, model.MaxRivals),
	}
	f := addPlotFlags(command)
	s.lightTimeFlag(command)
	command.RunE = func(_ *cobra.Command, names []string) error { return s.plot(f, names) }
	return command
}

// plotter makes a figure of codes.
type plotter func(p *model.Pass, subjects []*model.Subject) figure.Figure

func (s *session) plot(f *plotFlags, names []string) error {
	if err := f.check(len(model.Expand(names...))); err != nil {
		return err
	}
	draw, err := [...]func(*plotFlags, string) (plotter, error){
		curvesPlot: s.plotCurves, heatmapPlot: s.plotHeatmap, mapPlot: s.plotMap, tradePlot: s.plotTrade,
	}[f.view](f, names[0])
	if err != nil {
		return err
	}
	subjects, err := s.openAll(f.src, names)
	if err == nil && f.opened != nil {
		err = f.opened(subjects[0])
	}
	if err != nil {
		return err
	}
	drawn, err := await(s, func(p *model.Pass) figure.Figure {
		p.Insist = f.insist()
		return draw(p, subjects)
	})
	if err != nil {
		return err
	}
	for _, missing := range drawn.Missing {
		s.note("note: " + missing.Text(f.remedy(missing)))
	}
	drawn.Options = f.options
	notes, err := drawn.Save(f.path)
	if count, wrong := errors.AsType[figure.LabelCount](err); wrong {
		return usage("--label: " + count.Error())
	}
	s.noteAll(notes)
	return err
}

func (s *session) plotCurves(f *plotFlags, name string) (plotter, error) {
	axis, ch, err := f.axis(name)
	if err != nil {
		return nil, err
	}
	if f.channel.q != "" && !f.hasRange() {
		s.note("note: the curves run along " + describe.Range(axis) + "; -q FROM:TO sets that range")
	}
	return func(p *model.Pass, subjects []*model.Subject) figure.Figure {
		if len(subjects) > 1 {
			return figure.OfComparison(p, model.Comparison{Codes: subjects, Channel: ch, By: f.by, Axis: axis}, f.spacing)
		}
		code, measures := subjects[0], f.only
		if measures == nil {
			measures = plotdata.Usual(p, code, axis, ch, code.Figure != nil)
		}
		return figure.OfCode(code, ch, plotdata.OfCode(p, code, axis, ch, measures), f.spacing)
	}, nil
}

func (s *session) plotHeatmap(f *plotFlags, name string) (plotter, error) {
	ch, err := f.channel.channel(name)
	if err == nil && f.hasChannel() && !f.byShare {
		s.note("note: the counts are the same on every channel; --share shades by what -p and -q give")
	}
	return func(p *model.Pass, subjects []*model.Subject) figure.Figure {
		matrix := plotdata.OfMatrix(p, subjects[0], ch)
		if f.byShare && matrix.Value.Part != "" {
			return figure.Unavailable("a share needs the whole AHB distribution; without --share, the light cells are drawn")
		}
		return figure.OfMatrix(subjects[0], ch, matrix, f.byShare)
	}, err
}

func (s *session) plotMap(f *plotFlags, name string) (plotter, error) {
	ch, err := f.channel.channel(name)
	if err != nil {
		return nil, err
	}
	f.mapSpec.Plane = model.PlaneThrough(ch, f.step(), 2, 2)
	if f.logAxis && !f.mapSpec.Plane.Q.Log {
		return nil, usage("a logarithmic axis cannot reach a p or q of 0")
	}
	if f.hasChannel() {
		s.note("note: the map covers p and " + describe.Range(f.mapSpec.Plane.Q) + "; -p and -q only widen that to take them in")
	}
	return func(p *model.Pass, subjects []*model.Subject) figure.Figure {
		return figure.OfPlane(p, subjects[0], f.mapSpec)
	}, nil
}

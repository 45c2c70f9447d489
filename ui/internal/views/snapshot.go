package views

// This file hands results to the packages that still draw from a [model.Snapshot].

import (
	"slices"

	"bacx/model"
	"bacx/ui/chart"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/scene"
)

// Figure is a picture that is ready to be written.
type Figure struct {
	spec     figure.Spec
	snapshot *model.Snapshot
}

// Save writes the figure in the format that the path's ending names.
func (f Figure) Save(path string) error {
	format, err := figure.FormatOf(path)
	if err != nil {
		return err
	}
	return f.spec.Save(path, format, f.snapshot)
}

func newFigure(p Pass, spec figure.Spec, s *model.Snapshot) Figure {
	s.Request.Subject, s.Request.Channel, s.Table = p.Subject, p.Channel, p.Table(p.Subject)
	return Figure{spec, s}
}

func quantityOf(m *model.Measure) model.Quantity {
	return model.Quantity(max(slices.IndexFunc(model.Everything.List(), func(q model.Quantity) bool { return q.Key() == m.Key }), 0))
}

func label(m *model.Measure) string {
	if m.Own {
		return m.Label + " (bacx)"
	}
	return m.Label
}

func (s sampled) snapshot() *model.Snapshot {
	snapshot := &model.Snapshot{Request: model.Request{Axis: s.axis}}
	for _, m := range s.measures {
		snapshot.Request.Curves |= quantityOf(m).Only()
		snapshot.Curves[quantityOf(m)] = s.series[m]
	}
	return snapshot
}

func (s sampled) figure(c *Context) func(Pass) Figure {
	spec := figure.Spec{Kind: figure.Curves, Spacing: c.display.spacing}
	s.axis.Samples = figure.CurveSamples
	return func(p Pass) Figure {
		return newFigure(p, spec, sampled{s.axis, s.measures, p.Along(p.Subject, s.axis, p.Channel, s.measures...)}.snapshot())
	}
}

func heatmapFigure(byShare bool) func(Pass) Figure {
	return func(p Pass) Figure {
		return newFigure(p, figure.Spec{Kind: figure.Heatmap, ByShare: byShare}, &model.Snapshot{Cells: p.Cells(p.Subject, p.Channel)})
	}
}

func mapSnapshot(p Pass, plane model.Plane, colouring scene.Colouring, bound *model.Measure) *model.Snapshot {
	s := &model.Snapshot{Request: model.Request{Plane: plane}}
	for _, m := range model.Measures(model.UpperBound, model.TrueError) {
		if q := quantityOf(m); colouring.Layers(quantityOf(bound)).Has(q) {
			s.Map[q] = p.Over(p.Subject, plane, m)[m]
		}
	}
	return s
}

func mapFigure(plane model.Plane, colouring scene.Colouring, bound *model.Measure) func(Pass) Figure {
	plane.P.Samples, plane.Q.Samples = figure.MapSamples, figure.MapSamples
	return func(p Pass) Figure {
		return newFigure(p, figure.Spec{Kind: figure.Map, Colouring: colouring, Bound: quantityOf(bound)}, mapSnapshot(p, plane, colouring, bound))
	}
}

func rankingSnapshot(asked model.Comparison, ranking model.Ranking) *model.Snapshot {
	s := &model.Snapshot{Request: model.Request{Axis: asked.Axis, Rivals: asked.Codes}, RankedBy: quantityOf(ranking.DrawnBy)}
	for _, e := range ranking.Standings {
		r := model.Rival{Index: e.Index, Rank: e.Rank, Subject: e.Subject, Table: e.Table, Estimate: e.Estimate, Curve: e.Curve}
		for _, m := range model.Measures(model.UpperBound, model.TrueError) {
			r.Point.Values[quantityOf(m)] = e.Values[m]
		}
		s.Rivals = append(s.Rivals, r)
	}
	return s
}

func rankingFigure(asked model.Comparison, spacing chart.Spacing) func(Pass) Figure {
	asked.Axis.Samples, asked.Crossings = figure.CurveSamples, false
	return func(p Pass) Figure {
		return newFigure(p, figure.Spec{Kind: figure.Curves, Spacing: spacing}, rankingSnapshot(asked, p.Compare(asked)))
	}
}

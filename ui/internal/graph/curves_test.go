package graph

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bacx/ui/internal/canvas"
)

var unitAxis = Scale{Low: math.Inf(-1)}

func window(width, height int, coloured bool) canvas.Canvas {
	c := canvas.New(leastGutter+width+1, height+axisRows)
	c.Coloured = coloured
	return c
}

func text(lines []canvas.Line) (all []string) {
	for _, line := range lines {
		joined := ""
		for _, span := range line {
			joined += span.Text
		}
		all = append(all, joined)
	}
	return all
}

// ramp is the logarithms of n evenly spaced values.
func ramp(from, to float64, n int) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = from + (to-from)*float64(i)/float64(n-1)
	}
	return logs(values...)
}

func TestCurvesThatCoincideAreDrawnOnceAndNamed(t *testing.T) {
	g := Curves{X: unitAxis, Series: []Series{
		{Name: "a", Pen: 0, Values: ramp(0.5, 0.9, 30)},
		{Name: "b", Pen: 1, Values: ramp(0.5, 0.9, 30)},
		{Name: "c", Pen: 3, Values: ramp(0.101, 0.301, 30)},
		{Name: "d", Pen: 4, Values: ramp(0.1, 0.3, 30), Front: true},
	}}
	c := window(30, 11, false)
	d := g.Draw(c)
	if got, want := text(d.Legend()), []string{"━━ a = b", "●● c, d overlap"}; !slices.Equal(got, want) {
		t.Errorf("legend %q, want %q", got, want)
	}
	if frame := c.Render(nil); strings.ContainsAny(frame, "═○") || strings.Count(frame, "●") != 30 || d.Sample(1).Text != "━━" {
		t.Error("\n" + frame)
	}
	c = window(30, 11, true)
	if g.Draw(c); strings.ContainsAny(c.Render(nil), "━●") || !strings.Contains(c.Render(nil), "╭─") {
		t.Error("with colour, every curve is a thin line:\n" + c.Render(nil))
	}
}

func TestZerosGapsAndLargeValuesAreLeftOutOfALogChart(t *testing.T) {
	g := Curves{X: unitAxis, Series: []Series{
		{Name: "a", Pen: 4, Excess: "why", Values: logs(0, 0, 1e-9, 1e-6, math.NaN(), 1e-3, 0.1, 0.5, 0.6, 9e9, 9e9, 9e9)},
		{Name: "b", Pen: 3, Values: slices.Repeat(logs(0), 12)},
	}}
	c := window(12, 10, false)
	notes := g.Draw(c).Notes()
	if frame := c.Render(nil); strings.Count(frame, "●") != 5 || strings.Contains(frame, "○") || strings.Count(frame, string(OffChart)) != 1 {
		t.Error("\n" + frame)
	}
	if want := []string{"a passes 1: why", "b is 0, off the log scale"}; !slices.Equal(notes, want) {
		t.Errorf("notes %q, want %q", notes, want)
	}
}

func TestABoundFarAboveOneTakesNoRoom(t *testing.T) {
	g := Curves{X: unitAxis, Series: []Series{{Name: "far", Values: ramp(3, 9, 20)}, {Name: "near", Pen: 1, Values: ramp(0.2, 0.3, 20)}}}
	c := window(20, 11, false)
	if g.Draw(c); g.Y().High > math.Log10(0.31) || !strings.Contains(c.Render(nil), "↑ far") {
		t.Error("\n" + c.Render(nil))
	}
}

func TestFineDotsShowARiseWithinARow(t *testing.T) {
	levels := func(fine bool) int {
		c := window(40, 11, true)
		Curves{X: unitAxis, Fine: fine, Series: []Series{{Values: ramp(0.31, 0.39, 80)}, {Values: ramp(1, 1, 80)}}}.Draw(c)
		seen := map[[2]int]bool{}
		for y := 1; y < 11; y++ {
			for x := range 40 {
				switch r := Area(c).At(x, y); {
				case r == '─':
					seen[[2]int{y, 0}] = true
				case r>>8 == blankBraille>>8:
					for dot := range 4 {
						if r&(brailleBits[0][dot]|brailleBits[1][dot]) != 0 {
							seen[[2]int{y, dot}] = true
						}
					}
				}
			}
		}
		return len(seen)
	}
	if coarse, fine := levels(false), levels(true); coarse != 2 || fine != 4 {
		t.Errorf("a rise of 0.8 rows has %d levels in lines and %d in dots", coarse, fine)
	}
}

func TestStepsPointsAndLevels(t *testing.T) {
	c := window(11, 5, false)
	d := Curves{X: unitAxis, XName: "t",
		Series: []Series{
			{Name: "best", Pen: 2, Shape: Steps, X: logs(0, 0.5, 1), Values: logs(0.8, 0.4, 0.4)},
			{Name: "start", Pen: 0, Shape: Points, X: logs(0.2), Values: logs(0.6)},
		},
		Levels: []Level{{Name: "L", Value: math.Log10(0.2)}},
		Marks:  []Mark{{Name: "lost", Glyph: '◆', X: math.Log10(2), Value: math.Log10(0.5)}},
	}.Draw(c)
	want := `   0.8┤────╮
   0.6┤  ■ │
   0.4┤    ╰──────
   0.2┤╌╌╌╌╌╌╌ L ╌
     0┤
      └┬────┬────┬
 t →   0   0.5   1`
	if got := c.Render(nil); got != want || !slices.Equal(d.Notes(), []string{"lost is off the chart"}) {
		t.Errorf("notes %q\n%s", d.Notes(), got)
	}
}

func TestTicksAreEvenAndTrue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		high := rapid.Float64Range(-400, 0).Draw(t, "high")
		low := high - math.Pow(10, rapid.Float64Range(-5, 2.5).Draw(t, "span"))
		rows := rapid.IntRange(6, 60).Draw(t, "rows")
		s, ticks := Fit(Auto, []float64{low, high}).onRows(rows)
		top := float64(rows - 1)
		if s.Position(low)*top <= -0.5 || s.Position(high)*top >= top+0.5 {
			t.Fatalf("%+v loses an end", s)
		}
		if used := s.Position(high) - s.Position(low); used < 0.3 {
			t.Fatalf("%+v gives the values %.2f of the rows", s, used)
		}
		var at []float64
		for _, tick := range ticks {
			if math.Abs(s.Position(math.Log10(tick.Mantissa)+float64(tick.Exponent))-tick.Position)*top > 0.01 {
				t.Fatalf("%+v is not at its value on %+v", tick, s)
			}
			if !s.Log || tick.Mantissa == 1 {
				at = append(at, tick.Position*top)
			}
		}
		for i, row := range at {
			if math.Abs(row-math.Round(row)) > 1e-6 || i > 1 && math.Abs(row-2*at[i-1]+at[i-2]) > 1e-6 {
				t.Fatalf("ticks in rows %v", at)
			}
		}
	})
}

func TestLinesKeepTheirOrderTheirDirectionAndWithinARow(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := Curves{X: unitAxis}
		for pen := range 4 {
			from := rapid.Float64Range(0.1, 0.3).Draw(t, "from")
			g.Series = append(g.Series, Series{Pen: Pen(pen), Values: ramp(from, from+rapid.Float64Range(0.3, 0.6).Draw(t, "rise"), 40)})
		}
		lines := g.Draw(window(40, rapid.IntRange(5, 30).Draw(t, "rows"), true)).traces
		for _, line := range lines {
			for _, other := range lines {
				for x := range line.levels {
					if line.heights[x] < other.heights[x] && line.levels[x] > other.levels[x] {
						t.Fatalf("column %d draws %g above %g", x, line.heights[x], other.heights[x])
					}
				}
			}
			if !within(line.levels, line.heights, 1) || !slices.IsSorted(line.levels) {
				t.Fatalf("heights %.2f are drawn in rows %v", line.heights, line.levels)
			}
		}
	})
}

func TestAnyChartFitsAnyWindow(t *testing.T) {
	value := rapid.OneOf(rapid.Float64Range(-2000, 300), rapid.Float64Range(-1, 0), rapid.SampledFrom([]float64{math.NaN(), math.Inf(-1), 0}))
	rapid.Check(t, func(t *rapid.T) {
		g := Curves{X: unitAxis, Fine: rapid.Bool().Draw(t, "fine"), Spacing: Spacing(rapid.IntRange(0, 2).Draw(t, "spacing")), Cursor: &Cursor{1, "here"}}
		for pen := range rapid.IntRange(0, 3).Draw(t, "series") {
			s := Series{Name: "s", Pen: Pen(3 * pen), Shape: Shape(rapid.IntRange(0, 2).Draw(t, "shape")), Values: rapid.SliceOfN(value, 0, 9).Draw(t, "values")}
			if rapid.Bool().Draw(t, "placed") {
				s.X = rapid.SliceOfN(value, len(s.Values), len(s.Values)).Draw(t, "x")
			}
			g.Series = append(g.Series, s)
		}
		c := canvas.New(rapid.IntRange(0, 40).Draw(t, "width"), rapid.IntRange(0, 20).Draw(t, "height"))
		if g.DrawWithLegend(c); strings.Contains(c.Render(nil), "NaN") {
			t.Fatal("\n" + c.Render(nil))
		}
	})
}

func TestASeriesBeyondThePensTakesAFreeOne(t *testing.T) {
	if got, want := SharePens([]int{0, Pens, 1, 3, Pens + 1}), []Pen{0, 2, 1, 3, 4}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

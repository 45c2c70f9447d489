package figure

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"image/color"
	stdpng "image/png"
	"io"
	"math"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"bacx/model"
	"bacx/ui/internal/graph"
	"bacx/ui/internal/plotdata"
)

// recording is a surface that keeps what a test needs to judge a layout.
type recording struct {
	texts  []string
	boxes  []box // of the texts
	sizes  []float64
	frames []box
	curves [][]point
}

func (*recording) fill(box, color.RGBA)            {}
func (*recording) disc(point, float64, color.RGBA) {}
func (*recording) write(io.Writer) error           { return nil }

func (r *recording) line(s stroke, points []point) {
	if len(points) == len(box{}.outline()) && s.colour == black {
		r.frames = append(r.frames, box{points[0].x, points[0].y, points[2].x, points[2].y})
	} else if len(points) > 10 {
		r.curves = append(r.curves, points)
	}
}

func (r *recording) text(l label) {
	text, width := "", 0.0
	for _, run := range l.runs {
		text, width = text+run.text, width+run.width(l.size)
	}
	before, above, below := l.align*width, 0.75*l.size, 0.15*l.size
	b := box{l.at.x - before, l.at.y - above, l.at.x - before + width, l.at.y + below}
	if l.upright {
		b = box{l.at.x - above, l.at.y + before - width, l.at.x + below, l.at.y + before}
	}
	r.texts, r.boxes, r.sizes = append(r.texts, text), append(r.boxes, b), append(r.sizes, l.size)
}

func record(f Figure) *recording {
	r := &recording{}
	f.draw(f.newPage(func(float64, float64) surface { return r }))
	return r
}

func overlap(a, b box) bool {
	return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
}

// fan is rising curves on logarithmic axes of that many decades.
func fan(decades float64, names ...string) Figure {
	g := graph.Curves{X: graph.Scale{Log: true, Low: -1 - decades, High: -1}}
	for i, name := range names {
		s := graph.Series{Name: name, Pen: graph.Pen(i)}
		for k := range 50 {
			s.Values = append(s.Values, -float64(i)/2-3*decades*float64(49-k)/49)
		}
		g.Series = append(g.Series, s)
	}
	return Curves(g, Labels{"a title", "q", "error probability: shell (bacx)"})
}

func ofCode(t *testing.T, name string, draw func(*model.Pass, *model.Subject) Figure) Figure {
	t.Helper()
	s, err := model.Open(t.Context(), model.Source{Name: name}, nil)
	if err != nil {
		t.Fatal(err)
	}
	f, err := model.Await(t.Context(), func(p *model.Pass) Figure { return draw(p, s) }, nil)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestTextStaysApartAndThePlotLarge(t *testing.T) {
	ch, err := model.NewChannel(big.NewRat(1, 100000), big.NewRat(1, 100))
	if err != nil {
		t.Fatal(err)
	}
	matrix := func(byShare bool) func(*model.Pass, *model.Subject) Figure {
		return func(p *model.Pass, s *model.Subject) Figure {
			return OfMatrix(s, ch, plotdata.OfMatrix(p, s, ch), byShare)
		}
	}
	plane := func(colouring plotdata.Colouring) func(*model.Pass, *model.Subject) Figure {
		return func(p *model.Pass, s *model.Subject) Figure {
			return ofMap(s, plotdata.OfPlane(p, s, plotdata.MapSpec{Plane: model.PlaneThrough(ch, model.LogStep, 9, 9), Colouring: colouring, Bound: model.FloorMeasure}))
		}
	}
	long := "codebook_merfish_2024_with_blanks_version_"
	for name, f := range map[string]Figure{
		"9 decades": fan(9, "ahb", "exact"), "900 decades": fan(900, "ahb"), "a sliver": fan(1e-6, "ahb"),
		"three files": fan(3, long+"1.csv", long+"2.csv", long+"3.csv"), "six files": fan(3, slices.Repeat([]string{long + long}, 6)...),
		"counts": ofCode(t, "golay-dual", matrix(false)), "shares": ofCode(t, "golay-dual", matrix(true)), "many cells": ofCode(t, "hamming:6", matrix(false)),
		"regions": ofCode(t, "example5", plane(plotdata.ByTightest)), "ratios": ofCode(t, "example5", plane(plotdata.ByRatio)),
	} {
		for _, size := range []point{{8, 5}, {8.8, 6}, {16, 10.5}, {8, 20}, {40, 5}} {
			for _, f.Legend = range []Corner{Anywhere, Right, Below} {
				f.Width, f.Height = size.x, size.y
				if err := judge(record(f), box{0, 0, size.x * centimetre, size.y * centimetre}, f.Legend); err != nil {
					t.Errorf("%s at %v, legend %s: %v", name, size, Corners()[f.Legend], err)
				}
			}
		}
	}
}

func judge(r *recording, page box, legend Corner) error {
	for i, b := range r.boxes {
		if !page.holds(point{b.left, b.top}) || !page.holds(point{b.right, b.bottom}) || r.sizes[i] < 5.5 {
			return fmt.Errorf("%q leaves the page, or is too small at %.1f points", r.texts[i], r.sizes[i])
		}
		if j := slices.IndexFunc(r.boxes[:i], func(other box) bool { return overlap(b, other) }); j >= 0 {
			return fmt.Errorf("%q overprints %q", r.texts[i], r.texts[j])
		}
		if slices.ContainsFunc(slices.Concat(r.curves...), b.holds) {
			return fmt.Errorf("%q covers a curve", r.texts[i])
		}
	}
	if plot := r.frames[0]; legend != Right && (plot.width() < 0.6*page.width() || plot.height() < 0.4*page.height()) {
		return fmt.Errorf("the plot has only %.0f by %.0f points", plot.width(), plot.height())
	}
	return nil
}

func TestPowersAndScriptsAreTypeset(t *testing.T) {
	if got := powers("1e-5, 2.5e12 and 0.01"); got != "10⁻⁵, 2.5×10¹² and 0.01" {
		t.Error(got)
	}
	want := []run{{"d", italic, 0}, {"01", roman, -0.2}, {" 10", roman, 0}, {"−5", roman, 0.38}, {" $x_1^2$", roman, 0}}
	if got := runsOf("𝑑₀₁ 10⁻⁵ $x_1^2$"); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func saved(t *testing.T, f Figure, ending string) (content []byte, notes string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "f"+ending)
	list, err := f.Save(path)
	if err == nil {
		content, err = os.ReadFile(path)
	}
	if err != nil {
		t.Fatal(err)
	}
	return content, strings.Join(list, "\n")
}

func TestAPNGKeepsItsSizeInADocument(t *testing.T) {
	f := fan(3, "ahb")
	f.Width, f.Height = 8.8, 6
	content, _ := saved(t, f, ".png")
	picture, err := stdpng.Decode(bytes.NewReader(content)) // which checks each chunk's sum
	_, resolution, found := bytes.Cut(content, []byte("pHYs"))
	if err != nil || !found {
		t.Fatal(found, err)
	}
	if width := 100 * float64(picture.Bounds().Dx()) / float64(binary.BigEndian.Uint32(resolution)); math.Abs(width-8.8) > 0.01 {
		t.Errorf("it is %g cm wide", width)
	}
}

func TestACharacterThatTheFontLacksGetsANote(t *testing.T) {
	for _, ending := range []string{".svg", ".png", ".pdf"} {
		if _, notes := saved(t, fan(3, "Код δ ≈ C₁"), ending); notes != "" {
			t.Errorf("%s: %s", ending, notes)
		}
		content, notes := saved(t, fan(3, "漢字 😀 漢"), ending)
		if !strings.Contains(notes, `"漢字😀"`) || ending == ".svg" && !bytes.Contains(content, []byte("漢字 😀")) {
			t.Errorf("%s: %s", ending, notes)
		}
	}
}

func TestLabelsAndCorners(t *testing.T) {
	f := fan(3, "a", "b")
	f.Labels = []string{"", "mine"}
	if texts := record(f).texts; !slices.Contains(texts, "a") || slices.Contains(texts, "b") || !slices.Contains(texts, "mine") {
		t.Error(texts)
	}
	f.Legend = TopRight // where the curves end
	if _, notes := saved(t, f, ".svg"); !strings.Contains(notes, "the legend covers") {
		t.Errorf("notes %q", notes)
	}
	f.Labels = f.Labels[:1]
	if _, err := f.Save(filepath.Join(t.TempDir(), "f.svg")); !errors.As(err, new(LabelCount)) {
		t.Error(err)
	}
}

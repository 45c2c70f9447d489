package ui

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"testing"

	"github.com/muesli/termenv"

	"bacx/model"
	"bacx/ui/internal/canvas"
)

var (
	update      = flag.Bool("update", false, "rewrite the golden frames")
	monkeySteps = flag.Int("steps", 150, "random inputs for each code")
)

// golden compares a frame with the one that is kept under that name.
func golden(t *testing.T, name, got string) {
	t.Helper()
	path := "testdata/" + name + ".txt"
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if got != readFile(t, path) {
		t.Errorf("%s differs from this frame:\n%s", path, got)
	}
}

func TestGoldenFrames(t *testing.T) {
	for _, c := range []struct {
		view     string
		dropZero bool
		names    []string
	}{
		{"overview", true, []string{"golay-dual"}},
		{"bidistance", true, []string{"golay-dual"}},
		{"curves", false, []string{"figure2"}},
		{"structure", true, []string{"two-weight-27"}},
		{"words", false, []string{"vt:8"}},
		{"map", false, []string{"sbibd:11,5,2:c4"}},
		{"design", false, []string{"sbibd:11,5,2:c3"}},
		{"compare", false, []string{"example1", "example4-c1"}},
	} {
		for _, size := range [][2]int{{80, 24}, {160, 48}} {
			options := startOptions(t, model.Source{DropZero: c.dropZero}, c.names...)
			options.View = c.view
			got, err := Screenshot(t.Context(), options, size[0], size[1], false, func([]model.Work) {})
			if err != nil {
				t.Fatal(err)
			}
			golden(t, fmt.Sprintf("%s-%dx%d", c.view, size[0], size[1]), got)
			if live := driveWith(t, size[0], size[1], options).typed("") + "\n"; live != got {
				t.Errorf("the explorer's %s view differs from its screenshot:\n%s", c.view, live)
			}
		}
	}
}

// BenchmarkKeyToFrame times an arrow key until the frame is rendered, at 160x48 and on channels not seen before.
// For the Golay dual that is the frame with its curves and every value but the limit, which no frame waits for. For the
// others it is the first one with the paper's three bounds.
func BenchmarkKeyToFrame(b *testing.B) {
	for _, c := range []struct{ name, axis, key string }{
		{"golay-dual", "q", "→"}, {"golay-dual", "p", "↑"},
		{"rm:2,6", "q", "→"}, {"bch:63,45", "q", "→"}, {"hamming:7", "q", "→"}, {"vt:24", "q", "→"},
	} {
		b.Run(c.name+"/"+c.axis, func(b *testing.B) {
			golay := c.name == "golay-dual"
			d := driveWith(b, 160, 48, startOptions(b, model.Source{DropZero: golay}, c.name))
			d.theme = canvas.NewTheme(termenv.TrueColor, true)
			d.typed("--")
			key, start := keyFor([]rune(c.key)[0]), d.context.Channel
			for presses := 1; b.Loop(); presses++ {
				if presses%400 == 0 { // long enough ago to be forgotten, and still on the same axis
					d.context.Channel = start
				}
				d.send(key)
				d.until(func() bool {
					values := d.context.Values
					pending := func(m *model.Measure) bool { return m != model.LimitMeasure && !values[m].Known() }
					return d.answered() && values.Tightest() != nil && (!golay || !slices.ContainsFunc(model.Measures(), pending))
				})
			}
		})
	}
}

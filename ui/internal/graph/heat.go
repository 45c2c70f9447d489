package graph

import (
	"math"

	"bacx/ui/internal/canvas"
)

var shades = []rune("░▒▓█")

// FitHeat is the scale for shading: logarithmic if the values span two decades, and then no deeper than that many.
func FitHeat(values []float64, depth float64) Scale {
	low, high := Extent(values)
	switch {
	case low > high:
		return Scale{Low: math.Inf(-1)}
	case high-low < 2:
		return Scale{false, math.Inf(-1), high}
	}
	return Scale{true, max(low, high-depth), high}
}

// Shade is the glyph and the style that fill a tile at a position on a scale. Text in that style stands on the tile.
func Shade(position float64, coloured bool) (rune, canvas.Style) {
	level := int(min(max(position, 0)*canvas.HeatLevels, canvas.HeatLevels-1))
	if coloured {
		return ' ', (canvas.Heat + canvas.Style(level)) | canvas.Reverse
	}
	return shades[level*len(shades)/canvas.HeatLevels], canvas.Heat + canvas.Style(level)
}

// Ramp is the legend of a scale: its two ends, as label writes them, around all the shades.
func Ramp(s Scale, label func(log float64) string, coloured bool) canvas.Line {
	line := canvas.Line{canvas.Dim.Of(label(s.Low) + " ")}
	for level := range canvas.HeatLevels {
		glyph, style := Shade((float64(level)+0.5)/canvas.HeatLevels, coloured)
		line = append(line, style.Of(string(glyph)))
	}
	line = append(line, canvas.Dim.Of(" "+label(s.High)))
	if s.Log {
		line = append(line, canvas.Dim.Of(" log"))
	}
	return line
}

// Rounded writes the value whose logarithm is given, to three digits.
func Rounded(log float64) string {
	if math.IsInf(log, -1) {
		return "0"
	}
	exponent := math.Floor(log) - 2
	return Tick{Mantissa: math.Round(math.Pow(10, log-exponent)), Exponent: int(exponent)}.Label()
}

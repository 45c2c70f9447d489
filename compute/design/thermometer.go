package design

import (
	"math"

	"bacx/compute/design/internal/task"
)

// thermometer follows the temperature at which codes set in one field. The zero value knows a typical one.
type thermometer struct {
	factor   float64    // the logarithm of that temperature over the typical one
	readings []*float64 // of the round under way; 0 for one that was not taken
	taken    int
}

const typicalHeat = 0.05

// heat draws a temperature from low to high times that at which codes set.
func (th *thermometer) heat(t *task.Task, low, high float64) float64 {
	return typicalHeat * math.Exp(th.factor) * t.Between(low, high)
}

// nextReading is where a task may leave what it measures.
func (th *thermometer) nextReading() *float64 {
	th.readings = append(th.readings, new(float64))
	return th.readings[len(th.readings)-1]
}

// settle takes in the readings of a round. Later ones, from longer tasks, count more.
func (th *thermometer) settle() {
	for _, reading := range th.readings {
		if *reading > 0 {
			th.taken++
			th.factor += (math.Log(*reading/typicalHeat) - th.factor) / float64(min(th.taken, 3))
		}
	}
	th.readings = nil
}

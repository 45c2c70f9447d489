package design

import (
	"os"
	"strconv"
)

func tune(name string, usual float64) float64 {
	if x, err := strconv.ParseFloat(os.Getenv("T_"+name), 64); err == nil {
		return x
	}
	return usual
}

package decode_test

import (
	"context"
	"fmt"
	"math/big"

	"bacx/compute"
	"bacx/compute/decode"
)

// threeGenes has an abundant word, a rare one beside it, and a word far from both.
func threeGenes() decode.Setting {
	words, _ := compute.ParseMatrix("11110000", "11101000", "00000111")
	code, _ := compute.FromWords(words)
	channel, _ := compute.NewChannel(big.NewRat(4, 100), big.NewRat(1, 10))
	return decode.Setting{
		Code:      code,
		Channels:  []*compute.Channel{channel},
		Abundance: []float64{500, 5, 50},
		Decoder:   decode.Decoder{Rule: decode.Within, Radius: 1},
	}
}

func ExampleSetting_Report() {
	report, _ := threeGenes().Report(context.Background(), decode.Options{})
	fmt.Println("rejected:", report.Rejected.Value.Text(3))
	rare := report.Words[1]
	fmt.Println("false calls of word 1:", rare.FalseCalls.Value.Text(3), "mostly from word", rare.MistakenFrom[0].Word)
	// Output:
	// rejected: 0.175
	// false calls of word 1: 0.316 mostly from word 0
}

func ExampleSetting_Explain() {
	received, _ := compute.ParseMatrix("11100000")
	e, _ := threeGenes().Explain(received.Row(0), 2)
	fmt.Println("calls:", e.Calls, "tied:", e.Tied)
	for _, c := range e.Candidates {
		fmt.Println(c.Word, c.Up, c.Down, c.Posterior.Text(3))
	}
	// Output:
	// calls: [] tied: 2
	// 0 0 1 0.99
	// 1 0 1 0.0099
}

func ExampleSetting_Assign() {
	a, _ := threeGenes().Assign(context.Background(), decode.AssignOptions{})
	before, _ := a.Before.MeanFalseCalls()
	after, _ := a.After.MeanFalseCalls()
	fmt.Println(before.Value.Text(2), "→", after.Value.Text(2), "with the abundant name on word 2:", a.From[2] == 0)
	// Output:
	// 0.11 → 0.015 with the abundant name on word 2: true
}

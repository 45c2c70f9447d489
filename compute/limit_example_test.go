package compute_test

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"math/big"
	"time"

	"bacx/compute"
	"bacx/presets"
)

func ExampleLimit() {
	ch, err := compute.NewChannel(big.NewRat(4, 100), big.NewRat(1, 10))
	if err != nil {
		log.Fatal(err)
	}
	for _, weights := range []*compute.WeightRange{nil, {Least: 4, Most: 4}} {
		limit, err := compute.Limit(context.Background(), compute.Space{Length: 16, Size: big.NewInt(140), Weights: weights}, ch)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(limit.Text(4))
	}
	// Output:
	// 0.03537
	// 0.1478
}

func ExampleSizeLimit() {
	ch, err := compute.NewChannel(big.NewRat(11, 100), big.NewRat(11, 100))
	if err != nil {
		log.Fatal(err)
	}
	bits, err := compute.SizeLimit(context.Background(), 500, nil, compute.RealOf(1e-3), ch)
	fmt.Printf("%.3f %v\n", bits, err)
	// Output: 193.278 <nil>
}

// The floor and the shell bound pin the error of a code with 2^57 words.
func ExamplePairTable_Floor() {
	ctx := context.Background()
	hamming, err := presets.Build("hamming:6")
	if err != nil {
		log.Fatal(err)
	}
	table, err := compute.CountPairs(ctx, hamming.Code)
	if err != nil {
		log.Fatal(err)
	}
	ch, _ := compute.NewChannel(big.NewRat(1, 1000), big.NewRat(1, 100))
	floor, _ := table.Floor(ctx, ch)
	shell, _, _ := table.ShellBound(ctx, ch)
	fmt.Println(floor.Text(4), shell.Text(4))
	// Output: 0.04737 0.04737
}

func ExampleSimulator() {
	ctx := context.Background()
	bch, err := presets.Build("bch:63,51")
	if err != nil {
		log.Fatal(err)
	}
	table, err := compute.CountPairs(ctx, bch.Code)
	if err != nil {
		log.Fatal(err)
	}
	ch, _ := compute.NewChannel(big.NewRat(1, 1_000_000), big.NewRat(1, 10_000))
	simulator := compute.NewSimulator(bch.Code, table, time.Minute)
	estimate, err := simulator.Run(ctx, ch, 1, func(e compute.Estimate) bool { return e.Margin() <= 0.05 })
	fmt.Println(estimate.Value.Text(1), err)
	// Output: 4e-9 <nil>
}

func ExampleReal() {
	tiny := compute.RealOf(1e-200).Mul(compute.RealOf(0.25e-200))
	text, _ := json.Marshal(tiny)
	var back compute.Real
	err := json.Unmarshal(text, &back)
	fmt.Println(tiny, tiny.Float64(), back == tiny, err)
	// Output: 2.5e-401 0 true <nil>
}

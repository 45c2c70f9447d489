package compute_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"time"

	"bacx/compute"
	"bacx/presets"
)

func ExampleParseMatrix() {
	m, err := compute.ParseMatrix("1100", "0110", "1010")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(m.Rows(), m.Cols(), m.Rank(), m.Row(1).Text(m.Cols()))
	_, err = compute.ParseMatrix("1100", "01x0")
	fmt.Println(err)
	_, err = compute.ParseMatrix("1100", "010")
	fmt.Println(err)
	// Output:
	// 3 4 2 0110
	// row 2 has "x" at position 3; only 0 and 1 are allowed
	// row 2 has length 3, and row 1 has length 4
}

func ExampleFromWords() {
	words := compute.NewMatrix(4)
	for at := range 4 {
		words.Add(nil).Set(at)
	}
	code, err := compute.FromWords(words)
	if err != nil {
		log.Fatal(err)
	}
	for word := range code.All() {
		fmt.Println(word.Text(code.Length()))
	}
	// Output:
	// 1000
	// 0100
	// 0010
	// 0001
}

func ExampleFromParityCheck() {
	checks, _ := compute.ParseMatrix("0001111", "0110011", "1010101")
	code, err := compute.FromParityCheck(checks)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(code.Length(), code.Size(), code.Linear())
	// Output: 7 16 true
}

func ExampleCountPairs() {
	words, _ := compute.ParseMatrix("0000", "0011", "0111")
	code, _ := compute.FromWords(words)
	table, err := compute.CountPairs(context.Background(), code)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(table.MinDistance(), table.Cells())
	// Output: 1 [{0 1 1} {0 2 1} {0 3 1} {1 0 1} {2 0 1} {3 0 1}]
}

func ExamplePlanCount() {
	rows := compute.NewMatrix(128) // each of 64 bits is sent twice
	for at := range 64 {
		row := rows.Add(nil)
		row.Set(at)
		row.Set(at + 64)
	}
	code, _ := compute.FromGenerator(rows)
	_, err := compute.PlanCount(code)
	_, refused := errors.AsType[compute.OutOfReach](err)
	fmt.Println(refused)
	// Output: true
}

func ExampleFindLight() {
	preset, _ := presets.Build("rm:2,5")
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	light, _ := compute.FindLight(ctx, preset.Code, func(light *compute.Light) {
		if len(light.Cells) > 0 {
			cancel()
		}
	})
	fmt.Println(light.MinDistance())
	fmt.Println(light.Weights[0], light.Cells[0])
	// Output:
	// 8 true
	// {8 620} {0 8 317440}
}

func ExampleFindPairs() {
	words, _ := compute.ParseMatrix("0000", "0011", "0111", "1101")
	code, _ := compute.FromWords(words)
	pairs, err := compute.FindPairs(context.Background(), code, compute.AnyWeight, 1, 2, 10)
	if err != nil {
		log.Fatal(err)
	}
	for _, pair := range pairs {
		fmt.Println(pair.Sent.Text(4), pair.Rival.Text(4), pair.SentIndex, pair.RivalIndex)
	}
	// Output: 0011 1101 1 3
}

package compute_test

import (
	"context"
	"fmt"
	"log"

	"bacx/compute"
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
	rows := compute.NewMatrix(128)
	for at := range 64 {
		row := rows.Add(nil)
		row.Set(at)
		row.Set(at + 64)
	}
	code, _ := compute.FromGenerator(rows)
	_, err := compute.PlanCount(code)
	fmt.Println(err)
	// Output: this is a [128,64] code: k = 64 and n−k = 64 are both past the limit of 26
}

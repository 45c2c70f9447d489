package structure_test

import (
	"context"
	"fmt"
	"log"

	"bacx/compute"
	"bacx/compute/structure"
)

func ExampleRecognise() {
	ctx := context.Background()
	lines, _ := compute.ParseMatrix("1101000", "0110100", "0011010", "0001101", "1000110", "0100011", "1010001")
	code, _ := compute.FromWords(lines)
	table, _ := compute.CountPairs(ctx, code)
	report, err := structure.Recognise(ctx, code, table)
	if err != nil {
		log.Fatal(err)
	}
	design := report.Found.Design
	agrees, _ := report.Found.Agrees()
	fmt.Println(report.Found.Kind, design.V, design.K, design.Lambda, agrees)
	// Output: sbibd 7 3 1 true
}

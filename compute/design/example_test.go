package design_test

import (
	"context"
	"fmt"
	"math/big"

	"bacx/compute"
	"bacx/compute/design"
)

func ExampleSearch() {
	ch, _ := compute.NewChannel(big.NewRat(4, 100), big.NewRat(10, 100))
	found, _ := design.Search(context.Background(), design.Problem{Length: 7, Size: 2, Channel: ch}, design.Budget{Effort: 10}, nil)
	fmt.Println(found.Value.Text(7), found.Proof)
	// Output: 6.095584e-4 by exhaustion
}

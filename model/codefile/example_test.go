package codefile_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"

	"bacx/model/codefile"
)

func ExampleParse() {
	codebook := []byte("gene,barcode\nActb,0110\nGfap,1001\nBlank-1,1100\n")
	f, err := codefile.Parse(context.Background(), codebook, codefile.Options{Without: "Blank*"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(f.Summary)
	fmt.Println(f.Names)
	// Output:
	// 2 words of length 4, from column barcode, without the 1 named Blank*
	// [Actb Gfap]
}

func ExampleParseError() {
	_, err := codefile.Parse(context.Background(), []byte("0110\n1001\n011\n"), codefile.Options{})
	if refused, ok := errors.AsType[*codefile.ParseError](err); ok {
		fmt.Println(refused.Line)
	}
	// Output: 3
}

func ExampleWriteAs() {
	f, err := codefile.Parse(context.Background(), []byte("0110 # Actb\n1001 # Gfap\n"), codefile.Options{})
	if err == nil {
		err = codefile.WriteAs(os.Stdout, "panel.csv", f.Code, f.Names)
	}
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// name,barcode
	// Actb,0110
	// Gfap,1001
}

func ExampleParseTable() {
	records, err := codefile.ParseTable(context.Background(), []byte("# molecules\ngene;count\nActb;9260\n"))
	fmt.Println(records, err)
	// Output: [{2 [gene count]} {3 [Actb 9260]}] <nil>
}

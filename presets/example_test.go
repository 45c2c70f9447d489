package presets_test

import (
	"fmt"
	"log"

	"bacx/presets"
)

func ExampleBuild() {
	preset, err := presets.Build("bch:15,7")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(preset.About)
	fmt.Println(preset.Code.Size(), "words")
	// Output:
	// the [15,7] BCH code of designed distance 5
	// 128 words
}

func ExampleCatalogue() {
	for _, entry := range presets.Catalogue() {
		if entry.Length == 16 && entry.Distance == 6 {
			fmt.Println(entry.Name, entry.Size)
		}
	}
	// Output: nordstrom-robinson 256
}

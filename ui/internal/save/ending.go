package save

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// The endings that promise a format. Any other may hold text.
var (
	pictureEndings = strings.Fields(".png .svg .pdf .jpg .jpeg .gif .webp .bmp .tif .tiff .eps .ps")
	dataEndings    = strings.Fields(".json .csv .tsv .tex .html .htm .xml .yaml .yml .xlsx .xls .ods .docx .rtf " +
		".gz .zip .xz .bz2 .zst .npy .npz .mat .alist .mtx .qc")
)

// Ending is a path's extension, in lower case and with its dot.
func Ending(path string) string { return strings.ToLower(filepath.Ext(path)) }

// CheckEnding refuses a name that promises a format which will not be written. What can be written is plain text, and
// the formats of the given endings, such as ".csv".
func CheckEnding(path string, written ...string) error {
	ending, hint := Ending(path), ""
	switch {
	case slices.Contains(written, ending):
		return nil
	case slices.Contains(pictureEndings, ending):
		hint = "; bacx plot draws pictures"
	case !slices.Contains(dataEndings, ending):
		return nil
	}
	choices := ".txt"
	if last := len(written) - 1; last >= 0 {
		choices = strings.Join(append([]string{choices}, written[:last]...), ", ") + " or " + written[last]
	}
	return fmt.Errorf("this cannot write a %s file, so end the name in %s%s", ending, choices, hint)
}

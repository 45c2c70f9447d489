package describe

import (
	"fmt"

	"bacx/model"
)

// Unlike says how the start of a search differs from its result, which makes their errors no fair match: "M 140".
// It is empty if they have one length and size.
func Unlike(start, result *model.Subject) string {
	switch sameSize := start.Size().Cmp(result.Size()) == 0; {
	case start.Length() == result.Length() && sameSize:
		return ""
	case start.Length() == result.Length():
		return "M " + Count(start.Size(), 7)
	case sameSize:
		return fmt.Sprint("n ", start.Length())
	}
	return fmt.Sprintf("n %d, M %s", start.Length(), Count(start.Size(), 7))
}

// Start names the start of a search, after what sets it apart from the result.
func Start(start, result *model.Subject) string {
	if unlike := Unlike(start, result); unlike != "" {
		return unlike + ": " + start.Title()
	}
	return start.Title()
}

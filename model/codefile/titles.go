package codefile

import (
	"slices"
	"strings"
	"unicode"
)

// titleWords splits a title such as "Barcode_ID" or "isBlank" into lower-case words, without its digits.
func titleWords(title string) []string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range title[:min(len(title), 100)] {
		if unicode.IsUpper(r) && unicode.IsLower(previous) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(unicode.ToLower(r))
		previous = r
	}
	return strings.FieldsFunc(spaced.String(), func(r rune) bool { return !unicode.IsLetter(r) })
}

func titleHas(title string, words ...string) bool {
	return slices.ContainsFunc(titleWords(title), func(word string) bool { return slices.Contains(words, word) })
}

func titleStem(title string) string { return strings.Join(titleWords(title), " ") }

// isOtherTitle recognises the titles of columns that may hold 0s and 1s, or small integers, and are no part of a word.
func isOtherTitle(title string) bool {
	return strings.HasPrefix(title, "Unnamed:") || !hasDigit(title) && titleHas(title,
		"id", "index", "idx", "no", "nr", "num", "number", "row", "name", "gene", "target", "label", "class", "group", "type",
		"is", "has", "flag", "blank", "control", "expressed", "used", "use", "valid", "active", "include", "included", "keep",
		"weight", "hw", "count", "sum", "total", "length", "size", "distance", "fpkm", "tpm", "chr", "library")
}

func wordTitleRank(title string) int {
	switch {
	case isOtherTitle(title) && !titleHas(title, "gene", "target"):
		return 0
	case titleHas(title, "barcode", "barcodes", "codeword", "codewords"):
		return 2
	case titleHas(title, "code", "codes", "word", "words", "bits", "binary"):
		return 1
	}
	return 0
}

func nameTitleRank(title string) int {
	switch {
	case titleHas(title, "name", "names", "gene", "genes", "symbol", "target", "feat", "feature", "label"):
		if titleHas(title, "id") {
			return 2
		}
		return 3
	case titleHas(title, "id"):
		return 1
	}
	return 0
}

// isRoundTitle recognises the title of a column that holds the colour of one round.
func isRoundTitle(title string) bool {
	return titleHas(title, "round", "rounds", "hyb", "hybe", "hybridization", "hybridisation", "cycle", "cyc", "colour", "color", "pseudocolor", "pseudocolour")
}

// isPositionTitle recognises the title of a column, or the key of a list, that holds positions.
func isPositionTitle(title string) bool {
	return titleHas(title, "bit", "bits", "onbits", "point", "points", "position", "positions", "support", "supports", "block", "blocks", "lines", "sets", "ones")
}

package scan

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

// TitleHas reports whether one of the words of a title is among those given.
func TitleHas(title string, words ...string) bool {
	return slices.ContainsFunc(titleWords(title), func(word string) bool { return slices.Contains(words, word) })
}

// TitleStem is a title without its digits and punctuation, so that bit1 and Bit_2 have the same.
func TitleStem(title string) string { return strings.Join(titleWords(title), " ") }

// IsOtherTitle recognises the titles of columns that may hold 0s and 1s, or small integers, and are no part of a word.
func IsOtherTitle(title string) bool {
	return strings.HasPrefix(title, "Unnamed:") || !HasDigit(title) && TitleHas(title,
		"id", "index", "idx", "no", "nr", "num", "number", "row", "name", "gene", "target", "label", "class", "group", "type",
		"is", "has", "flag", "blank", "control", "expressed", "used", "use", "valid", "active", "include", "included", "keep",
		"weight", "hw", "count", "sum", "total", "length", "size", "distance", "fpkm", "tpm", "chr", "library")
}

// WordTitleRank says how surely a title is that of the words: 2 for barcode, 1 for code and the like, and else 0.
func WordTitleRank(title string) int {
	switch {
	case IsOtherTitle(title) && !TitleHas(title, "gene", "target"):
		return 0
	case TitleHas(title, "barcode", "barcodes", "codeword", "codewords"):
		return 2
	case TitleHas(title, "code", "codes", "word", "words", "bits", "binary"):
		return 1
	}
	return 0
}

// NameTitleRank says how surely a title is that of the names: 3 for gene, 2 for gene_id, 1 for id, and else 0.
func NameTitleRank(title string) int {
	switch {
	case TitleHas(title, "name", "names", "gene", "genes", "symbol", "target", "feat", "feature", "label"):
		if TitleHas(title, "id") {
			return 2
		}
		return 3
	case TitleHas(title, "id"):
		return 1
	}
	return 0
}

// IsRoundTitle recognises the title of a column that holds the colour of one round.
func IsRoundTitle(title string) bool {
	return TitleHas(title, "round", "rounds", "hyb", "hybe", "hybridization", "hybridisation", "cycle", "cyc", "colour", "color", "pseudocolor", "pseudocolour")
}

// IsPositionTitle recognises the title of a column, or the key of a list, that holds positions.
func IsPositionTitle(title string) bool {
	return TitleHas(title, "bit", "bits", "onbits", "point", "points", "position", "positions", "support", "supports", "block", "blocks", "lines", "sets", "ones")
}

package views

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bacx/ui/internal/dialog"
)

// matches lists the words that a text may mean: first by their whole name or number, then by the start of their name,
// then by any part of it, and last by the start of their bits. Within each kind they keep the order of the rows.
func (v *wordsView) matches(c *Context, text string) []int {
	if names := c.Subject.Names; !v.list.Known() || names != nil && len(names) != len(v.order) {
		return nil // the code has just been replaced
	}
	var kinds [4][]int
	text, words := strings.ToLower(text), v.list.Value
	isBits := strings.Trim(text, "01") == "" && len(text) <= words.Cols()
	for _, word := range v.order {
		name, named := strconv.Itoa(word+1), c.Subject.Names != nil
		if named {
			name = strings.ToLower(c.Subject.Names[word])
		}
		kind := slices.Index([]bool{
			name == text,
			named && strings.HasPrefix(name, text),
			named && strings.Contains(name, text),
			isBits && words.Row(word).Text(len(text)) == text,
		}, true)
		if kind >= 0 {
			kinds[kind] = append(kinds[kind], word)
		}
	}
	return slices.Concat(kinds[:]...)
}

// askToFind moves the cursor to the best match as the user types, and back if the text is taken away.
func (v *wordsView) askToFind(c *Context) {
	placeholder := "a word's number, or its first bits"
	if c.Subject.Names != nil {
		placeholder = "part of a name, or a word's first bits"
	}
	word, moved := v.word, v.moved
	v.sought = ""
	c.SetDialog(dialog.Search(placeholder, "", func(text string) {
		v.word, v.moved, v.sought = word, moved, text
		v.find(c, 0)
	}, func(down int) { v.find(c, down) }))
}

// find goes that many matches on from the cursor, or with 0 to the best one.
func (v *wordsView) find(c *Context, steps int) {
	if v.sought == "" {
		return
	}
	matches, at := v.matches(c, v.sought), 0
	if len(matches) == 0 {
		c.Warn("no word matches")
		return
	}
	if from := slices.Index(matches, v.word); steps != 0 && from >= 0 {
		at = ((from+steps)%len(matches) + len(matches)) % len(matches)
	}
	v.word, v.moved = matches[at], true
	c.Say(fmt.Sprintf("match %d of %d", at+1, len(matches)))
}

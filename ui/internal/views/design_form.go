package views

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"time"

	"bacx/compute/design"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/codeflags"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/dialog"
)

// designStart is what a search makes of the current code.
type designStart int

const (
	improveCode designStart = iota
	keepWords
	startAfresh
)

var designStarts = [...]string{improveCode: "this code", keepWords: "its words kept", startAfresh: "scratch"}

// designForm is what to search for.
type designForm struct {
	length int
	size   *big.Int // nil for as many words as the rules allow
	rules  design.Rules
	by     *model.Measure // nil leaves the choice to the search
	start  designStart
	time   time.Duration
	cursor int
}

const usualSearchTime = 30 * time.Second

func (f *designForm) fillFrom(s *model.Subject) {
	if f.length, f.size, f.start = s.Length(), s.Size(), improveCode; s.Code == nil {
		f.start = startAfresh
	}
	if f.time == 0 {
		f.time = usualSearchTime
	}
}

func (f *designForm) brief(c *Context, seed uint64) model.Brief {
	b := model.Brief{Length: f.length, Channel: c.Channel, Rules: f.rules, By: f.by, Keep: f.start == keepWords,
		Budget: design.Budget{Time: f.time, Seed: seed}}
	if f.size != nil {
		if b.Size = math.MaxInt32; f.size.BitLen() <= 30 { // the other is as far past the limit as matters
			b.Size = int(f.size.Int64())
		}
	}
	if f.start == keepWords || f.start == improveCode && f.size != nil {
		b.From = c.Subject
	}
	return b
}

// goal says in a sentence what the search is for.
func (f *designForm) goal(c *Context) string {
	if f.size == nil {
		return fmt.Sprintf("as many words of length %d as the rules allow", f.length)
	}
	return fmt.Sprintf("%s words of length %d with the least error at %s", describe.Count(f.size, 7), f.length, describe.Channel(c.Channel))
}

// formField is one setting. It is typed if it has set, and otherwise chosen in turn by next.
type formField struct {
	name, value, about string
	set                func(text string) error
	next               func()
}

const anyValue = "any"

func (f *designForm) fields() []formField {
	size, weight, by := "most", anyValue, "error"
	if f.size != nil {
		size = describe.Count(f.size, 7)
	}
	if w := f.rules.Weights; w != nil {
		weight = strings.TrimSuffix(fmt.Sprint(w.Least, ":", w.Most), fmt.Sprint(":", w.Least))
	}
	if f.by != nil {
		by = f.by.Label
	}
	return []formField{
		{name: "n", value: strconv.Itoa(f.length), about: fmt.Sprintf("The bits of a word, up to %d.", design.MaxLength), set: wholeNumber(&f.length, 1)},
		{name: "M", value: size, about: "The number of words, or most for as many as the rules allow.", set: f.setSize},
		{name: "weight", value: weight, about: "The ones in each word: 4, a range such as 3:5, or any.", set: f.setWeights},
		{name: "distance", value: strconv.Itoa(max(f.rules.Distance, 1)), about: "The least number of places in which two words differ.",
			set: wholeNumber(&f.rules.Distance, 1)},
		{name: "one-way", value: strconv.Itoa(f.rules.Asymmetric), about: "The number of one-way errors that the code corrects.",
			set: wholeNumber(&f.rules.Asymmetric, 0)},
		{name: "by", value: by, next: func() {
			choices := append(model.DesignMeasures(), nil)
			f.by = choices[(slices.Index(choices, f.by)+1)%len(choices)]
		}},
		{name: "from", value: designStarts[f.start], next: func() { f.start = (f.start + 1) % designStart(len(designStarts)) }},
		{name: "time", value: f.time.String(), about: "The longest time to search, such as 30s or 5m.", set: f.setTime},
	}
}

func wholeNumber(to *int, least int) func(string) error {
	return func(text string) error {
		number, err := strconv.Atoi(text)
		if err != nil || number < least {
			return fmt.Errorf("use a whole number from %d up", least)
		}
		*to = number
		return nil
	}
}

func (f *designForm) setSize(text string) error {
	size, err := codeflags.ParseSize(text)
	if text != "most" && (err != nil || size.BitLen() < 2) {
		return errors.New("use a whole number from 2 up, or most")
	}
	f.size = size
	return nil
}

func (f *designForm) setWeights(text string) error {
	weights, err := codeflags.ParseWeights(text)
	if text != anyValue && err != nil {
		return err
	}
	f.rules.Weights = weights
	return nil
}

func (f *designForm) setTime(text string) error {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	limit, err := time.ParseDuration(text)
	if err != nil || limit <= 0 {
		return errors.New("use a time such as 30s or 5m")
	}
	f.time = limit
	return nil
}

func (f *designForm) move(by int) { f.cursor = canvas.Clamp(f.cursor+by, 0, len(f.fields())-1) }

// change asks for the value of the chosen field, or takes its next one.
func (f *designForm) change(c *Context) {
	field := f.fields()[f.cursor]
	if field.set == nil {
		field.next()
		return
	}
	c.SetDialog(dialog.Prompt("Search: "+field.name, field.about, field.value, func(text string) {
		if err := field.set(strings.TrimSpace(text)); err != nil {
			c.Warn(err.Error())
			return
		}
		c.SetDialog(nil)
	}))
}

// places sets the fields side by side in a width, and gives the number of rows.
func (f *designForm) places(width int) (places [][2]int, rows int) {
	x := 0
	for _, field := range f.fields() {
		w := canvas.Width(field.name+field.value) + 4
		if x > 0 && x+w > width {
			x, rows = 0, rows+1
		}
		places, x = append(places, [2]int{x, rows}), x+w
	}
	return places, rows + 1
}

// draw takes the rows that it needs from the top of the body, and returns the rest.
func (f *designForm) draw(c *Context, body canvas.Canvas) canvas.Canvas {
	places, rows := f.places(body.W - 3)
	inside, rest := body.Rows(rows)
	if body.H >= 24 { // a lower window has no rows to spare for a frame
		inside, rest = body.Rows(rows + 2)
		inside = inside.Box("Search for")
	}
	for i, field := range f.fields() {
		line := canvas.Line{canvas.Dim.Of(" " + field.name + " "), canvas.Bold.Of(field.value + " ")}
		if i == f.cursor {
			line = canvas.Line{(canvas.Accent | canvas.Bold | canvas.Reverse).Of("[" + field.name + " " + field.value + "]")}
		}
		x, y := places[i][0], places[i][1]
		end := inside.Print(x, y, line...)
		inside.Sub(x, y, end-x, 1).OnClick(func(int, int) {
			if f.cursor == i {
				f.change(c)
			}
			f.cursor = i
		})
	}
	return rest
}

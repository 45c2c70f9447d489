package views

import (
	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/figure"
)

// Question runs on the model's goroutine, many times over, so it may read only its Pass and values that were copied
// for it: never a view or a Context. It returns a function that stores the answer, which the explorer calls before
// it draws. Make one with [into].
type Question func(p Pass) (store func())

// Pass is the model's, with the code and the channel as they were when the question was asked.
type Pass struct {
	*model.Pass
	Subject *model.Subject
	Channel *compute.Channel
}

// into is the question whose answer goes to a field of a view.
func into[T any](field *T, ask func(Pass) T) Question {
	return func(p Pass) func() {
		answer := ask(p)
		return func() { *field = answer }
	}
}

// bind ties a question to the code and the channel as they are now.
func bind[T any](c *Context, insist bool, ask func(Pass) T) model.Question[T] {
	s, ch, lightTime := c.Subject, c.Channel, c.LightTime
	return func(p *model.Pass) T {
		if p.LightTime = lightTime; insist {
			p.Insist = model.Measures()
		}
		return ask(Pass{p, s, ch})
	}
}

// FigureQuestion asks for a view's figure. It has more samples than the screen, and leaves out nothing that is there.
func (c *Context) FigureQuestion(v View) model.Question[figure.Figure] {
	return bind(c, c.Insist || !c.Progress.Slow, v.Figure(c))
}

// together is several questions as one. Any of them may be nil.
func together(questions ...Question) Question {
	return func(p Pass) func() {
		var stores []func()
		for _, q := range questions {
			if q != nil {
				stores = append(stores, q(p))
			}
		}
		return func() {
			for _, store := range stores {
				store()
			}
		}
	}
}

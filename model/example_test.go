package model_test

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"bacx/compute"
	"bacx/model"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func open(name string) *model.Subject {
	return must(model.Open(context.Background(), model.Source{Name: name}, nil))
}

func channel(p, q string) *compute.Channel {
	return must(model.NewChannel(must(model.ParseProbability(p)), must(model.ParseProbability(q))))
}

// Every measure of a code at one channel.
func Example() {
	code, ch := open("nordstrom-robinson"), channel("4%", "10%")
	values, err := model.Await(context.Background(), func(p *model.Pass) model.Values {
		return p.At(code, ch, model.Measures()...)
	}, nil)
	if err != nil {
		log.Fatal(err)
	}
	for _, m := range []*model.Measure{model.LimitMeasure, model.FloorMeasure, model.TiesBrokenMeasure, model.ShellMeasure} {
		fmt.Println(m.Key, values[m].Value.Text(4))
	}
	// Output:
	// limit 0.06174
	// floor 0.06985
	// exact_ties_broken 0.06985
	// shell 0.08369
}

func ExampleNewSubject() {
	words := compute.NewMatrix(3)
	words.Add(compute.Word{0b000})
	words.Add(compute.Word{0b111})
	code := must(model.NewSubject("mine", must(compute.FromWords(words)), []string{"no", "yes"}))
	ch := channel("0.1", "0.1")
	values := must(model.Await(context.Background(), func(p *model.Pass) model.Values { return p.At(code, ch, model.ExactMeasure) }, nil))
	fmt.Println(code.Title(), values[model.ExactMeasure].Value.Text(4))
	// Output: mine 0.028
}

func ExamplePass_Across() {
	code := open("repetition:3")
	sweep := model.NewSweep([]*compute.Channel{channel("0", "0.1"), channel("0", "0.2")})
	series := must(model.Await(context.Background(), func(p *model.Pass) model.Series { return p.Across(code, sweep, model.ExactMeasure) }, nil))
	for _, v := range series[model.ExactMeasure].Value {
		fmt.Println(v.Value.Text(4))
	}
	// Output:
	// 5e-4
	// 0.004
}

func ExamplePass_Compare() {
	asked := model.Comparison{Codes: []*model.Subject{open("example1-c1"), open("example1-c2")}, Channel: channel("0.1", "0.15")}
	ranking := must(model.Await(context.Background(), func(p *model.Pass) model.Ranking { return p.Compare(asked) }, nil))
	for _, s := range ranking.Standings {
		fmt.Println(s.Rank, s.Subject.Title(), s.Values[ranking.By].Value.Text(4))
	}
	// Output:
	// 1 example1-c2 0.101
	// 2 example1-c1 0.2328
}

// A query of one's own is cached and cancelled as the built-in ones are.
func ExampleNeed() {
	code := open("golay")
	ones := model.Query[*big.Int]{Label: "counting ones", Of: []*model.Subject{code},
		Run: func(ctx context.Context, _ func(*big.Int)) (*big.Int, error) {
			total := new(big.Int)
			for word := range code.Code.All() {
				total.Add(total, big.NewInt(int64(word.Weight())))
			}
			return total, ctx.Err()
		}}
	result := must(model.Await(context.Background(), func(p *model.Pass) model.Result[*big.Int] { return model.Need(p, ones) }, nil))
	fmt.Println(result.Value)
	// Output: 47104
}

// A session keeps the pair table from one question to the next.
func ExampleSession() {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	code, session := open("repetition:3"), model.NewSession[model.Value](ctx)
	for _, ch := range []*compute.Channel{channel("0.1", "0.1"), channel("0.01", "0.01")} {
		serial := session.Ask(func(p *model.Pass) model.Value { return p.At(code, ch, model.AHBMeasure)[model.AHBMeasure] })
		for answer := range session.Answers() {
			if answer.Serial == serial && answer.Done {
				fmt.Println(answer.Value.Value.Text(4))
				break
			}
		}
	}
	// Output:
	// 0.028
	// 2.98e-4
}

package cli

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"sync/atomic"
	"time"

	"bacx/compute"
	"bacx/compute/design"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

// searched is a design with its pair table.
type searched struct {
	model.Design
	table *compute.PairTable
}

// search keeps a line of progress up to date. The first ctrl+c ends the search, and a second the program.
func (s *session) search(brief model.Brief, digits int) (searched, error) {
	ctx, restore := signal.NotifyContext(s.ctx, os.Interrupt)
	defer restore()
	context.AfterFunc(ctx, restore)

	var latest atomic.Pointer[model.Design]
	latest.Store(&model.Design{})
	ended, wiped := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(wiped)
		show, wipe := s.progress()
		defer wipe()
		for began, ticks := time.Now(), time.Tick(time.Second/5); ; {
			select {
			case <-ended:
				return
			case <-ticks:
				show([]model.Work{searchWork(*latest.Load(), brief.Budget, time.Since(began), digits)})
			}
		}
	}()
	d, err := brief.Run(ctx, func(d model.Design) { latest.Store(&d) })
	close(ended)
	if <-wiped; err != nil {
		return searched{}, err
	}
	table, err := compute.CountPairs(s.ctx, d.Code)
	return searched{d, table}, err
}

func searchWork(d model.Design, budget design.Budget, elapsed time.Duration, digits int) model.Work {
	work := model.Work{Label: "searching", Done: d.Done}
	switch {
	case d.Measure != nil:
		work.Label = fmt.Sprintf("best %s, limit %s; searching", d.Value.Text(digits), d.Limit.Text(digits))
	case d.Subject != nil:
		work.Label = fmt.Sprintf("%s words; searching", d.Code.Size())
	}
	if budget.Time > 0 {
		work.Done, work.Left = max(work.Done, elapsed.Seconds()/budget.Time.Seconds()), budget.Time-elapsed
	}
	return work
}

// summarise writes to standard error. It leaves the values out of a search for many words that named no channel.
func (s *session) summarise(brief model.Brief, d searched, digits int, valued bool) {
	lines := []string{fmt.Sprintf("n %d, M %s, d %d", d.Code.Length(), d.Code.Size(), d.table.MinDistance())}
	var rows [][]string
	if valued {
		lines[0] += "; " + describe.Channel(brief.Channel) + "; by " + d.Measure.Key
		rows = valueRows(brief, d.Design, digits)
	}
	if len(rows) > 0 {
		lines = append(lines, canvas.Align(rows, 0, 1, 2)...)
	}
	lines = append(lines, "method: "+d.Method)
	most := brief.ForSize()
	switch size := d.Code.Size().Int64(); {
	case d.Proof != "" && most:
		lines = append(lines, "optimal: no code under these rules has more words, "+d.Proof)
	case d.Proof != "":
		lines = append(lines, "optimal: no such code has a lower value, "+d.Proof)
	case most && size == design.MaxSize:
		lines = append(lines, "this is the limit on a design's size; the rules may allow more")
	case (most || d.Short != nil) && d.Most > 0:
		lines = append(lines, fmt.Sprintf("no code under these rules has more than %d words", d.Most))
	}
	if most && valued {
		lines = append(lines, fmt.Sprintf("only the size was sought; -M %s lowers the error too", d.Code.Size()))
	}
	if left := namesLeftOut(brief.From, d.Subject); len(left) > 0 {
		lines = append(lines, fmt.Sprintf("%d names have no word now: %s", len(left), canvas.Abridge(strings.Join(left, ", "), 400)))
	}
	if brief.By != nil && d.Measure != brief.By {
		lines = append(lines, brief.By.Key+" was not computed: the search was stopped, or it is out of reach")
	}
	for _, line := range lines {
		_, _ = io.WriteString(s.stderr, canvas.Clean(line)+"\n")
	}
}

func namesLeftOut(start, result *model.Subject) (left []string) {
	if start == nil {
		return nil
	}
	remain := map[string]int{}
	for _, name := range result.Names {
		remain[name]++
	}
	for _, name := range start.Names {
		if remain[name]--; name != "" && remain[name] < 0 {
			left = append(left, name)
		}
	}
	return left
}

func valueRows(brief model.Brief, d model.Design, digits int) [][]string {
	rows := [][]string{{"found", d.Value.Text(digits)}}
	if d.From != nil {
		rows = append(rows, []string{"start", d.From.Value.Text(digits), describe.Start(brief.From, d.Subject)})
	}
	if d.Library != nil {
		rows = append(rows, []string{"library", d.Library.Value.Text(digits), d.Library.Name})
	}
	return append(rows, []string{"limit", d.Limit.Text(digits), "a lower bound for every code of this length and size" + weightRule(brief.Rules.Weights)})
}

package cli

import (
	"slices"
	"strings"

	"bacx/compute/decode"
)

// intervals has the 95% interval of each estimated figure of an object. It is nil where they are exact.
type intervals map[string][2]number

// figures writes the chances of one report.
type figures struct {
	estimated bool
	intervals intervals
}

func figuresOf(r *decode.Report) *figures { return &figures{estimated: r.Trials > 0} }

// number is a chance, or null if there is none. It remembers the interval under the key.
func (f *figures) number(key string, c decode.Chance, exists bool) number {
	if !exists {
		return ""
	}
	if f.estimated {
		if f.intervals == nil {
			f.intervals = intervals{}
		}
		f.intervals[key] = [2]number{realNumber(c.Low), realNumber(c.High)}
	}
	return realNumber(c.Value)
}

type outcomesJSON struct {
	Correct  number `json:"correct"`
	Wrong    number `json:"wrong"`
	Rejected number `json:"rejected"`
}

func (f *figures) outcomes(o decode.Outcomes) outcomesJSON {
	return outcomesJSON{f.number("correct", o.Correct, true), f.number("wrong", o.Wrong, true), f.number("rejected", o.Rejected, true)}
}

type reportJSON struct {
	Decoder string `json:"decoder"`
	methodJSON
	outcomesJSON
	MeanFalseCalls number           `json:"mean_false_calls"`
	BlankRatio     number           `json:"blank_ratio"`
	Intervals      intervals        `json:"intervals,omitempty"`
	Words          []wordReportJSON `json:"words"`
}

type methodJSON struct {
	Method string  `json:"method"`
	Trials int     `json:"trials,omitempty"`
	Seed   *uint64 `json:"seed,omitempty"`
}

func (d decoded) methodJSON(r *decode.Report) methodJSON {
	if r.Trials == 0 {
		return methodJSON{Method: r.Method}
	}
	return methodJSON{r.Method, r.Trials, &d.Seed}
}

type wordReportJSON struct {
	namedWord
	Share number `json:"share"`
	outcomesJSON
	Calls        number          `json:"calls"`
	FalseCalls   number          `json:"false_calls"`
	Intervals    intervals       `json:"intervals,omitempty"`
	MistakenFor  []confusionJSON `json:"mistaken_for"`
	MistakenFrom []confusionJSON `json:"mistaken_from"`
}

type confusionJSON struct {
	namedWord
	Probability number    `json:"probability"`
	Intervals   intervals `json:"intervals,omitempty"`
}

func (d decoded) reportJSON(r *decode.Report) reportJSON {
	f := figuresOf(r)
	out := reportJSON{Decoder: d.Decoder.String(), methodJSON: d.methodJSON(r), outcomesJSON: f.outcomes(r.Outcomes)}
	mean, hasMean := r.MeanFalseCalls()
	ratio, hasRatio := r.BlankRatio()
	out.MeanFalseCalls, out.BlankRatio = f.number("mean_false_calls", mean, hasMean), f.number("blank_ratio", ratio, hasRatio)
	out.Intervals = f.intervals
	for x := range r.Words {
		out.Words = append(out.Words, d.wordReportJSON(r, x))
	}
	return out
}

func (d decoded) wordReportJSON(r *decode.Report, x int) wordReportJSON {
	w, f := &r.Words[x], figuresOf(r)
	out := wordReportJSON{namedWord: d.namedWord(x), Share: realNumber(w.Share), outcomesJSON: f.outcomes(w.Outcomes),
		Calls: f.number("calls", w.Calls, true), FalseCalls: f.number("false_calls", w.FalseCalls, !w.Calls.Value.IsZero())}
	out.Intervals = f.intervals
	if r.HasConfusions {
		out.MistakenFor, out.MistakenFrom = d.confusionsJSON(r, w.MistakenFor), d.confusionsJSON(r, w.MistakenFrom)
	}
	return out
}

func (d decoded) confusionsJSON(r *decode.Report, list []decode.Confusion) []confusionJSON {
	out := make([]confusionJSON, len(list))
	for i, c := range list {
		f := figuresOf(r)
		out[i] = confusionJSON{namedWord: d.namedWord(c.Word), Probability: f.number("probability", c.Chance, true)}
		out[i].Intervals = f.intervals
	}
	return out
}

// reportRows has a row for each word. An estimate adds the ends of its intervals.
func (d decoded) reportRows(r *decode.Report) [][]string {
	keys := strings.Fields("correct wrong rejected calls false_calls")
	rows := [][]string{slices.Concat([]string{"word", "name", "share"}, keys, []string{"mistaken_for", "mistaken_from"})}
	if r.Trials == 0 {
		keys = nil
	}
	for _, key := range keys {
		rows[0] = append(rows[0], key+"_low", key+"_high")
	}
	first := func(list []confusionJSON) string {
		switch {
		case len(list) == 0:
			return ""
		case list[0].Name == nil:
			return list[0].Word
		}
		return csvText(*list[0].Name)
	}
	for x := range r.Words {
		w := d.wordReportJSON(r, x)
		row := append(w.cells(), string(w.Share), string(w.Correct), string(w.Wrong), string(w.Rejected), string(w.Calls),
			string(w.FalseCalls), first(w.MistakenFor), first(w.MistakenFrom))
		for _, key := range keys {
			row = append(row, string(w.Intervals[key][0]), string(w.Intervals[key][1]))
		}
		rows = append(rows, row)
	}
	return rows
}

package cli

import (
	"slices"
	"strconv"

	"bacx/compute"
	"bacx/compute/decode"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

type explanationJSON struct {
	Received string  `json:"received"`
	Decoder  string  `json:"decoder"`
	Call     *string `json:"call"`
	// Tied has the words that share the call of likeliest. Call is then the first of them.
	Tied       []string        `json:"tied,omitempty"`
	Candidates []candidateJSON `json:"candidates"`
}

type candidateJSON struct {
	namedWord
	Up        int    `json:"up"`
	Down      int    `json:"down"`
	Posterior number `json:"posterior"`
}

func (s *session) explain(d decoded, text string, top int, form format, digits int) error {
	received, err := model.ParseReceived(text, d.Length())
	if err != nil {
		return usage("--received: " + err.Error())
	}
	e, err := resolveDecoded(s, &d, func(p *model.Pass) model.Result[decode.Explanation] {
		return p.Explain(d.Subject, d.Decoding, received, top)
	})
	if err != nil {
		return err
	}
	out := d.explanationJSON(received, e)
	switch form {
	case asJSON:
		return jsonEncoder(s.out).Encode(out)
	case asCSV:
		rows := [][]string{{"word", "name", "up", "down", "posterior", "called"}}
		for i, c := range out.Candidates {
			called := slices.Contains(e.Calls, e.Candidates[i].Word)
			rows = append(rows, append(c.cells(), strconv.Itoa(c.Up), strconv.Itoa(c.Down), string(c.Posterior), strconv.FormatBool(called)))
		}
		return writeCSV(s.out, rows)
	}
	s.print(append(d.heading(), "", out.Received+" is "+describe.Call(d.Subject, d.Decoder, e), "")...)
	rows := [][]string{{"", "candidate", "word", "flips", "0→1", "1→0", "posterior"}}
	for _, c := range e.Candidates {
		mark := ""
		if slices.Contains(e.Calls, c.Word) {
			mark = "✓"
		}
		rows = append(rows, []string{mark, describe.WordName(d.Subject, c.Word), d.bits(c.Word),
			flipMarks(d.words.Row(c.Word), received, d.Length()), strconv.Itoa(c.Up), strconv.Itoa(c.Down), c.Posterior.Text(digits)})
	}
	s.print(canvas.Align(rows, 0, 1, 2, 3, 6)...)
	return nil
}

func (d decoded) explanationJSON(received compute.Word, e decode.Explanation) explanationJSON {
	out := explanationJSON{Received: received.Text(d.Length()), Decoder: d.Decoder.String()}
	var calls []string
	for _, x := range e.Calls {
		calls = append(calls, d.bits(x))
	}
	if len(calls) > 0 {
		out.Call = &calls[0]
	}
	if len(calls) > 1 {
		out.Tied = calls
	}
	for _, c := range e.Candidates {
		out.Candidates = append(out.Candidates, candidateJSON{d.namedWord(c.Word), c.Up, c.Down, realNumber(c.Posterior)})
	}
	return out
}

// flipMarks has an arrow at each position where a word would have to flip.
func flipMarks(word, received compute.Word, n int) string {
	marks := make([]rune, n)
	for i := range marks {
		switch {
		case word.Bit(i) == received.Bit(i):
			marks[i] = '·'
		case received.Bit(i):
			marks[i] = '↑'
		default:
			marks[i] = '↓'
		}
	}
	return string(marks)
}

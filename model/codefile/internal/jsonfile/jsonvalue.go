package jsonfile

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"strings"

	"bacx/model/codefile/internal/scan"
)

// jsonValue is a stretch of valid JSON. Values are read in place, since a tree of them would take many times the file's size.
type jsonValue struct {
	ctx  context.Context
	text string
	line int
}

// validJSON checks the syntax and the nesting, on which the methods of jsonValue rely.
func validJSON(in scan.Input) (jsonValue, error) {
	if data := []byte(in.Text); !json.Valid(data) {
		var syntax *json.SyntaxError
		if err := json.Unmarshal(data, new(json.RawMessage)); !errors.As(err, &syntax) {
			return jsonValue{}, fmt.Errorf("the JSON is not valid; correct it: %w", err)
		}
		return jsonValue{}, scan.OnLine(scan.LineAt(in.Text, max(0, int(syntax.Offset)-1))).Errorf("the JSON is not valid (%w); correct it", syntax)
	}
	text := strings.TrimLeft(in.Text, " \t\n")
	line := scan.LineAt(in.Text, len(in.Text)-len(text))
	size, tooDeepAt := jsonExtent(text)
	if tooDeepAt > 0 {
		return jsonValue{}, scan.TooDeep(line - 1 + scan.LineAt(text, tooDeepAt))
	}
	return jsonValue{in.Ctx, text[:size], line}, nil
}

// jsonExtent is the size of the value that starts the text, unless it is nested too deeply at some offset.
func jsonExtent(text string) (size, tooDeepAt int) {
	depth := 0
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '"':
			for i++; text[i] != '"'; i++ {
				if text[i] == '\\' {
					i++
				}
			}
			if depth == 0 {
				return i + 1, 0
			}
		case '[', '{':
			if depth++; depth > scan.MaxNesting {
				return 0, i
			}
		case ']', '}':
			if depth--; depth <= 0 {
				return i + 1 + depth, 0
			}
		case ',', ' ', '\t', '\n':
			if depth == 0 {
				return i, 0
			}
		}
	}
	return len(text), 0
}

func (v jsonValue) isObject() bool { return strings.HasPrefix(v.text, "{") }
func (v jsonValue) isArray() bool  { return strings.HasPrefix(v.text, "[") }
func (v jsonValue) isString() bool { return strings.HasPrefix(v.text, `"`) }

// items yields the members of an object, or the elements of an array with empty keys.
// It ends early if the context is cancelled.
func (v jsonValue) items() iter.Seq2[string, jsonValue] {
	return func(yield func(string, jsonValue) bool) {
		if !v.isObject() && !v.isArray() {
			return
		}
		rest := jsonValue{v.ctx, v.text[1 : len(v.text)-1], v.line}
		for v.ctx.Err() == nil {
			key, item := "", rest.cut()
			if v.isObject() {
				key, item = item.cell(), rest.cut()
			}
			if item.text == "" || !yield(key, item) {
				return
			}
		}
	}
}

// cut takes the next value off a sequence of them.
func (v *jsonValue) cut() jsonValue {
	start := 0
	for ; start < len(v.text) && (scan.IsSpace(v.text[start]) || v.text[start] == ',' || v.text[start] == ':'); start++ {
		if v.text[start] == '\n' {
			v.line++
		}
	}
	size, _ := jsonExtent(v.text[start:])
	item := jsonValue{v.ctx, v.text[start : start+size], v.line}
	if v.text = v.text[start+size:]; item.isArray() || item.isObject() {
		v.line += strings.Count(item.text, "\n")
	}
	return item
}

// first returns the first item, or a value with no text.
func (v jsonValue) first() jsonValue {
	for _, item := range v.items() {
		return item
	}
	return jsonValue{ctx: v.ctx}
}

// cell is the value as a table would hold it.
func (v jsonValue) cell() string {
	switch {
	case v.text == "null":
		return ""
	case !v.isString():
		return v.text
	}
	text := v.text[1 : len(v.text)-1]
	if strings.Contains(text, `\`) {
		_ = json.Unmarshal([]byte(v.text), &text) // it is known to be valid
	}
	return strings.TrimSpace(text)
}

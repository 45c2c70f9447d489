package printout

import (
	"context"
	"strings"

	"bacx/model/codefile/internal/scan"
)

type tokenKind uint8

const (
	endToken   tokenKind = iota
	openToken            // a bracket, brace or parenthesis
	callToken            // a name and the parenthesis after it
	closeToken           // of any shape
	atomToken            // a number or a name, such as 1.0, dtype=int or Z(2)^0
	stringToken
	semicolonToken
	barToken
	newlineToken
)

type token struct {
	kind tokenKind
	text string // without the quotes of a string
}

// lexer cuts up what computer algebra systems and programming languages print.
// It passes over commas, comments and prompts. A copy of a lexer is a bookmark.
type lexer struct {
	ctx   context.Context
	text  string
	at    int // the offset after the latest token
	start int // the offset of that token
	line  int
	polls uint16
}

var endsAtom = [256]bool{
	' ': true, '\t': true, '\n': true, ',': true, ';': true, '|': true, '\\': true, '"': true, '@': true, '!': true,
	'[': true, ']': true, '{': true, '}': true, '(': true, ')': true, '#': true, '%': true,
}

// next ends early if the context is cancelled.
func (l *lexer) next() token {
	if l.polls++; l.polls == 0 && l.ctx.Err() != nil {
		l.at = len(l.text)
	}
	for l.at < len(l.text) {
		l.start = l.at
		l.at++
		switch c := l.text[l.start]; c {
		case ' ', '\t', ',', '@', '!':
		case '\\':
			if strings.HasPrefix(l.text[l.at:], "\n") {
				l.at, l.line = l.at+1, l.line+1
			}
		case '\n':
			l.line++
			l.skipPrompt()
			return token{kind: newlineToken}
		case '[', '{', '(':
			return token{openToken, l.text[l.start:l.at]}
		case ']', '}', ')':
			return token{kind: closeToken}
		case ';':
			return token{kind: semicolonToken}
		case '|':
			return token{kind: barToken}
		case '"', '\'':
			if text, ok := l.quoted(c); ok {
				return token{stringToken, text}
			}
			return l.atom()
		case '#', '%', '/':
			if !scan.IsComment(l.text[l.start:]) {
				return l.atom()
			}
			l.skipToLineEnd()
		default:
			return l.atom()
		}
	}
	l.start = l.at
	return token{}
}

func (l *lexer) skipToLineEnd() {
	rest, _, _ := strings.Cut(l.text[l.at:], "\n")
	l.at += len(rest)
}

// continuationPrompts are those of GAP and Magma, Sage, Python and IPython. numpy indents its own "...".
var continuationPrompts = []string{"> ", "....: ", "... ", "   ...: "}

func (l *lexer) skipPrompt() {
	if l.at == len(l.text) || scan.IsDigit(l.text[l.at]) || l.text[l.at] == '\n' {
		return
	}
	for _, prompt := range continuationPrompts {
		if strings.HasPrefix(l.text[l.at:], prompt) {
			l.at += len(prompt)
			return
		}
	}
}

// quoted reads a string that ends on its line. An apostrophe after a bracket is MATLAB's transpose.
func (l *lexer) quoted(mark byte) (string, bool) {
	if mark == '\'' && l.start > 0 && strings.IndexByte("])}", l.text[l.start-1]) >= 0 {
		return "", false
	}
	for end := l.at; end < len(l.text) && l.text[end] != '\n'; end++ {
		if l.text[end] == mark {
			text := l.text[l.at:end]
			l.at = end + 1
			return text, true
		}
	}
	return "", false
}

func (l *lexer) atom() token {
	for {
		for l.at < len(l.text) && !endsAtom[l.text[l.at]] {
			l.at++
		}
		if l.at == len(l.text) || l.text[l.at] != '(' || !scan.IsNameByte(l.text[l.at-1]) {
			return token{atomToken, l.text[l.start:l.at]}
		}
		// A short, plain argument is part of the atom.
		l.at++
		argument := l.text[l.at:min(len(l.text), l.at+8)]
		end := strings.IndexAny(argument, "()[]{},\n")
		if end <= 0 || argument[end] != ')' {
			return token{callToken, l.text[l.start:l.at]}
		}
		l.at += end + 1
	}
}

// peek returns the next token and leaves it unread.
func (l lexer) peek() token { return l.next() }

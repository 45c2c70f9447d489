package main

import (
	"fmt"
	"strings"
	"time"
)

var roffEscapes = map[rune]string{'\\': `\e`, '-': `\-`, '\'': `\(aq`, '`': `\(ga`, '"': `\(dq`, '^': `\(ha`, '~': `\(ti`}

// roff writes one line of text so that it prints as it is typed, whatever encoding the formatter expects.
func roff(text string) string {
	var out strings.Builder
	if strings.HasPrefix(text, ".") {
		out.WriteString(`\&`)
	}
	for _, r := range text {
		if escape, special := roffEscapes[r]; special {
			out.WriteString(escape)
		} else if r > '~' {
			fmt.Fprintf(&out, `\[u%04X]`, r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// manPage sets a command's help as a page of section 1.
func (r release) manPage(c command, h help) []byte {
	var page []byte
	add := func(lines ...string) { page = fmt.Appendln(page, strings.Join(lines, "\n")) }
	verbatim := func(title string, lines []string) {
		if len(lines) > 0 {
			add(".SH "+title, ".in +2n")
			for _, line := range lines {
				add(".ti -2n", roff(line))
			}
			add(".in")
		}
	}
	add(fmt.Sprintf(`.TH %s 1 %s "bacx %s" "User Commands"`, strings.ToUpper(c.name), r.date.Format(time.DateOnly), r.version),
		".nh", ".ad l", ".SH NAME", roff(c.name+" - "+strings.ToLower(c.summary[:1])+c.summary[1:]))
	verbatim("SYNOPSIS", h["Usage"])
	add(".SH DESCRIPTION")
	for paragraph := range strings.SplitSeq(strings.TrimSpace(strings.Join(h[""], "\n")), "\n\n") {
		add(".PP")
		for line := range strings.SplitSeq(paragraph, "\n") {
			add(roff(line))
		}
	}
	if commands := h.commands(); len(commands) > 0 {
		add(".SH COMMANDS")
		for _, sub := range commands {
			add(".TP", `\fB`+roff(sub.name)+`\fR`, roff(sub.summary))
		}
	}
	add(".SH OPTIONS")
	for _, line := range h["Flags"] {
		if flag, about, both := strings.Cut(strings.TrimSpace(line), "  "); both {
			add(".TP", `\fB`+roff(flag)+`\fR`, roff(strings.TrimSpace(about)))
		} else {
			add(roff(flag)) // the line before goes on
		}
	}
	verbatim("EXAMPLES", h["Examples"])
	add(".SH EXIT STATUS", "0 on success, 1 for bad data or a failed write, and 2 for bad usage.", ".SH SEE ALSO")
	if c.name != "bacx" {
		add(`\fBbacx\fR(1).`)
	} else {
		for _, sub := range h.commands() {
			add(`\fBbacx\-` + sub.name + `\fR(1),`)
		}
		add(`and the manual: README.md and docs, in the archive or in /usr/share/doc/bacx.`)
	}
	return page
}

package main

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"strings"
)

var completionNames = map[string]string{"bash": "bacx.bash", "zsh": "_bacx", "fish": "bacx.fish", "powershell": "bacx.ps1"}

// describe fills in the version and the documents. All but the manual come from the program itself, so none can be stale.
func (r *release) describe(program string) error {
	banner, err := outputOf(exec.Command(program, "--version"))
	if err != nil {
		return err
	}
	if _, err := fmt.Sscanf(banner, "bacx version %s", &r.version); err != nil {
		return fmt.Errorf("no version in %q", banner)
	}
	if r.documents, err = manual(); err != nil {
		return err
	}
	for shell, name := range completionNames {
		script, err := outputOf(exec.Command(program, "completion", shell))
		if err != nil {
			return err
		}
		r.documents["completions/"+name] = []byte(script)
	}
	return r.addManPages(program)
}

func manual() (files, error) {
	source := os.DirFS(checkout)
	pages := files{}
	for _, top := range []string{"README.md", "docs"} {
		err := fs.WalkDir(source, top, func(name string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() && !strings.HasPrefix(entry.Name(), ".") {
				pages[name], err = fs.ReadFile(source, name)
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return pages, nil
}

// command is a line of the program's list of commands.
type command struct{ name, summary string }

func (r *release) addManPages(program string) error {
	text, err := outputOf(exec.Command(program, "--help"))
	if err != nil {
		return err
	}
	top := parseHelp(text)
	r.documents["man/man1/bacx.1"] = r.manPage(command{"bacx", "Explore binary codes on the binary asymmetric channel"}, top)
	for _, c := range top.commands() {
		if text, err = outputOf(exec.Command(program, c.name, "--help")); err != nil {
			return err
		}
		c.name = "bacx-" + c.name
		r.documents["man/man1/"+c.name+".1"] = r.manPage(c, parseHelp(text))
	}
	return nil
}

// help is the lines of a --help text under each heading. The description has none.
type help map[string][]string

func parseHelp(text string) help {
	h, under := help{}, ""
	for line := range strings.SplitSeq(strings.TrimSpace(text), "\n") {
		indented := strings.HasPrefix(line, " ")
		if heading, found := strings.CutSuffix(line, ":"); found && !indented && (under != "" || heading == "Usage") {
			under = strings.TrimPrefix(heading, "Global ")
		} else if under == "" || indented {
			h[under] = append(h[under], strings.TrimPrefix(line, "  "))
		}
	}
	return h
}

func (h help) commands() []command {
	var list []command
	for _, line := range h["Available Commands"] {
		if name, summary, _ := strings.Cut(line, " "); name != "help" {
			list = append(list, command{name, strings.TrimSpace(summary)})
		}
	}
	return list
}

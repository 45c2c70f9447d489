package ui

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/charmbracelet/x/ansi"

	"bacx/model"
	"bacx/model/codefile"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/save"
)

// cleanFrame is the screen without the message of an earlier key.
func (a *app) cleanFrame(colours bool) string {
	a.draw()
	return a.exportText(colours)
}

func (a *app) export(colours bool) {
	text, extension := a.cleanFrame(colours), ".txt"
	if colours {
		extension = ".ans"
	}
	startErrand(a, "writing the screen",
		func(context.Context) (string, error) {
			return save.NewFile(save.Stamped(time.Now()), extension, save.Text(text))
		},
		func(name string) { a.say("wrote " + name) })
}

func (a *app) copyScreen() {
	sequence := ansi.SetSystemClipboard(a.cleanFrame(false))
	startErrand(a, "copying the screen", func(context.Context) (int, error) { return io.WriteString(a.terminal, sequence) },
		func(int) { a.say("sent the screen to the clipboard, if this terminal allows that (OSC 52)") })
}

func (a *app) plot() {
	spec := a.view().figure(a)
	request := spec.Refine(a.snapshot.Request)
	request.Insist = request.Insist || !a.snapshot.Slow
	a.askPath("Draw a figure", "The file's ending chooses the format: .svg, .png or .pdf.", save.Stamped(time.Now())+".svg",
		func(ctx context.Context, path string) error {
			format, err := figure.FormatOf(path)
			if err != nil {
				return err
			}
			snapshot, err := a.engine.Also(ctx, request)
			if err != nil {
				return err
			}
			return spec.Save(path, format, snapshot)
		}, func() {})
}

func (a *app) saveWords(s *model.Subject, then func()) {
	stem := "words"
	if s.Code == nil {
		a.warn("a formula: code has no words to save")
		return
	}
	if name := s.Source.Name; s.IsFile() && name != "-" {
		stem = strings.TrimSuffix(filepath.Base(name), filepath.Ext(name)) + "-edited"
	}
	a.askPath("Save the words", "A plain list, one word a line, with any names.", stem+".txt",
		func(_ context.Context, path string) error {
			if err := s.Code.Listable(); err != nil {
				return err
			}
			return save.File(path, func(w io.Writer) error { return codefile.Write(w, s.Code, s.Names) })
		}, func() {
			a.saved = append(a.saved, s.Edition)
			then()
		})
}

// askPath asks where to write, and asks again before it replaces a file.
func (a *app) askPath(title, about, suggestion string, write func(ctx context.Context, path string) error, then func()) {
	prompt := newPromptDialog(title, about, suggestion)
	prompt.submit = func(typed string) {
		path := expandHome(typed)
		begin := func() {
			a.dialog = prompt
			startErrand(a, "writing "+typed, func(ctx context.Context) (string, error) { return typed, write(ctx, path) }, func(string) {
				a.dialog = nil
				a.say("wrote " + typed)
				then()
			})
		}
		if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
			begin()
			return
		}
		a.dialog = &confirmDialog{title: title, question: typed + " exists. Replace it?", yes: "replace", confirmed: begin, back: prompt}
	}
	a.dialog = prompt
}

func expandHome(path string) string {
	if rest, found := strings.CutPrefix(path, "~/"); found {
		if home, err := os.UserHomeDir(); err == nil {
			return home + string(filepath.Separator) + rest
		}
	}
	return path
}

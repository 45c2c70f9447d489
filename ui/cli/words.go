package cli

import (
	"errors"
	"fmt"
	"io"
	"strconv"

	"github.com/spf13/cobra"

	"bacx/model"
	"bacx/model/codefile"
)

type wordJSON struct {
	Word   string `json:"word"`
	Weight int    `json:"weight"`
	Name   string `json:"name,omitempty"`
}

func (s *session) wordsCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "words CODE",
		Short: "List the codewords, one a line",
		Example: `  bacx words golay-dual --drop-zero -o golay-dual.txt
  bacx words codebook.xlsx --names`,
		Args: codes(1, 1),
	}
	named := command.Flags().Bool("names", false, "keep the words' names in text; JSON and CSV always have them")
	path := command.Flags().StringP("output", "o", "", "write to this `FILE`")
	form, src := formatFlag(command, asCSV), codeFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		subject, err := s.open(src, args[0])
		if err != nil {
			return err
		}
		if subject.Code == nil {
			return errors.New(args[0] + ": a formula: code has parameters but no words")
		}
		if err := subject.Code.Listable(); err != nil {
			return fmt.Errorf("%s: %w", args[0], err)
		}
		return s.writeTo(*path, func(w io.Writer) error { return writeWords(w, subject, *form, *named) })
	}
	return command
}

func writeWords(w io.Writer, subject *model.Subject, form format, named bool) error {
	if form == asText && named {
		return codefile.Write(w, subject.Code, subject.Names)
	} else if form == asText {
		return codefile.Write(w, subject.Code, nil)
	}
	var list []wordJSON
	for word := range subject.Code.All() {
		entry := wordJSON{Word: word.Text(subject.Length()), Weight: word.Weight()}
		if subject.Names != nil {
			entry.Name = subject.Names[len(list)]
		}
		list = append(list, entry)
	}
	if form == asJSON {
		return jsonEncoder(w).Encode(list)
	}
	rows := [][]string{{"name", "word", "weight"}}
	for _, entry := range list {
		rows = append(rows, []string{csvText(entry.Name), entry.Word, strconv.Itoa(entry.Weight)})
	}
	return writeCSV(w, rows)
}

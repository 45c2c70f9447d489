package cli

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"bacx/model"
	"bacx/model/codefile"
	"bacx/ui/internal/save"
)

type wordJSON struct {
	Word   string `json:"word"`
	Weight int    `json:"weight"`
	Name   string `json:"name,omitempty"`
}

func (s *session) wordsCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "words CODE",
		Short: "List the codewords, or a linear code's generator or parity-check matrix",
		Example: `  bacx words golay-dual --drop-zero -o golay-dual.txt
  bacx words codebook.xlsx --names --without 'Blank*'
  bacx words bch:63,45 --parity-check`,
		Args: codes(1, 1),
	}
	named := command.Flags().Bool("names", false, "keep the words' names in text; JSON and tables always have them")
	generator := command.Flags().Bool("generator", false, "print a generator matrix of a linear code")
	checks := command.Flags().Bool("parity-check", false, "print a parity-check matrix of a linear code")
	path := outputFlag(command, "write to this `FILE`; .json, .csv and .tsv choose the form", ".json", ".csv", ".tsv")
	form, src := formatFlag(command, asCSV), codeFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		ending := save.Ending(*path)
		isTable := ending == ".csv" || ending == ".tsv"
		switch {
		case *generator && *checks:
			return usage("choose one of --generator and --parity-check")
		case *form == asJSON && isTable, *form == asCSV && (ending == ".json" || ending == ".tsv"):
			return usage("-o names a " + ending + " file, but another format was asked for")
		case ending == ".json":
			*form = asJSON
		}
		subject, err := s.open(src, args[0])
		if err != nil {
			return err
		}
		if subject.Code == nil {
			return errors.New(args[0] + ": a formula: code has parameters but no words")
		}
		if *generator || *checks {
			matrix, err := s.matrixOf(subject, *checks)
			if err != nil {
				return fmt.Errorf("%s: %w", args[0], err)
			}
			return s.writeTo(*path, func(w io.Writer) error { return matrix.write(w, *form, ending) })
		}
		if err := subject.Code.Listable(); err != nil {
			return fmt.Errorf("%s: %w; --generator prints its matrix", args[0], err)
		}
		return s.writeTo(*path, func(w io.Writer) error {
			if *form == asText && isTable {
				return codefile.WriteAs(w, *path, subject.Code, subject.Names)
			}
			return writeWords(w, subject, *form, *named)
		})
	}
	return command
}

// matrixJSON is a linear code by one of its matrices.
type matrixJSON struct {
	Length    int      `json:"n"`
	Dimension int      `json:"k"`
	Generator []string `json:"generator_matrix,omitempty"`
	Checks    []string `json:"parity_check_matrix,omitempty"`
}

func (s *session) matrixOf(subject *model.Subject, checks bool) (*matrixJSON, error) {
	rows := subject.Code.Basis()
	if rows == nil {
		return nil, errors.New("only a linear code has such a matrix, and this code is not linear")
	}
	if !subject.Code.Linear() {
		s.note("note: the matrix is that of the code with its zero word")
	}
	m := &matrixJSON{Length: rows.Cols(), Dimension: rows.Rows()}
	list := &m.Generator
	if checks {
		dual, err := subject.Code.Dual()
		if err != nil {
			return nil, errors.New("the code holds every word of its length, so it has no parity checks")
		}
		rows, list = dual.Basis(), &m.Checks
	}
	for i := range rows.Rows() {
		*list = append(*list, rows.Row(i).Text(m.Length))
	}
	return m, nil
}

// write prints a row on each line. Text and JSON say what the rows are, so that bacx reads them back as the same code.
func (m *matrixJSON) write(w io.Writer, form format, ending string) error {
	kind, rows := codefile.Generator, m.Generator
	if rows == nil {
		kind, rows = codefile.ParityCheck, m.Checks
	}
	separator := ""
	var text strings.Builder
	switch {
	case form == asJSON:
		return jsonEncoder(w).Encode(m)
	case form == asCSV || ending == ".csv":
		separator = ","
	case ending == ".tsv":
		separator = "\t"
	default:
		fmt.Fprintf(&text, "# %s matrix of a [%d,%d] code\n", kind, m.Length, m.Dimension)
	}
	for _, row := range rows {
		text.WriteString(strings.Join(strings.Split(row, ""), separator) + "\n")
	}
	_, err := io.WriteString(w, text.String())
	return err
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

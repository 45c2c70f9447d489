package dialog

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"bacx/model"
	"bacx/presets"
	"bacx/ui/internal/describe"
)

// choice is a line of the open dialog.
type choice struct {
	group, label   string
	code           string
	figures, about string
	incomplete     bool // choosing it fills the field: a folder, or a family that needs parameters
}

const figuresLayout = "%4v %8v %3v  "

const asTypedGroup = "As typed"

var figuresHeading = fmt.Sprintf(figuresLayout, "n", "M", "d")

func libraryChoices() []choice {
	var choices []choice
	for _, e := range model.Catalogue() {
		c := choice{group: e.Group, label: e.Name, code: e.Name, about: e.About}
		if e.Size != nil {
			c.figures = fmt.Sprintf(figuresLayout, e.Length, describe.Count(e.Size, 7), e.Distance)
		}
		choices = append(choices, c)
	}
	for _, f := range presets.Families() {
		choices = append(choices, choice{group: "Families: type the parameters", label: f.Pattern, code: f.Example, about: f.About, incomplete: true})
	}
	return choices
}

// sizeText has its digits and its unit in fixed places.
func sizeText(bytes int64) string {
	size, units := float64(bytes), []string{"B", "kB", "MB", "GB", "TB"}
	for size >= 999.5 && len(units) > 1 {
		size, units = size/1000, units[1:]
	}
	return fmt.Sprintf("%4.3g %s", size, units[0])
}

// commonStart is the longest start that is shared by all the codes that begin with the typed text.
func commonStart(typed string, choices []choice) string {
	var common []rune
	for _, c := range choices {
		switch code := []rune(c.code); {
		case c.group == asTypedGroup || !strings.HasPrefix(c.code, typed):
		case common == nil:
			common = code
		default:
			same := 0
			for same < min(len(common), len(code)) && common[same] == code[same] {
				same++
			}
			common = common[:same]
		}
	}
	return string(common)
}

func folderOf(path string) string {
	return path[:strings.LastIndexAny(path, "/"+string(filepath.Separator))+1]
}

// fileChoices lists a folder, its folders first. One that cannot be read is empty; opening it gives the reason.
func fileChoices(folder string) []choice {
	path, group := ExpandHome(cmp.Or(folder, "./")), "Files in "+cmp.Or(folder, "this folder")
	entries, _ := os.ReadDir(path)
	var folders, files []choice
	for _, entry := range entries {
		c := choice{group: group, label: entry.Name(), code: folder + entry.Name()}
		switch info, err := os.Stat(path + entry.Name()); {
		case err != nil:
		case info.IsDir():
			c.label, c.code, c.incomplete = c.label+"/", c.code+"/", true
			folders = append(folders, c)
		default:
			if c.about = sizeText(info.Size()); folder == "" && presets.Known(c.code) {
				c.code = "./" + c.code
			}
			files = append(files, c)
		}
	}
	up := choice{group: group, label: "../", code: filepath.ToSlash(filepath.Join(folder, "..")) + "/", incomplete: true}
	if folder == "~/" {
		up.code = "~/../"
	}
	return slices.Concat(folders, files, []choice{up})
}

// matching lists what the typed text may mean, with the likeliest first.
func matching(typed, folder string, library, files []choice) []choice {
	name := strings.TrimPrefix(typed, folder)
	if folder != "" {
		library = nil
	}
	words := strings.Fields(strings.ToLower(name))
	holds := func(text string) bool {
		return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(strings.ToLower(text), word) })
	}
	var exact, byName, byAbout []choice
	for _, c := range slices.Concat(library, files) {
		switch hidden := strings.HasPrefix(c.label, ".") && c.label != "../"; {
		case hidden && !strings.HasPrefix(name, "."):
		case c.label == name || c.label == name+"/":
			exact = append(exact, c)
		case holds(c.label):
			byName = append(byName, c)
		case c.figures != "" && holds(c.label+" "+c.group+" "+c.about):
			byAbout = append(byAbout, c)
		}
	}
	if name == "" || exact != nil {
		return slices.Concat(exact, byName, byAbout)
	}
	// A whole CODE, such as hamming:6, must not give way to a longer name that contains it.
	asTyped := []choice{{group: asTypedGroup, label: typed, code: typed}}
	if presets.Valid(typed) || strings.Trim(typed, "01, ") == "" && strings.Contains(typed, ",") {
		return slices.Concat(asTyped, byName, byAbout)
	}
	return slices.Concat(byName, byAbout, asTyped)
}

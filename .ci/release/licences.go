package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|unlicense|copying|copyright|notice|patents|ofl)([-_][\w-]*)?(\.txt|\.md)?$`)

// furtherTerms finds, by a package's path, the terms that stand in a file of another name.
var furtherTerms = map[string]string{
	"github.com/golang/freetype":       "licenses/ftl.txt",        // the one taken of the two that it offers
	"github.com/mattn/go-localereader": "README.md",               // it has no other statement
	"golang.org/x/image/font/gofont/":  "font/gofont/ttfs/README", // the fonts' own licence
	"gonum.org/v1/gonum/":              "THIRD_PARTY_LICENSES/*",
}

const licencesPreface = `This program contains the software and fonts below, each under its own terms.
They say nothing about bacx's own source.

Portions of this software are copyright The FreeType Project (www.freetype.org),
and are used under the FreeType License.
`

// licences gives the terms of all that is linked in for a target. A module without any is an error.
func licences(t target) ([]byte, error) {
	const format = "{{with .Module}}{{if not .Main}}{{$.ImportPath}}\t{{$.Dir}}\t{{.Path}} {{.Version}}\t{{.Dir}}\n{{end}}{{end}}"
	linked, err := outputOf(goCommand(t, "list", "-deps", "-f", format, "."))
	if err != nil {
		return nil, err
	}
	toolchain, err := outputOf(goCommand(t, "env", "GOVERSION", "GOROOT"))
	if err != nil {
		return nil, err
	}
	version, root, _ := strings.Cut(strings.TrimSpace(toolchain), "\n")
	texts := files{}
	for line := range strings.Lines(linked + "runtime\t" + root + "\tGo's runtime and library, " + version + "\t" + root) {
		fields := strings.Split(strings.TrimSuffix(line, "\n"), "\t")
		pkg, folder, module, top := fields[0], fields[1], fields[2], fields[3]
		paths := termsOf(pkg, folder, top)
		if len(paths) == 0 {
			return nil, fmt.Errorf("%s has no licence file in %s; if its terms stand elsewhere, add it to furtherTerms", module, top)
		}
		for _, path := range paths {
			if texts[module+": "+filepath.ToSlash(path[len(top)+1:])], err = os.ReadFile(path); err != nil {
				return nil, err
			}
		}
	}
	out, rule := []byte(licencesPreface), strings.Repeat("=", 80)
	for _, title := range texts.paths() {
		out = fmt.Appendf(out, "\n%s\n%s\n%s\n\n%s\n", rule, title, rule, strings.Trim(string(texts[title]), "\n"))
	}
	return out, nil
}

// termsOf lists the files with terms for a package: in its folder, and in those above it up to its module's top.
func termsOf(pkg, folder, top string) (paths []string) {
	for ; len(folder) >= len(top); folder = filepath.Dir(folder) {
		entries, _ := os.ReadDir(folder)
		for _, entry := range entries {
			if !entry.IsDir() && licenceName.MatchString(entry.Name()) {
				paths = append(paths, filepath.Join(folder, entry.Name()))
			}
		}
	}
	for prefix, pattern := range furtherTerms {
		if strings.HasPrefix(pkg, prefix) {
			found, _ := filepath.Glob(filepath.Join(top, pattern))
			paths = append(paths, found...)
		}
	}
	return paths
}

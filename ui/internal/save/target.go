package save

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
)

// target is where a path leads.
type target struct {
	path string      // past the last link; the file need not exist
	info fs.FileInfo // nil if it does not
	// held says that the path is one such as /dev/fd/1, which stands for a file that a process has open. The link's
	// text may name that file, but to replace it would lose what the process, or a shell's >>, has written there.
	held bool
}

var descriptorFolder = regexp.MustCompile(`^(/dev|/proc/[0-9]+(/task/[0-9]+)?)/fd$`)

// follow goes along symbolic links one at a time, since the last may dangle and any may be a descriptor.
func follow(path string) (target, error) {
	for range 255 {
		folder, name := filepath.Split(path) // not Dir, which would cancel link/.. by its spelling
		if resolved, err := filepath.EvalSymlinks(folder + "."); err == nil && name != "" {
			folder, path = resolved, filepath.Join(resolved, name)
		}
		if absolute, _ := filepath.Abs(folder); descriptorFolder.MatchString(absolute) {
			return target{path: filepath.Join(absolute, name), held: true}, nil
		}
		info, err := os.Lstat(path)
		if err != nil { // the write will say what is wrong, if anything is
			return target{path: path}, nil //nolint:nilerr
		} else if info.Mode()&fs.ModeSymlink == 0 {
			return target{path: path, info: info}, nil
		}
		if path, err = os.Readlink(path); err != nil {
			return target{}, err
		} else if !filepath.IsAbs(path) {
			path = folder + string(filepath.Separator) + path
		}
	}
	return target{}, errors.New("too many levels of symbolic links")
}

// plain reports whether the target is an ordinary file or none yet.
func (t target) plain() bool { return !t.held && (t.info == nil || t.info.Mode().IsRegular()) }

// open opens a target that is not plain, and keeps what it holds.
func (t target) open() (*os.File, error) {
	if t.held {
		return openDescriptor(t.path)
	}
	return os.OpenFile(t.path, os.O_WRONLY, 0)
}

// Package save writes files whole or not at all.
package save

import (
	"bufio"
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"time"
)

// Content writes what a file is to hold.
type Content func(io.Writer) error

// Text is the content of a file with that text.
func Text(text string) Content {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}
}

// File creates or replaces a plain file, behind any links. If it fails, what was there stays.
// Anything else, such as a device, a pipe or /dev/stdout, is written to and never replaced.
func File(path string, content Content) error {
	to, err := follow(path)
	if err == nil && to.plain() {
		err = replace(to, content)
	} else if err == nil {
		err = writeThrough(to, content)
	}
	if err != nil {
		return failure(path, err)
	}
	return nil
}

func writeThrough(to target, content Content) error {
	file, err := to.open()
	if err != nil {
		return err
	}
	buffer := bufio.NewWriter(file)
	return cmp.Or(content(buffer), buffer.Flush(), file.Close())
}

func replace(to target, content Content) error {
	if to.info != nil {
		// Opening it shows whether we may write it, which a rename would not ask.
		file, err := os.OpenFile(to.path, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		_ = file.Close()
	}
	name := filepath.Join(filepath.Dir(to.path), ".bacx-"+rand.Text()[:10])
	drafts.Store(name, nil)
	defer drafts.Delete(name)
	draft, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if to.info != nil {
		_ = draft.Chmod(to.info.Mode().Perm()) // not every file system has modes
	}
	buffer := bufio.NewWriter(draft)
	if err = cmp.Or(content(buffer), buffer.Flush(), draft.Sync(), draft.Close()); err == nil {
		err = os.Rename(name, to.path)
	}
	if err != nil {
		_ = os.Remove(name)
	}
	return err
}

// drafts has the names of the unfinished files as its keys.
var drafts sync.Map

// Abandon removes the unfinished files, for a program that is about to end.
func Abandon() {
	for name := range drafts.Range {
		_ = os.Remove(name.(string))
	}
}

// Stamped is a name for a new file: bacx-20260102-150405, without an extension.
func Stamped(now time.Time) string { return now.Format("bacx-20060102-150405") }

// NewFile writes stem+extension, or if that exists, stem-2+extension and so on. It returns the name that it took.
func NewFile(stem, extension string, content Content) (string, error) {
	for n, path := 2, stem+extension; ; n, path = n+1, fmt.Sprint(stem, "-", n, extension) {
		claim, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if errors.Is(err, fs.ErrExist) {
			continue
		} else if err != nil {
			return "", failure(path, err)
		}
		_ = claim.Close()
		if err = File(path, content); err != nil {
			_ = os.Remove(path)
		}
		return path, err
	}
}

// failure names the user's file, and not the draft.
func failure(path string, err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	} else if cause, ok := errors.AsType[*os.LinkError](err); ok {
		err = cause.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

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

// File creates or replaces a file. If it fails, what was there stays.
func File(path string, content Content) error {
	if err := replace(path, content); err != nil {
		return failure(path, err)
	}
	return nil
}

func replace(path string, content Content) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	if err == nil {
		// Opening it shows whether we may write it, which a rename would not ask.
		file, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		if !old.Mode().IsRegular() { // a device or a pipe is written to, never replaced
			return cmp.Or(content(file), file.Close())
		}
		_ = file.Close()
	}
	draft, err := os.OpenFile(filepath.Join(filepath.Dir(path), ".bacx-"+rand.Text()[:10]), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if old != nil {
		_ = draft.Chmod(old.Mode().Perm()) // not every file system has modes
	}
	buffer := bufio.NewWriter(draft)
	if err = cmp.Or(content(buffer), buffer.Flush(), draft.Sync(), draft.Close()); err == nil {
		err = os.Rename(draft.Name(), path)
	}
	if err != nil {
		_ = os.Remove(draft.Name())
	}
	return err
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

package save

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// folder lists the files here as name=content.
func folder(t *testing.T) string {
	t.Helper()
	names, _ := filepath.Glob("*")
	for i, name := range names {
		content, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		names[i] += "=" + string(content)
	}
	return strings.Join(names, " ")
}

func failing(w io.Writer) error {
	_ = Text(strings.Repeat("half", 5000))(w)
	return errors.New("no space left")
}

func TestAFailedWriteLeavesWhatWasThere(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := File("a", Text("old")); err != nil {
		t.Fatal(err)
	}
	if err := File("a", failing); err == nil || err.Error() != "cannot write a: no space left" {
		t.Errorf("got %v", err)
	}
	if _, err := NewFile("b", ".txt", failing); err == nil || folder(t) != "a=old" {
		t.Errorf("got %v and %s", err, folder(t))
	}
}

func TestNewFileTakesAFreeName(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, content := range []string{"one", "two", "three"} {
		if _, err := NewFile("a", ".txt", Text(content)); err != nil {
			t.Fatal(err)
		}
	}
	if got := folder(t); got != "a-2.txt=two a-3.txt=three a.txt=one" {
		t.Error(got)
	}
}

func TestALinkStaysALink(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := errors.Join(File("a", Text("old")), os.Symlink("a", "link")); err != nil {
		t.Skip("cannot make a link here:", err)
	}
	if err := File("link", Text("new")); err != nil || folder(t) != "a=new link=new" {
		t.Errorf("got %v and %s", err, folder(t))
	}
}

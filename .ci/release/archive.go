package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"cmp"
	"compress/gzip"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/goreleaser/nfpm/v2"
	"github.com/goreleaser/nfpm/v2/deb"
	nfpmfiles "github.com/goreleaser/nfpm/v2/files"
)

func modeOf(name string) fs.FileMode {
	if name == "bacx" || name == "bacx.exe" {
		return 0o755
	}
	return 0o644
}

// tarball puts the contents in one folder.
func (r release) tarball(folder string, contents files) ([]byte, error) {
	var out bytes.Buffer
	archive := tar.NewWriter(&out)
	for _, name := range contents.paths() {
		header := tar.Header{Name: folder + "/" + name, Size: int64(len(contents[name])), Mode: int64(modeOf(name)), ModTime: r.date}
		if err := archive.WriteHeader(&header); err != nil {
			return nil, err
		}
		if _, err := archive.Write(contents[name]); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return gzipped(out.Bytes()), err
}

func gzipped(content []byte) []byte {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	_, _ = w.Write(content) // a buffer takes everything
	_ = w.Close()
	return out.Bytes()
}

// zip puts the contents in one folder.
func (r release) zip(folder string, contents files) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, name := range contents.paths() {
		header := zip.FileHeader{Name: folder + "/" + name, Method: zip.Deflate, Modified: r.date}
		header.SetMode(modeOf(name))
		w, err := archive.CreateHeader(&header)
		if err != nil {
			return nil, err
		}
		if _, err := w.Write(contents[name]); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return out.Bytes(), err
}

// debianPlaces has the files that do not go with the documents, nor with the man pages.
var debianPlaces = map[string]string{
	"bacx":                  "/usr/bin/bacx",
	"completions/bacx.bash": "/usr/share/bash-completion/completions/bacx",
	"completions/_bacx":     "/usr/share/zsh/vendor-completions/_bacx",
	"completions/bacx.fish": "/usr/share/fish/vendor_completions.d/bacx.fish",
}

// deb is the Debian package of the contents, which nfpm reads from the staging folder.
func (r release) deb(t target, contents files, staging string) ([]byte, error) {
	info := &nfpm.Info{
		Name: "bacx", Version: r.version, Arch: t.arch(), Platform: "linux", Section: "math", Maintainer: r.maintainer, MTime: r.date,
		Description: "explorer for binary codes on the binary asymmetric channel\n" +
			"It bounds a code's error probability, explains its errors and searches for\n" +
			"better codes, in a terminal or from scripts.",
	}
	staged := files{}
	for _, name := range contents.paths() {
		place, content := cmp.Or(debianPlaces[name], "/usr/share/doc/bacx/"+name), contents[name]
		if strings.HasPrefix(name, "man/") {
			place, content = "/usr/share/"+name+".gz", gzipped(content)
		}
		staged[name] = content
		info.Contents = append(info.Contents, &nfpmfiles.Content{
			Source: filepath.Join(staging, name), Destination: place, FileInfo: &nfpmfiles.ContentFileInfo{Mode: modeOf(name), MTime: r.date}})
	}
	if err := staged.writeTo(staging); err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err := deb.Default.Package(nfpm.WithDefaults(info), &out)
	return out.Bytes(), err
}

//go:build linux

package main

import (
	"archive/zip"
	"bytes"
	"debug/buildinfo"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// shell runs a script in a folder, with none of this process's environment but its search path.
func shell(t *testing.T, folder, script string) string {
	t.Helper()
	command := exec.Command("sh", "-ec", script)
	command.Dir, command.Env = folder, []string{"PATH=" + os.Getenv("PATH"), "LC_ALL=C.UTF-8"}
	output, err := outputOf(command)
	if err != nil {
		t.Fatal(err)
	}
	return output
}

func wantAll(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in\n%.600s", part, text)
		}
	}
}

func need(t *testing.T, tool string) {
	if _, err := exec.LookPath(tool); err != nil {
		t.Skip(tool, "is not installed")
	}
}

// mainJob grades a code from a file, and draws it with the fonts that are built in.
func mainJob(t *testing.T, folder, program string) {
	wantAll(t, shell(t, folder, `printf '111000\n011100\n110000\n' >code.txt; `+program+" eval code.txt -p 0.1 -q 0.15"), "0.2683", "0.2328")
	wantAll(t, shell(t, folder, program+" screenshot golay-dual --drop-zero -p 0.1 -q 0.15"), "0.3059")
	wantAll(t, shell(t, folder, program+" plot code.txt -o a.pdf; head -c 4 a.pdf"), "%PDF")
}

func TestTheReleaseForThisMachine(t *testing.T) {
	packages, err := buildAll([]target{host}, "unspecified")
	folder := t.TempDir()
	if err != nil || packages.writeTo(folder) != nil {
		t.Fatal("cannot build or write it:", err)
	}
	wantAll(t, shell(t, folder, "sha256sum -c SHA256SUMS; tar -xzf bacx-*.tar.gz; mv bacx-*/ unpacked"), ".tar.gz: OK", ".deb: OK")
	unpacked := filepath.Join(folder, "unpacked")

	t.Run("does the main job", func(t *testing.T) {
		mainJob(t, t.TempDir(), unpacked+"/bacx")
		version := strings.Fields(shell(t, unpacked, "./bacx --version"))[2]
		wantAll(t, string(packages[checksumsName]), "bacx-"+version+"-linux-", "bacx_"+version+"_")
	})
	t.Run("has the terms of every module in the program", func(t *testing.T) {
		info, err := buildinfo.ReadFile(unpacked + "/bacx")
		if err != nil || len(info.Deps) == 0 {
			t.Fatal("no modules:", err)
		}
		terms := shell(t, unpacked, "cat THIRD-PARTY-LICENCES.txt")
		for _, module := range info.Deps {
			wantAll(t, terms, "\n"+module.Path+" "+module.Version+": ")
		}
		wantAll(t, terms, "Go's runtime", "SIL OPEN FONT LICENSE", "The FreeType Project LICENSE")
	})
	t.Run("has a man page with every flag of each command", func(t *testing.T) {
		need(t, "groff")
		commands := parseHelp(shell(t, unpacked, "./bacx --help")).commands()
		if len(commands) < 10 {
			t.Fatal("the commands are", commands)
		}
		for _, c := range append(commands, command{}) {
			page := shell(t, unpacked, "groff -man -ww -Tutf8 -P-cbou -rLL=999n 2>&1 man/man1/"+strings.TrimSuffix("bacx-"+c.name, "-")+".1")
			if strings.Contains(page, "warning:") {
				t.Error(page)
			}
			wantAll(t, page, strings.Fields(shell(t, unpacked, "./bacx "+c.name+" --help | grep -oE -- '--[a-z-]+'"))...)
		}
	})
	t.Run("completes in bash", func(t *testing.T) {
		wantAll(t, shell(t, unpacked, `bash -c '. completions/bacx.bash; complete -p bacx'; ls completions`), "__start_bacx", "_bacx", "fish", "ps1")
	})
	t.Run("has a Debian package", func(t *testing.T) {
		need(t, "dpkg-deb")
		wantAll(t, shell(t, folder, "dpkg-deb --field *.deb"), "Package: bacx\n", "Architecture: "+host.arch(), "Maintainer: unspecified\n")
		wantAll(t, shell(t, folder, "dpkg-deb --vextract *.deb root"), "man1/bacx-eval.1.gz", "bash-completion/completions/bacx\n", "doc/bacx/THIRD-PARTY")
		mainJob(t, folder, "root/usr/bin/bacx")
	})
	t.Run("comes out the same again", func(t *testing.T) {
		again, err := buildAll([]target{host}, "unspecified")
		if err != nil || !bytes.Equal(again[checksumsName], packages[checksumsName]) {
			t.Errorf("%v\n%s\n%s", err, packages[checksumsName], again[checksumsName])
		}
	})
}

func TestZipHoldsTheContentsInOneFolder(t *testing.T) {
	packed, err := release{date: time.Unix(1e9, 0)}.zip("top", files{"bacx.exe": []byte("MZ"), "docs/a.md": []byte("text")})
	if err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		t.Fatal(err)
	}
	if text, err := fs.ReadFile(archive, "top/docs/a.md"); err != nil || string(text) != "text" || len(archive.File) != 2 {
		t.Errorf("got %q, %v", text, err)
	}
}

// Command release builds the archives and Debian packages of bacx. It is a module of its own, so that what it needs
// is no dependency of the program. From the top of the checkout:
//
//	go run -C .ci/release .
package main

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"flag"
	"fmt"
	"log"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"
)

// checkout is the top of the source tree, seen from this module.
const checkout = "../.."

// target is a system to build for, as GOOS/GOARCH.
type target string

const host = target(runtime.GOOS + "/" + runtime.GOARCH)

func (t target) os() string { return strings.Split(string(t), "/")[0] }

func (t target) arch() string { return strings.Split(string(t), "/")[1] }

func (t target) program() string {
	if t.os() == "windows" {
		return "bacx.exe"
	}
	return "bacx"
}

// files holds contents by their slash-separated paths.
type files map[string][]byte

func (f files) paths() []string { return slices.Sorted(maps.Keys(f)) }

func (f files) writeTo(folder string) error {
	for name, content := range f {
		path := filepath.Join(folder, name)
		if err := cmp.Or(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, content, 0o666)); err != nil {
			return err
		}
	}
	return nil
}

// release is what the packages for all targets share.
type release struct {
	version    string
	date       time.Time // of every file
	maintainer string
	documents  files
}

func main() {
	log.SetFlags(0)
	output := flag.String("o", "dist", "the `folder` to write, from the top of the checkout")
	targets := flag.String("targets", "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64,windows/arm64", "the `systems` to build for")
	maintainer := flag.String("maintainer", "unspecified", "the `name and address` in the Debian packages")
	flag.Parse()
	if flag.NArg() > 0 {
		log.Fatalf("release: takes flags only, but got %q", flag.Arg(0))
	}
	var list []target
	for name := range strings.SplitSeq(*targets, ",") {
		if strings.Count(name, "/") != 1 {
			log.Fatalf("release: write the target %q as linux/amd64", name)
		}
		list = append(list, target(name))
	}
	if !filepath.IsAbs(*output) {
		*output = filepath.Join(checkout, *output)
	}
	packages, err := buildAll(list, *maintainer)
	if err == nil {
		err = packages.writeTo(*output)
	}
	if err != nil {
		log.Fatal("release: ", err)
	}
	fmt.Print(string(packages[checksumsName]))
}

const checksumsName = "SHA256SUMS"

// buildAll gives the packages for the targets, and their checksums.
func buildAll(targets []target, maintainer string) (files, error) {
	scratch, err := os.MkdirTemp("", "bacx-release-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch) //nolint:errcheck // a leftover temporary folder does no harm
	r := release{maintainer: maintainer}
	if r.date, err = sourceDate(); err != nil {
		return nil, err
	}
	program, err := compile(host, scratch)
	if err != nil {
		return nil, err
	}
	if err := r.describe(program); err != nil {
		return nil, err
	}
	packages := files{}
	for _, t := range targets {
		log.Print("building for ", t)
		if err := r.pack(t, scratch, packages); err != nil {
			return nil, fmt.Errorf("%s: %w", t, err)
		}
	}
	var sums []byte
	for _, name := range packages.paths() {
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(packages[name]), name)
	}
	packages[checksumsName] = sums
	return packages, nil
}

// pack adds the packages for one target.
func (r release) pack(t target, scratch string, packages files) error {
	program, err := compile(t, scratch)
	if err != nil {
		return err
	}
	contents := maps.Clone(r.documents)
	if contents[t.program()], err = os.ReadFile(program); err != nil {
		return err
	}
	if contents["THIRD-PARTY-LICENCES.txt"], err = licences(t); err != nil {
		return err
	}
	stem := strings.Join([]string{"bacx", r.version, strings.Replace(t.os(), "darwin", "macos", 1), t.arch()}, "-")
	if t.os() == "windows" {
		packages[stem+".zip"], err = r.zip(stem, contents)
	} else {
		packages[stem+".tar.gz"], err = r.tarball(stem, contents)
	}
	if err == nil && t.os() == "linux" {
		packages["bacx_"+r.version+"_"+t.arch()+".deb"], err = r.deb(t, contents, filepath.Join(scratch, "deb"))
	}
	return err
}

// compile builds the program, and gives its path. Only the source and the version of Go shape its bytes.
func compile(t target, scratch string) (string, error) {
	path := filepath.Join(scratch, string(t), t.program())
	_, err := outputOf(goCommand(t, "build", "-trimpath", "-buildvcs=auto", "-ldflags=-s -w", "-o", path, "."))
	return path, err
}

func goCommand(t target, args ...string) *exec.Cmd {
	command := exec.Command("go", args...)
	command.Dir = checkout
	// An empty GOFLAGS would let through what "go env -w" has set.
	command.Env = append(os.Environ(), "GOOS="+t.os(), "GOARCH="+t.arch(), "CGO_ENABLED=0", "GOAMD64=v1", "GOARM64=v8.0",
		"GOFLAGS=-mod=readonly", "GOWORK=off")
	return command
}

func outputOf(command *exec.Cmd) (string, error) {
	var complaints bytes.Buffer
	command.Stderr = &complaints
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", command, err, &complaints)
	}
	return string(output), nil
}

// sourceDate is SOURCE_DATE_EPOCH, or else the time of the commit. It is never the clock's, so that builds can be repeated.
func sourceDate() (time.Time, error) {
	text := os.Getenv("SOURCE_DATE_EPOCH")
	if text == "" {
		var err error
		if text, err = outputOf(exec.Command("git", "log", "-1", "--format=%ct", "--no-show-signature")); err != nil {
			return time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC), nil //nolint:nilerr // with no history, the first day that zip knows
		}
	}
	seconds, err := strconv.ParseInt(strings.TrimSpace(text), 10, 64)
	if err != nil {
		return time.Time{}, fmt.Errorf("SOURCE_DATE_EPOCH is %q, not a number of seconds", text)
	}
	return time.Unix(seconds, 0).UTC(), nil
}

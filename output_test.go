//go:build unix

package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

func TestOutputGoesThroughWhatIsNotAPlainFile(t *testing.T) {
	const words = "00\n11\n"
	for script, want := range map[string]string{
		"echo old >log; $save /dev/stdout >>log; cat log":                             "old\n" + words,
		"echo old >log; $save /dev/stderr 2>>log; cat log":                            "old\n" + words,
		"echo old >log; $save /dev/fd/7 7>>log; cat log":                              "old\n" + words,
		"echo old >log; ln -s /dev/stdout link; $save link >>log; cat log":            "old\n" + words,
		"{ echo before; $save /dev/stdout; echo after; } >log; cat log":               "before\n" + words + "after\n",
		"$save /dev/stdout | cat":                                                     words,
		"$save /dev/null; test -c /dev/null":                                          "",
		"mkfifo pipe; $save pipe & cat pipe; wait; test -p pipe":                      words,
		"mkfifo pipe; ln -s pipe link; $save link & cat pipe; wait; test -h link":     words,
		"ln -s new link; $save link; test -h link; cat new":                           words,
		"mkdir -p a/b; ln -s a/b up; ln -s ../new a/b/link; $save up/link; cat a/new": words,
		"ln -s loop loop; $save loop 2>&1 || test -h loop":                            "bacx: cannot write loop: too many levels of symbolic links\n",
		"ln -s gone/new link; $save link 2>&1 || test -h link":                        "bacx: cannot write link: no such file or directory\n",
		"echo old >log; $save /dev/stdin <log 2>&1 || cat log":                        "bacx: cannot write /dev/stdin: bad file descriptor\nold\n",
		"$save /dev/fd/3 3>&- 2>&1 || echo $?":                                        "bacx: cannot write /dev/fd/3: bad file descriptor\n1\n",
		"bacx words bch:31,16 -o /dev/stdout | head -n 1 >first":                      "",
	} {
		t.Run(script, func(t *testing.T) {
			command := exec.Command("sh", "-ec", script)
			command.Dir, command.Env = t.TempDir(), []string{"save=bacx words repetition:2 -o", searchPath()}
			if got, err := command.CombinedOutput(); err != nil || string(got) != want {
				t.Errorf("got %q, %v; want %q", got, err, want)
			}
		})
	}
}

func TestASignalDuringAWriteLeavesWhatWasThere(t *testing.T) {
	for _, end := range []syscall.Signal{syscall.SIGTERM, syscall.SIGHUP} {
		t.Run(end.String(), func(t *testing.T) {
			folder := t.TempDir()
			path := filepath.Join(folder, "words.json")
			command := exec.Command(program, "words", "bch:31,21", "--json", "-o", path)
			if err := errors.Join(os.WriteFile(path, []byte("old"), 0o600), command.Start()); err != nil {
				t.Fatal(err)
			}
			count := func() int {
				files, _ := os.ReadDir(folder)
				return len(files)
			}
			for began := time.Now(); count() < 2 && time.Since(began) < giveUp; {
				time.Sleep(time.Millisecond)
			}
			_, _ = command.Process.Signal(end), command.Wait()
			status, _ := command.ProcessState.Sys().(syscall.WaitStatus)
			if text, _ := os.ReadFile(path); status.Signal() != end || string(text) != "old" || count() != 1 {
				t.Errorf("it ended with %v, and left %d files and %.20q", command.ProcessState, count(), text)
			}
		})
	}
}

func TestColoursFollowTheTerminalsName(t *testing.T) {
	for name, colour := range map[string]string{"screen": "38;5;", "foot": "38;2;", "rxvt-unicode": "[90m"} {
		t.Run(name, func(t *testing.T) {
			command := exec.Command(program, "example1-c1")
			command.Env = []string{"TERM=" + name}
			x := start(t, 80, 24, command)
			x.until(colour, func(_, output string) bool { return strings.Contains(output, colour) })
		})
	}
}

func TestADumbTerminalGetsNoEscapes(t *testing.T) {
	const slow = "bacx simulate kasami:6 -p 0.2 -q 0.3 --precision 1e-6 --timeout 700ms"
	x := start(t, 200, 24, exec.Command("sh", "-c", "export TERM=dumb; bacx; echo status $?; "+slow+"; echo now xterm; TERM=xterm "+slow+"; read line"))
	x.shows("TERM is dumb", "status 1", "now xterm")
	x.until("the progress that another terminal gets", func(_, output string) bool {
		dumb, other, _ := strings.Cut(output, "now xterm")
		if strings.Contains(dumb, "\x1b") {
			t.Fatalf("it wrote %q", dumb)
		}
		return strings.Contains(other, "\x1b")
	})
}

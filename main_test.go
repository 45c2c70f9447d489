//go:build unix

package main

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"
)

const right, left = "\x1b[C", "\x1b[D"

func TestOpenSweepExportQuit(t *testing.T) {
	x := start(t, 80, 24, exec.Command(program))
	x.shows("golay-dual", "p 0.01  q 0.1 ", "0.09096 ◀ tightest")
	x.press("oexample1-c1\r")
	x.shows("n 6  M 3")
	x.press("=0.1 0.1\r" + right)
	x.shows("q 0.11", "0.2232", "0.1987")
	x.press("e")
	x.shows("wrote bacx-")
	x.press("q")
	x.endsWell()
	files, _ := filepath.Glob(filepath.Join(x.command.Dir, "*"))
	if len(files) != 1 {
		t.Fatalf("wrote %v", files)
	}
	if text, err := os.ReadFile(files[0]); err != nil || !strings.Contains(string(text), "0.2232") || bytes.Contains(text, []byte("\x1b")) {
		t.Errorf("exported %q, %v", text, err)
	}
}

func TestPipedCodeWithMouseAndResize(t *testing.T) {
	command := exec.Command(program, "-")
	command.Stdin, command.Env = strings.NewReader("111000\n011100\n110000\n"), []string{"NO_COLOR=1"}
	x := start(t, 80, 24, command)
	x.shows("3 words of length 6", "0.2683")
	x.press(ansi.MouseSgr(0, 30, 2, false))
	x.shows("[3 curves]")
	x.resize(30, 12)
	x.until("the small layout", func(screen, _ string) bool {
		return !strings.Contains(screen, "[3 curves]") && strings.Contains(screen, "0.2683")
	})
	x.resize(200, 60)
	x.shows("[3 curves]", strings.Repeat("─", 198))
	x.press("q")
	x.endsWell()
	x.until("output without colours", func(_, output string) bool { return !strings.Contains(output, "[38;") })
}

// A program that asked would wait for seconds in a terminal that does not answer.
func TestCommandsAskTheTerminalNothing(t *testing.T) {
	x := start(t, 80, 24, exec.Command(program, "eval", "example1-c1"))
	x.until("the result", func(screen, output string) bool {
		if strings.Contains(output, "\x1b]11;?") {
			t.Fatal("it asked for the background colour")
		}
		return strings.Contains(screen, "0.2328")
	})
}

func TestAClosedPipeEndsQuietly(t *testing.T) {
	var complaints bytes.Buffer
	command := exec.Command(program, "words", "bch:31,16")
	command.Stderr = &complaints
	pipe, err := command.StdoutPipe()
	if err != nil || command.Start() != nil {
		t.Fatal("cannot start", err)
	}
	line, _ := bufio.NewReader(pipe).ReadString('\n')
	_ = pipe.Close()
	if err := command.Wait(); err != nil || len(line) != 32 || complaints.Len() > 0 {
		t.Errorf("read %q, and it ended with %v %q", line, err, &complaints)
	}
}

// BenchmarkLaunch times the start of the process until values are on a 160x48 screen.
func BenchmarkLaunch(b *testing.B) {
	for _, c := range [][2]string{{"bounds", "0.09096"}, {"exact", "0.0176"}} {
		b.Run(c[0], func(b *testing.B) {
			for b.Loop() {
				x := start(b, 160, 48, exec.Command(program))
				x.shows(c[1])
				b.StopTimer()
				x.close()
				b.StartTimer()
			}
		})
	}
}

// BenchmarkIdle reports what ten idle seconds add to the processor time of a session, and on Linux its peak memory.
func BenchmarkIdle(b *testing.B) {
	const pause = 10 * time.Second
	session := func(pause time.Duration) time.Duration {
		x := start(b, 160, 48, exec.Command(program))
		x.shows("0.0176")
		time.Sleep(time.Second + pause)
		reportPeakMemory(b, x.command.Process.Pid)
		x.press("q")
		x.endsWell()
		return x.command.ProcessState.UserTime() + x.command.ProcessState.SystemTime()
	}
	for b.Loop() {
		short, long := session(0), session(pause)
		b.ReportMetric(100*(long-short).Seconds()/pause.Seconds(), "%CPU")
	}
}

// reportPeakMemory reads /proc, because a child's Maxrss starts from that of this much larger process.
func reportPeakMemory(b *testing.B, pid int) {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	for line := range strings.Lines(string(status)) {
		var kibibytes float64
		if _, err := fmt.Sscanf(line, "VmHWM: %f", &kibibytes); err == nil {
			b.ReportMetric(kibibytes*1024/1e6, "peak-MB")
		}
	}
}

//go:build unix

package save

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"golang.org/x/sys/unix"
)

// openDescriptor opens a path such as /dev/fd/1. One of this process is shared, not opened anew: that keeps its place
// in the file for whoever writes next, and works for a socket too.
func openDescriptor(path string) (*os.File, error) {
	if strings.HasPrefix(path, "/proc/") && !strings.HasPrefix(path, fmt.Sprintf("/proc/%d/", os.Getpid())) {
		return os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	}
	number, err := strconv.ParseUint(filepath.Base(path), 10, 31)
	if err != nil {
		return nil, unix.EBADF
	}
	// One that closes on exec was not handed to the program: it is the Go runtime's own.
	if flags, err := unix.FcntlInt(uintptr(number), unix.F_GETFD, 0); err != nil || flags&unix.FD_CLOEXEC != 0 {
		return nil, unix.EBADF
	}
	shared, err := unix.FcntlInt(uintptr(number), unix.F_DUPFD_CLOEXEC, 3)
	if err != nil {
		return nil, err
	}
	return os.NewFile(uintptr(shared), path), nil
}

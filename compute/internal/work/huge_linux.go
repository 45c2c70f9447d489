package work

import (
	"os"
	"unsafe"

	"golang.org/x/sys/unix"
)

// preferHugePages asks for large pages, which make a sweep across a large table far cheaper.
func preferHugePages[T any](table []T) {
	bytes := unsafe.Slice((*byte)(unsafe.Pointer(&table[0])), uintptr(len(table))*unsafe.Sizeof(table[0]))
	toPage := int(-uintptr(unsafe.Pointer(&table[0])) % uintptr(os.Getpagesize()))
	_ = unix.Madvise(bytes[toPage:], unix.MADV_HUGEPAGE) // it is only advice
}

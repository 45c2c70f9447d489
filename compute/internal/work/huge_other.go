//go:build !linux

package work

func preferHugePages[T any]([]T) {}

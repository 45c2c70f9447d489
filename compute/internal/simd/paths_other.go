//go:build !amd64 || purego

package simd

func assemblyPaths() []*Path { return nil }

//go:build !amd64 || purego

package simd

func assemblyDecodings() []*Decoding { return nil }

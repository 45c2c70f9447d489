//go:build !amd64 || purego

package simd

func assemblySearches() []*Search { return nil }

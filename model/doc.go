// Package model is what is being explored: a code, a channel, and the results wanted of them.
//
// [Open] turns a CODE into a [Subject]. A [Request] says what is wanted, and an [Engine] answers it in the background
// with snapshots, each of which belongs to one request. [Resolve] waits for the last one. The package draws nothing.
package model

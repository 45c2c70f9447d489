// Package model is what is being explored: a code, a channel, and the results wanted of them. It draws nothing.
//
// [Open] and [NewSubject] give a [Subject]. A [Question] is a function that names the results that it wants through a
// [Pass]: each [Measure] at a channel or along a curve, a ranking, or any [Query] of its own. [Await] answers one
// question in full. A [Session] answers the latest of many in the background, as far as the work has come.
//
// [Request], [Snapshot], [Engine] and [Quantity] are a fixed form of the same, for six of the measures.
package model

// Package printout reads the matrices and lists that programs print, and that stand in source code. Nothing is evaluated.
package printout

// Package arrays reads the files of numpy, scipy, MATLAB and Octave. Every size that a file states is held to the
// bytes that it has before any memory is taken.
package arrays

// Package scan holds what every parser of a code's file is given and reads it with: the decoded text and the options,
// the kinds of cell, the limits, and errors that know their place.
package scan

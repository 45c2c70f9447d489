// Package listing holds what every parser gives: rows of bits, what the file says about them, and the choice
// among several matrices.
package listing

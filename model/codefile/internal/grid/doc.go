// Package grid finds the words in rows of cells, among titles, headers and other columns, whether they are written as
// bits, signs, positions, colours or numbers. It also cuts delimited text into such rows.
package grid

// Package sparse reads the text formats of sparse matrices: alist, MatrixMarket and tables of circulant shifts.
package sparse

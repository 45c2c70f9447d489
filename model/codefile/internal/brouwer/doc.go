// Package brouwer reads the files of Brouwer's tables of codes, and lists the orbits of their seeds.
package brouwer

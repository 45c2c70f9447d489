// Package jsonfile reads codes from JSON objects, starfish codebooks among them.
package jsonfile

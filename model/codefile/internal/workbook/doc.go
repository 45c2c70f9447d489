// Package workbook reads xlsx files.
package workbook

// Package joint holds what every method of counting pairs produces: the joint weight distribution of a code.
package joint

import (
	"fmt"
	"math/big"
	"math/bits"
	"slices"
)

// MaxEntries is the most entries that a table may have, with (i, j) and (j, i) counted apart.
// An entry takes about 64 bytes by the time that it is in a pair table.
const MaxEntries = 30_000_000

// TooLarge is the error of a table with about that many entries, which is more than [MaxEntries].
type TooLarge float64

func (e TooLarge) Error() string {
	return fmt.Sprintf("the pair table would need about %.1f GB for %.0f million entries; the limit is %d million",
		float64(e)*64/1e9, float64(e)/1e6, MaxEntries/1_000_000)
}

// Entry is the number of pairs that have Overlap ones in common. The number is positive.
type Entry struct {
	Overlap int
	Count   *big.Int
}

// Table counts the ordered pairs (x, x′) of a code, x = x′ included, by wt(x), wt(x′) and overlap.
// Words of one weight form a class, and classes are numbered by rising weight.
type Table struct {
	Weights []int
	rows    [][]Entry // the lower triangle, as the table is symmetric
}

// New returns an empty table for classes with those weights, which must rise.
func New(weights []int) *Table {
	return &Table{Weights: weights, rows: make([][]Entry, len(weights)*(len(weights)+1)/2)}
}

func place(i, j int) int { return max(i, j)*(max(i, j)+1)/2 + min(i, j) }

// Between lists the pairs with x in class i and x′ in class j, by rising overlap.
func (t *Table) Between(i, j int) []Entry { return t.rows[place(i, j)] }

// Set gives the pairs between classes i and j, and so between j and i. Different pairs of classes may be set at once.
func (t *Table) Set(i, j int, entries []Entry) { t.rows[place(i, j)] = entries }

// ClassSize is the number of words in class i: only with itself does a word share all its ones.
func (t *Table) ClassSize(i int) *big.Int {
	own := t.Between(i, i)
	return own[len(own)-1].Count
}

// DropZero returns the table of the code without its zero word, which the code must have.
func (t *Table) DropZero() *Table {
	rest := New(t.Weights[1:])
	for i := range rest.Weights {
		for j := range i + 1 {
			rest.Set(i, j, t.Between(i+1, j+1))
		}
	}
	return rest
}

// Complement changes the table into that of the code with all n bits inverted.
func (t *Table) Complement(n int) {
	last := len(t.Weights) - 1
	inverted := New(make([]int, last+1))
	for i, w := range t.Weights {
		inverted.Weights[last-i] = n - w
		for j, other := range t.Weights[:i+1] {
			entries := t.Between(i, j)
			for e := range entries {
				entries[e].Overlap += n - w - other
			}
			inverted.Set(last-i, last-j, entries)
		}
	}
	*t = *inverted
}

// Overlaps is the least and the greatest overlap that words of weights a and b and length n can have.
func Overlaps(n, a, b int) (least, most int) { return max(0, a+b-n), min(a, b) }

// Builder makes lists of entries in a few allocations each, however long they are. It is for one goroutine.
type Builder struct {
	pending []pending
	digits  []big.Word
}

type pending struct{ overlap, end int }

// Add appends an entry whose count has those 64-bit limbs, the least significant first. It skips a count of 0.
func (b *Builder) Add(overlap int, limbs ...uint64) {
	for len(limbs) > 0 && limbs[len(limbs)-1] == 0 {
		limbs = limbs[:len(limbs)-1]
	}
	if len(limbs) == 0 {
		return
	}
	for _, limb := range limbs {
		for shift := 0; shift < 64; shift += bits.UintSize {
			b.digits = append(b.digits, big.Word(limb>>shift))
		}
	}
	b.pending = append(b.pending, pending{overlap, len(b.digits)})
}

// Take returns the entries added since the last call.
func (b *Builder) Take() []Entry {
	entries, counts, digits := make([]Entry, len(b.pending)), make([]big.Int, len(b.pending)), slices.Clone(b.digits)
	start := 0
	for i, p := range b.pending {
		entries[i] = Entry{p.overlap, counts[i].SetBits(digits[start:p.end:p.end])}
		start = p.end
	}
	b.pending, b.digits = b.pending[:0], b.digits[:0]
	return entries
}

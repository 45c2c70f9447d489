package walsh

import (
	"math/bits"
	"slices"
)

// rowSet counts how often each row occurs, up to a limit on different rows. Codes with symmetry have very few.
type rowSet struct {
	width, limit int
	pages        [][]int32 // pageRows rows each, so that growing copies nothing
	times        []uint32
	slots        []slot // open addressing, at most half full
	credit       int    // of a full set: it rises with each row found and falls with each row missed
}

const pageRows = 128

type slot struct{ hash, number uint32 } // number is a row's index + 1, or 0 in a free slot

func newRowSet(width, limit int) *rowSet {
	return &rowSet{width: width, limit: limit, slots: make([]slot, 64), credit: maxCredit}
}

func (s *rowSet) row(i int) []int32 { return s.pages[i/pageRows][i%pageRows*s.width:][:s.width] }

// A full set that misses far more rows than it finds costs more than it saves, and rests for many rows.
const (
	maxCredit = 1 << 10
	restRows  = 1 << 16
)

// add counts the row that many times, unless the set is full and does not find it.
func (s *rowSet) add(row []int32, times uint32) (counted bool) {
	if s.credit < 0 {
		if s.credit++; s.credit == 0 {
			s.credit = maxCredit
		}
		return false
	}
	hash, mask := hashRow(row), uint32(len(s.slots)-1)
	at := hash & mask
	for ; s.slots[at].number != 0; at = (at + 1) & mask {
		if i := int(s.slots[at].number - 1); s.slots[at].hash == hash && slices.Equal(s.row(i), row) {
			s.times[i] += times
			s.credit = min(s.credit+2, maxCredit)
			return true
		}
	}
	size := len(s.times)
	if size >= s.limit {
		if s.credit--; s.credit < 0 {
			s.credit = -restRows
		}
		return false
	}
	if size%pageRows == 0 {
		s.pages = append(s.pages, make([]int32, pageRows*s.width))
	}
	copy(s.row(size), row)
	s.times = append(s.times, times)
	s.slots[at] = slot{hash, uint32(size + 1)}
	if 2*len(s.times) > len(s.slots) {
		s.grow()
	}
	return true
}

func (s *rowSet) grow() {
	old := s.slots
	s.slots = make([]slot, 4*len(old))
	mask := uint32(len(s.slots) - 1)
	for _, entry := range old {
		if entry.number == 0 {
			continue
		}
		at := entry.hash & mask
		for s.slots[at].number != 0 {
			at = (at + 1) & mask
		}
		s.slots[at] = entry
	}
}

func hashRow(row []int32) uint32 {
	join := func(a, b int32) uint64 { return uint64(uint32(a)) | uint64(uint32(b))<<32 }
	var hash uint64
	for ; len(row) >= 4; row = row[4:] {
		high, low := bits.Mul64(hash^join(row[0], row[1])^0x9e3779b97f4a7c15, join(row[2], row[3])^0xd6e8feb86659fd93)
		hash = high ^ low
	}
	return uint32(hash ^ hash>>32)
}

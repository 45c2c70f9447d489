//go:build !purego

package simd

import "unsafe"

func assemblySearches() []*Search {
	var searches []*Search
	for _, path := range assemblyPaths() {
		searches = append(searches, map[*Path]*Search{&avx512: &searchAVX512, &avx2: &searchAVX2}[path])
	}
	return searches
}

// headers hands the assembly a list of slices, each an address, a length and a capacity.
func headers(bids [][]Bid) *uint64 { return (*uint64)(unsafe.Pointer(&bids[0])) }

var searchAVX512 = Search{
	Overlap: func(first []Block, r *Reach, limit float32) float32 {
		return overlapAVX512(&first[0][0], &r.Steps[0].A, len(r.Steps), &r.A[0], &r.B[0], &r.Low[0], limit)
	},
	OverlapTies: func(first, second []Block, r *Reach, limit float32) float32 {
		return overlapTiesAVX512(&first[0][0], &second[0][0], &r.Steps[0].A, len(r.Steps), &r.A[0], &r.B[0], &r.Low[0], limit)
	},
	Lift: func(first, second []Block, r *Reach) {
		liftAVX512(&first[0][0], &second[0][0], &r.Steps[0].A, len(r.Steps), &r.A[0], &r.B[0], &r.Low[0])
	},
	Restore: func(first []Block, r *Reach) {
		restoreAVX512(&first[0][0], &r.Steps[0].A, len(r.Steps), &r.A[0], &r.B[0], &r.Low[0])
	},
	Offer: func(first, second []Block, r *Reach) {
		offerAVX512(&first[0][0], &second[0][0], &r.Steps[0].A, len(r.Steps), &r.A[0], &r.B[0], &r.Low[0])
	},
	Rerank: func(first, second []Block, r *Reach, bids [][]Bid, lows *[BlockSize]Block) {
		rerankAVX512(&first[0][0], &second[0][0], &r.Steps[0].A, len(r.Steps), &r.A[0], &r.B[0], &r.Low[0], headers(bids), &lows[0][0])
	},
	PairSum: func(table *PairValues, x uint64, words []uint64, limit float32) (total float32) {
		whole := len(words) &^ (pairGroup - 1)
		if whole > 0 {
			total = pairSumAVX512(&table[0][0], x, &words[0], whole, limit)
		}
		return table.addEach(total, x, words[whole:])
	},
	MarkNear: func(marks, leaders, apart, words []uint64) {
		_, _ = leaders[64*len(marks)-1], apart[64*len(marks)-1]
		markNearAVX512(&marks[0], &leaders[0], &apart[0], 64*len(marks), &words[0], len(words))
	},
	AddMarked: func(keys []int32, marks []uint64, delta int32) {
		_ = keys[64*len(marks)-1]
		addMarkedAVX512(&keys[0], &marks[0], len(marks), int64(delta))
	},
	Peak: func(keys []int32, salt int32) int32 { return peakAVX512(&keys[0], len(keys), int64(salt)) },
}

var searchAVX2 = Search{
	Overlap: func(first []Block, r *Reach, limit float32) float32 {
		return overlapAVX2(&first[0][0], &r.Steps[0].A, len(r.Steps), &r.A[0], &r.B[0], &r.Low[0], limit)
	},
	OverlapTies: func(first, second []Block, r *Reach, limit float32) float32 {
		return overlapTiesAVX2(&first[0][0], &second[0][0], &r.Steps[0].A, len(r.Steps), &r.A[0], &r.B[0], &r.Low[0], limit)
	},
	Lift: func(first, second []Block, r *Reach) {
		liftAVX2(&first[0][0], &second[0][0], &r.Steps[0].A, len(r.Steps), &r.A[0], &r.B[0], &r.Low[0])
	},
	Restore: func(first []Block, r *Reach) {
		restoreAVX2(&first[0][0], &r.Steps[0].A, len(r.Steps), &r.A[0], &r.B[0], &r.Low[0])
	},
	Offer: func(first, second []Block, r *Reach) {
		offerAVX2(&first[0][0], &second[0][0], &r.Steps[0].A, len(r.Steps), &r.A[0], &r.B[0], &r.Low[0])
	},
	Rerank: func(first, second []Block, r *Reach, bids [][]Bid, lows *[BlockSize]Block) {
		rerankAVX2(&first[0][0], &second[0][0], &r.Steps[0].A, len(r.Steps), &r.A[0], &r.B[0], &r.Low[0], headers(bids), &lows[0][0])
	},
	PairSum: func(table *PairValues, x uint64, words []uint64, limit float32) (total float32) {
		whole := len(words) &^ (pairGroup - 1)
		if whole > 0 {
			total = pairSumAVX2(&table[0][0], x, &words[0], whole, limit)
		}
		return table.addEach(total, x, words[whole:])
	},
	MarkNear: func(marks, leaders, apart, words []uint64) {
		_, _ = leaders[64*len(marks)-1], apart[64*len(marks)-1]
		markNearAVX2(&marks[0], &leaders[0], &apart[0], 64*len(marks), &words[0], len(words))
	},
	AddMarked: func(keys []int32, marks []uint64, delta int32) {
		_ = keys[64*len(marks)-1]
		addMarkedAVX2(&keys[0], &marks[0], len(marks), int64(delta))
	},
	Peak: func(keys []int32, salt int32) int32 { return peakAVX2(&keys[0], len(keys), int64(salt)) },
}

package brouwer

import (
	"context"
	"hash/maphash"
	"math/bits"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// The limits on orbits, beside that on listed words. Moving one bit is a step, and looking up a word is several.
const (
	maxGenerators = 256
	maxSteps      = 1 << 30
	lookupSteps   = 64
)

// orbits adds to a listing the images of seeds under a permutation group. The group itself is never listed.
type orbits struct {
	list       *listing.Listing
	steps      *int
	generators []generator

	seed  maphash.Seed
	slots []int32 // open addressing; a slot holds a row's index plus one
	first int     // the row of the first seed
}

type generator struct {
	number int      // its line
	image  []uint16 // of each point at first, and of each position from the left after start
}

// addCycles takes a permutation such as (0,1,2)(3,4).
func (o *orbits) addCycles(number int, line string) error {
	if len(o.generators) == maxGenerators {
		return scan.OnLine(number).Errorf("there are more generators than the limit of %d; keep a few that generate the group", maxGenerators)
	}
	wrong := scan.OnLine(number).Errorf("%s is not a permutation of points below %d; write cycles such as (0,1,2)(3,4), and .. above the seeds", scan.Quote(line), compute.MaxLength)
	var image []uint16
	var moved [compute.MaxLength]bool
	for line != "" {
		inner, rest, closes := strings.Cut(line[1:], ")")
		cycle, ok := scan.Naturals(nil, inner, compute.MaxLength)
		if line[0] != '(' || !closes || !ok {
			return wrong
		}
		for i, point := range cycle {
			if point >= len(moved) || moved[point] {
				return wrong
			}
			image = fixUpTo(image, point+1)
			moved[point], image[point] = true, uint16(cycle[(i+1)%len(cycle)])
		}
		line = strings.TrimSpace(rest)
	}
	o.generators = append(o.generators, generator{number, image})
	return nil
}

// fixUpTo extends a permutation to n points.
func fixUpTo(image []uint16, n int) []uint16 {
	for point := len(image); point < n; point++ {
		image = append(image, uint16(point))
	}
	return image
}

// addRotation takes the permutation that turns blocks of those sizes at once, counted from the left.
// The last size repeats while it fits, and what remains is fixed. With no sizes the whole word turns.
func (o *orbits) addRotation(number int, sizes []int) error {
	n := o.list.Rows.Cols()
	if len(sizes) == 0 {
		sizes = []int{n}
	}
	image := fixUpTo(nil, n)
	for block, end := 0, n; ; block++ {
		size := sizes[min(block, len(sizes)-1)]
		if size > end && block >= len(sizes) {
			break
		}
		if size == 0 || size > end {
			return scan.OnLine(number).Errorf("the blocks do not fit a word of length %d; correct their sizes", n)
		}
		end -= size
		for i := range size {
			image[end+i] = uint16(end + (i+1)%size)
		}
	}
	o.generators = append(o.generators, generator{number, image})
	return nil
}

// start is called when the first seed has been added, and the length is known.
func (o *orbits) start() error {
	n := o.list.Rows.Cols()
	for i, g := range o.generators {
		if len(g.image) > n {
			return scan.OnLine(g.number).Errorf("point %d is past a word of length %d; count the points from 0", len(g.image)-1, n)
		}
		image := fixUpTo(g.image, n)
		slices.Reverse(image)
		for at, point := range image {
			image[at] = uint16(n-1) - point
		}
		o.generators[i].image = image
		*o.steps += n
	}
	o.seed, o.slots, o.first = maphash.MakeSeed(), make([]int32, 16), o.list.Rows.Rows()-1
	return nil
}

// expand adds the orbit of the listing's last row. A seed that an earlier orbit holds stays, to be reported as a repeat.
func (o *orbits) expand(ctx context.Context, number int) error {
	rows := o.list.Rows
	next := rows.Rows() - 1
	slot := o.find(rows.Row(next))
	if *slot != 0 {
		o.makeRoom()
		return nil
	}
	*slot = int32(next + 1)
	o.makeRoom()
	moved := make(compute.Word, len(rows.Row(next)))
	for ; next < rows.Rows() && ctx.Err() == nil; next++ {
		if *o.steps += len(o.generators) * (rows.Row(next).Weight() + lookupSteps); *o.steps > maxSteps {
			return scan.OnLine(number).Errorf("the orbits take more than the limit of 2^30 steps to list; use fewer generators or a smaller group")
		}
		for _, g := range o.generators {
			permute(moved, rows.Row(next), g.image)
			if slot = o.find(moved); *slot != 0 {
				continue
			}
			if rows.Rows() == compute.MaxListed {
				return scan.OnLine(number).Errorf("the orbits hold more than the limit of 2^22 listed words; use fewer seeds or a smaller group")
			}
			copy(o.list.AddRow(), moved)
			*slot = int32(rows.Rows())
			o.makeRoom()
		}
	}
	return nil
}

func permute(moved, word compute.Word, image []uint16) {
	clear(moved)
	for i, limb := range word {
		for ; limb != 0; limb &= limb - 1 {
			to := image[64*i+bits.TrailingZeros64(limb)]
			moved[to/64] |= 1 << (to % 64)
		}
	}
}

// find returns the slot that holds the word, or the free one where it belongs.
func (o *orbits) find(word compute.Word) *int32 {
	var limbs [compute.MaxLength / 64]uint64
	copy(limbs[:], word)
	for at := maphash.Comparable(o.seed, limbs); ; at++ {
		slot := &o.slots[at&uint64(len(o.slots)-1)]
		if *slot == 0 || slices.Equal(o.list.Rows.Row(int(*slot-1)), word) {
			return slot
		}
	}
}

// makeRoom keeps half of the slots free.
func (o *orbits) makeRoom() {
	rows := o.list.Rows
	if 2*(rows.Rows()-o.first) <= len(o.slots) {
		return
	}
	o.slots = make([]int32, 4*len(o.slots))
	for i := o.first; i < rows.Rows(); i++ {
		*o.find(rows.Row(i)) = int32(i + 1)
	}
}

package compute

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"sort"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/wide"
)

// rivalClass is the light words of one weight.
type rivalClass struct {
	weight, words int
	limbs         []uint64
	threshold     []int     // by d10
	accept        []float64 // by d10: the pairwise probability, relative to the greatest that occurs
	union         Real      // words times that greatest
}

type classList []rivalClass

// rivalClasses groups words that come by rising weight. cells has every cell up to the distance upTo.
func rivalClasses(words *Matrix, cells []Cell, upTo int, ch *Channel) (classes classList) {
	occurs := map[point]bool{}
	for _, c := range cells {
		occurs[point{c.D10, c.D01}] = true
	}
	z := newNoise(ch, words.Cols())
	limbs, stride := gf2.Limbs(words)
	for from, to := 0, 0; from < words.Rows(); from = to {
		w := words.Row(from).Weight()
		to = sort.Search(words.Rows(), func(i int) bool { return words.Row(i).Weight() > w })
		class := rivalClass{w, to - from, limbs[from*stride : to*stride], make([]int, w+1), make([]float64, w+1), Real{}}
		var greatest Real
		chances := make([]Real, w+1)
		for d10 := range chances {
			class.threshold[d10] = ch.Threshold(d10, w-d10)
			if w > upTo || occurs[point{d10, w - d10}] {
				chances[d10] = z.pairwise(d10, w-d10)
				greatest = greater(greatest, chances[d10])
			}
		}
		for d10, chance := range chances {
			class.accept[d10] = chance.Div(greatest).Float64()
		}
		class.union = greatest.Mul(wide.From(float64(class.words)))
		classes = append(classes, class)
	}
	return classes
}

func (l classList) union() (sum Real) {
	for _, class := range l {
		sum = sum.Add(class.union)
	}
	return sum
}

func (l classList) upTo(weight int) classList {
	return l[:sort.Search(len(l), func(i int) bool { return l[i].weight > weight })]
}

// withoutSlight drops the heaviest classes while they cannot show in any digit that sampling reaches.
// They have most of the words.
func (l classList) withoutSlight() classList {
	keep := len(l)
	for keep > 1 && l[keep-1:].union().Div(l.union()).Float64() < 1e-5 {
		keep--
	}
	return l[:keep]
}

// lightSampler is the method of Karp and Luby for a linear code that is too large to list. It draws a light word c and
// a codeword x, and keeps the pair (x, x + c) in proportion to its pairwise probability. That wastes little, because
// the likeliest pairs have d10 near half the weight, as most pairs do. It then draws noise under which x + c ties or
// beats x, and scores 1/N if N light rivals do.
func lightSampler(c *Code, classes classList, ch *Channel) sampler {
	scale, byClass, limbs, sum := classes.union(), make([]float64, len(classes)), 0, 0.0
	for i, class := range classes {
		sum += class.union.Div(scale).Float64()
		byClass[i], limbs = sum, limbs+len(class.limbs)
	}
	newTrial := func() trial {
		s, x, y, flips := newSender(ch, c.n), gf2.Zero(c.n), gf2.Zero(c.n), gf2.Zero(c.n)
		return func(random *rand.Rand) (outcome, weight float64) {
			class := &classes[pickByRunningSum(random, byClass)]
			differ := Word(class.limbs[random.IntN(class.words)*len(x):][:len(x)])
			c.draw(random, x)
			d10 := gf2.Overlap(x, differ)
			if random.Float64() >= class.accept[d10] || c.noZero && slices.Equal(x, differ) {
				return 0, 1
			}
			s.send(random, y, x, differ, class.threshold[d10])
			copy(flips, y)
			gf2.Xor(flips, x)
			rivals := 0
			for i := range classes {
				rivals += classes[i].rivals(x, flips, c.noZero)
			}
			return 1 / float64(rivals), 1
		}
	}
	words, heaviest := limbs/len(gf2.Zero(c.n)), classes[len(classes)-1].weight
	method := fmt.Sprintf("sampling %d codewords up to weight %d", words, heaviest)
	if words == 1 {
		method = fmt.Sprint("sampling one codeword of weight ", heaviest)
	}
	return sampler{method: method, scale: scale, cost: limbs/2 + 20*c.n, newTrial: newTrial}
}

// rivals counts the words c for which x + c is at least as likely as x after these flips.
func (class *rivalClass) rivals(x, flips Word, noZero bool) (count int) {
	fewest := slices.Min(class.threshold)
	for at := 0; at < len(class.limbs); at += len(x) {
		flipped := bits.OnesCount64(class.limbs[at] & flips[0])
		for k := 1; k < len(x); k++ {
			flipped += bits.OnesCount64(class.limbs[at+k] & flips[k])
		}
		if flipped < fewest {
			continue
		}
		c := Word(class.limbs[at : at+len(x)])
		if flipped >= class.threshold[gf2.Overlap(x, c)] && (!noZero || !slices.Equal(x, c)) {
			count++
		}
	}
	return count
}

package view

import "math"

// A tone is the most layers of solid ink that a kind of line may add up to where it is
// crowded. One layer's worth of faint lines still lets a third of the paper through.
const (
	edgeTone   = 0.11
	aheadTone  = 0.5
	chordTone  = 0.55
	walkedTone = 1.1
)

// A pen draws lines that fade where there are too many of them.
type pen struct{ width, opacity, tone float64 }

// among returns the opacity for lines of the given density.
func (p pen) among(density float64) float64 {
	if density*p.width*p.opacity > p.tone {
		return p.tone / (density * p.width)
	}
	return p.opacity
}

// The crowding is the density of each kind of line: its length in each square pixel.
type crowding struct{ steps, edges, chords float64 }

func (c *Cube) measureCrowding() {
	c.crowd = crowding{}
	w := c.Walk
	if w.Bits <= detailedBits {
		return
	}
	c.crowd.steps = c.density(w.Len()-1, func(i int) (uint32, uint32) { return w.Words[i], w.Words[i+1] })
	// Each edge comes up twice, once from each end.
	c.crowd.edges = c.density(2*c.edgeCount(), func(i int) (uint32, uint32) {
		word := uint32(i) & (1<<w.Bits - 1)
		return word, word ^ 1<<(i>>w.Bits)
	}) / 2
	if c.ringShare() > 0 {
		c.crowd.chords = c.density(c.ring.chordCount, c.ring.chord)
	}
}

// density estimates, from a sample, how crowded it is round a typical point of some lines.
func (d *drawing) density(count int, line func(i int) (from, to uint32)) float64 {
	const cells, samples, pointsPerLine = 16, 400, 3
	var ink [cells + 1][cells + 1]float64
	extent, every := d.current.extent.Inset(-1), oneIn(count, samples)
	var sum, squares float64
	for i := 0; i < count; i += every {
		from, to := line(i)
		a, b := d.points[from].Sub(extent.Min), d.points[to].Sub(extent.Min)
		length := b.Sub(a).Len() * float64(every) / pointsPerLine
		for k := range pointsPerLine {
			p := a.Lerp(b, (float64(k)+0.5)/pointsPerLine)
			column, row := int(cells*p.X/extent.Dx()), int(cells*p.Y/extent.Dy())
			cell := &ink[max(0, min(cells, row))][max(0, min(cells, column))]
			// Only other lines count, since a sampled one stands for many that are elsewhere.
			sum, squares = sum+length, squares+2*length**cell
			*cell += length
		}
	}
	if sum == 0 {
		return 0
	}
	return squares / sum * cells * cells / (extent.Dx() * extent.Dy())
}

// oneIn returns how many of some lines one must stand for, to leave no more than most.
// The number is odd, so as not to beat against a code's powers of two.
func oneIn(count int, most float64) int { return int(math.Ceil(float64(count)/most)) | 1 }

package browser

// slowFrame is the most seconds that a moving picture's frame may take. It lies between one
// and two frames of a 60 Hz screen.
const slowFrame = 0.024

// A pace knows whether the painter is too slow to show a picture in motion with all its detail.
// Only frames that have all their detail count, or a thinned picture would prove itself needless.
type pace struct {
	words   int     // in the walk that was timed
	seconds float64 // a running mean
}

// follow forgets what was measured on a walk of another length.
func (p *pace) follow(words int) {
	if words != p.words {
		*p = pace{words: words}
	}
}

// note counts a frame. A single stall is not enough to make the painter slow.
func (p *pace) note(seconds float64) {
	const weight = 0.25
	p.seconds += weight * (min(seconds, 2.5*slowFrame) - p.seconds)
}

func (p *pace) slow() bool { return p.seconds > slowFrame }

// A strain grows while SVG cannot keep up with a movement. Quick frames ease it only a little,
// since the pause between two steps is full of them.
type strain float64

func (s *strain) note(seconds float64) {
	const jerky = 0.05 // seconds in a frame
	if seconds > jerky {
		*s++
	} else if !s.high() {
		*s = max(0, *s-1.0/32)
	}
}

// high stays true once it is, or a sketch would prove itself needless.
func (s strain) high() bool { return s >= 4 }

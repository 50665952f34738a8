package wordlist

import "github.com/graywalk/graywalk/gray/walk"

// Work is measured in units of about one byte scanned.
const (
	paceEvery = 4096
	cellCost  = 16
)

// A meter counts work and calls a Pace at even intervals.
type meter struct {
	pace                  walk.Pace
	spent, next, expected int
}

// stop is what a meter panics with when its Pace says so, and [ReadSource] recovers.
// No loop then has to look out for that, or for half-made results.
type stop struct{}

func (m *meter) spend(work int) {
	if m.spent += work; m.spent < m.next {
		return
	}
	m.next = m.spent + paceEvery
	// The total depends on the input's shape, so approach 1 without reaching it.
	if m.pace != nil && !m.pace(float64(m.spent)/float64(m.spent+m.expected)) {
		panic(stop{})
	}
}

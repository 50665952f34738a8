package scan

import "github.com/graywalk/graywalk/gray/walk"

// Work is measured in units of about one byte scanned.
const (
	paceEvery = 4096
	CellCost  = 16
)

// A Meter counts work and calls a Pace at even intervals.
type Meter struct {
	pace                  walk.Pace
	spent, next, expected int
}

// stop is what a meter panics with when its Pace says so, and [Meter.Catch] recovers.
// No loop then has to look out for that, or for half-made results.
type stop struct{}

func (m *Meter) Spend(work int) {
	if m.spent += work; m.spent < m.next {
		return
	}
	m.next = m.spent + paceEvery
	// The total depends on the input's shape, so approach 1 without reaching it.
	if m.pace != nil && !m.pace(float64(m.spent)/float64(m.spent+m.expected)) {
		panic(stop{})
	}
}

// NewMeter returns one for an input of so many bytes.
func NewMeter(pace walk.Pace, size int) *Meter {
	return &Meter{pace: pace, expected: CellCost*size + 1}
}

// Catch must be deferred. It sets an error to [walk.ErrStopped] if the Pace has ended the work.
func (*Meter) Catch(err *error) {
	if cause := recover(); cause == (stop{}) {
		*err = walk.ErrStopped
	} else if cause != nil {
		panic(cause)
	}
}

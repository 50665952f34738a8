package browser

import "time"

// Safari throws after 100 changes of address in 30 seconds. These two allowances come to
// fewer between them. They are apart so that moving among the tabs never holds up the work.
var (
	forUpdates = allowance{burst: 9, interval: 600 * time.Millisecond}
	forEntries = allowance{burst: 20, interval: 1500 * time.Millisecond}
)

// An allowance lets a burst of changes through at once, and then one in each interval.
type allowance struct {
	burst    int
	interval time.Duration
	paidUpTo time.Time // when the changes so far would have ended, one to an interval
}

// take returns 0 if that many changes may be made now, and counts them. Otherwise it
// returns how long they must wait, and counts nothing, so that no debt builds up.
func (a *allowance) take(now time.Time, changes int) (wait time.Duration) {
	paidUpTo := now.Add(max(0, a.paidUpTo.Sub(now)) + time.Duration(changes)*a.interval)
	wait = max(0, paidUpTo.Sub(now)-time.Duration(a.burst)*a.interval)
	if wait == 0 {
		a.paidUpTo = paidUpTo
	}
	return wait
}

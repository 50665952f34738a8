package codes

import (
	"slices"
	"sync"

	"github.com/graywalk/graywalk/gray/walk"
)

// Facts are the properties of a walk. Each is a pass over up to 65,536 words, so the
// rarer ones are functions, which work it out when first asked.
type Facts struct {
	Walk         walk.Walk
	Gray, Cyclic bool
	Capture      bool // repeats are allowed, and so are not among the Faults
	Faults       []walk.Fault

	Complete, Monotone, Induced, Reflected func() bool
	Flips, Transitions                     func() []int
	MinRun                                 func() int
}

// FactsOf returns those of a walk, which may be a capture.
func FactsOf(w walk.Walk, capture bool) *Facts {
	faults := slices.Collect(w.Faults())
	gray := len(faults) == 0
	if capture {
		faults = slices.DeleteFunc(faults, func(f walk.Fault) bool { return f.Kind == walk.Repeat })
	}
	return &Facts{
		Walk:        w,
		Gray:        gray,
		Cyclic:      gray && w.Closes(),
		Capture:     capture,
		Faults:      faults,
		Complete:    sync.OnceValue(w.IsComplete),
		Monotone:    sync.OnceValue(w.IsMonotone),
		Induced:     sync.OnceValue(w.IsInduced),
		Reflected:   sync.OnceValue(w.IsReflected),
		Flips:       sync.OnceValue(w.Flips),
		Transitions: sync.OnceValue(w.Transitions),
		MinRun:      sync.OnceValue(w.MinRun),
	}
}

// Repeats returns the earlier step that has the same word as the given one, if any.
func (f *Facts) Repeats(step int) (earlier int, repeats bool) {
	byStep := func(fault walk.Fault, step int) int { return fault.Index - step }
	after, _ := slices.BinarySearchFunc(f.Faults, step+1, byStep)
	if after == 0 {
		return 0, false
	}
	fault := f.Faults[after-1] // a repeat is the last fault of its step
	return fault.Earlier, fault.Index == step && fault.Kind == walk.Repeat
}

package codes

import (
	"fmt"

	"github.com/graywalk/graywalk/gray/walk"
)

// Up to this many bits the searches leave nothing untried.
const exhaustiveBits = 5

func beckettRemark(w walk.Walk) string {
	if w.Bits > exhaustiveBits {
		return "This is a published code; a search for one would take far too long."
	}
	return "Your browser has just found this one by searching."
}

func singleTrackRemark(w walk.Walk) string {
	if w.Len() == 360 {
		return "This code of 360 positions is credited to Gary Williams (2008), after earlier work."
	}
	return "This code is after Hiltgen, Paterson and Brandestini."
}

// recordRemark compares lengths in edges, of which an open walk has one fewer than words.
func recordRemark(goal walk.Goal, spareWords int) func(walk.Walk) string {
	return func(w walk.Walk) string {
		found := w.Len() - spareWords
		if found == 1 {
			return "It has one edge, which is all that this cube has."
		}
		if w.Bits <= exhaustiveBits {
			return fmt.Sprintf("It has %d edges, and the search has shown that none is longer.", found)
		}
		record := goal.Words(w.Bits) - spareWords
		return fmt.Sprintf("A short search found %d edges. The published record is %d.", found, record)
	}
}

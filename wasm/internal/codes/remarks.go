package codes

import (
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// Up to this many bits the searches leave nothing untried.
const exhaustiveBits = 5

func beckettRemark(w walk.Walk) string {
	if w.Bits > exhaustiveBits {
		return say("This is a published code, since a search for one would take far too long.")
	}
	return say("Your browser has just found this one by searching.")
}

func singleTrackRemark(w walk.Walk) string {
	if w.Len() == 360 {
		return say("This code of 360 positions is credited to Gary Williams (2008), after earlier work.")
	}
	return say("This code follows Hiltgen, Paterson and Brandestini.")
}

// recordRemark compares lengths in edges, of which an open walk has one fewer than words.
func recordRemark(goal walk.Goal, spareWords int) func(walk.Walk) string {
	return func(w walk.Walk) string {
		found := w.Len() - spareWords
		if found == 1 {
			return say("It has one edge, which is all that this cube has.")
		}
		if w.Bits <= exhaustiveBits {
			return lang.Count(found, "It has one edge, and the search has shown that none is longer.",
				"It has {count} edges, and the search has shown that none is longer.")
		}
		record := goal.Words(w.Bits) - spareWords
		return lang.Count(found, "It has one edge, and the published record is {record}.",
			"It comes from a short search, and has {count} edges. The published record is {record}.", record)
	}
}

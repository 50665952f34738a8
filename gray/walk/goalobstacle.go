package walk

import "github.com/graywalk/graywalk/gray/phrase"

// Obstacle looks quickly, without searching, for a reason why w cannot be extended
// to reach the goal. It returns a phrase and the vertices that show it, or "" if it
// sees none. An obstacle is always real, but only [Goal.Finish] can tell that there
// is none.
func (g Goal) Obstacle(w Walk) (reason string, words []uint32) {
	why, words := g.WhyStuck(w)
	return why.String(), words
}

// WhyStuck is like [Goal.Obstacle], for any language. It returns the zero Phrase if it sees no obstacle.
func (g Goal) WhyStuck(w Walk) (reason phrase.Phrase, words []uint32) {
	goal := g.Words(w.Bits)
	if goal == 0 {
		return phrase.New("the 1-cube has no coil"), nil
	}
	if i, refusal := g.firstRefusal(w); !refusal.IsZero() {
		return phrase.New("step {step} breaks the rules ({reason})", i, refusal), []uint32{w.Words[i]}
	}
	if w.Len() == 0 || g.Reached(w) {
		return phrase.Phrase{}, nil
	}
	start, head, free := w.Words[0], w.At(-1), g.freeVertices(w)
	reachable := free.reachable(head, w.Bits)
	switch waysBack := verticesAround(start, w.Bits).within(reachable); {
	case g.closedCoil(w):
		reason = phrase.Count(w.Len(), "the coil has closed with {count} word, and the record is {record}",
			"the coil has closed with {count} words, and the record is {record}", goal)
		return reason, []uint32{head, start}
	case g == CycleGoal && free.empty():
		reason = phrase.New("the last word, {word}, is not next to the start", w.Format(head))
		return reason, []uint32{head, start}
	case reachable.empty():
		return phrase.New("no legal move is left from {word}", w.Format(head)), []uint32{head}
	case g.hamiltonian() && reachable != free:
		cutOff := free.without(reachable).words()
		if len(cutOff) == 1 {
			return phrase.New("{word} is cut off", w.Format(cutOff[0])), cutOff
		}
		return phrase.Count(len(cutOff), "{count} unvisited vertex is cut off", "{count} unvisited vertices are cut off"), cutOff
	case g.mustClose() && waysBack.empty():
		reason = phrase.New("the start, {word}, has no free neighbour to come back by", w.Format(start))
		return reason, []uint32{start}
	case g.hamiltonian():
		return g.blindAlleys(w, free)
	case w.Len()+reachable.len() < goal:
		reason = phrase.New("too few vertices are left for the record: {reachable} within reach, {needed} needed",
			reachable.len(), goal-w.Len())
		return reason, reachable.words()
	}
	return phrase.Phrase{}, nil
}

// blindAlleys is the part of WhyStuck that looks at vertices with one way in. A
// cycle or path that enters one must end there.
func (g Goal) blindAlleys(w Walk, free vertexSet) (reason phrase.Phrase, words []uint32) {
	entrances := free
	entrances.add(w.At(-1))
	for v := range free.all() {
		if ways := verticesAround(v, w.Bits).within(entrances); ways.len() == 1 {
			words = append(words, v)
		}
	}
	switch final := g.finalVertices(w); {
	case len(words) > 1:
		reason = phrase.Count(len(words), "{count} vertex has only one way in, and only one can come last",
			"{count} vertices have only one way in, and only one can come last")
		return reason, words
	case len(words) == 0 || final.has(words[0]):
		return phrase.Phrase{}, nil
	case g == CycleGoal:
		return phrase.New("{word} has only one way in, so it must come last, but it is not next to the start", w.Format(words[0])), words
	}
	return phrase.New("{word} has only one way in, so it must come last, "+
		"but the last word must differ from the first in an odd number of bits", w.Format(words[0])), words
}

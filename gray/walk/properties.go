package walk

import (
	"iter"
	"math/bits"

	"github.com/graywalk/graywalk/gray/phrase"
)

// A FaultKind is a way in which a list can fail to be a Gray code.
type FaultKind string

// The kinds of fault.
const (
	Distance FaultKind = "distance" // the step changes more than one bit
	Repeat   FaultKind = "repeat"   // the word has come before
)

// A Fault is a word that is wrong to arrive at.
type Fault struct {
	Index   int
	Kind    FaultKind
	Earlier int // for a Repeat, the index at which the word first came
}

// Faults returns an iterator over the faults, in order. A jump to a word that has
// come before is both kinds, Distance first.
func (w Walk) Faults() iter.Seq[Fault] {
	return func(yield func(Fault) bool) {
		seen := make([]int32, 1<<w.Bits) // the index of each word, plus 1
		for i, word := range w.Words {
			if i > 0 && bits.OnesCount32(word^w.Words[i-1]) > 1 && !yield(Fault{Index: i, Kind: Distance}) {
				return
			}
			if seen[word] == 0 {
				seen[word] = int32(i + 1)
			} else if !yield(Fault{i, Repeat, int(seen[word]) - 1}) {
				return
			}
		}
	}
}

// Explain returns a phrase that says what is wrong at one of w's faults.
func (w Walk) Explain(f Fault) string { return w.Describe(f).String() }

// Describe is like [Walk.Explain], for any language.
func (w Walk) Describe(f Fault) phrase.Phrase {
	word := w.Format(w.Words[f.Index])
	if f.Kind == Repeat {
		return phrase.New("{word} has already come at step {step}", word, f.Earlier)
	}
	var flipped []int
	for changed := w.Changed(f.Index); changed != 0; changed &= changed - 1 {
		flipped = append(flipped, bits.TrailingZeros32(changed))
	}
	return phrase.New("{from} to {to} flips bits {bits}", w.Format(w.Words[f.Index-1]), word, phrase.And(flipped...))
}

// IsGray reports whether each step flips one bit and no word comes twice.
func (w Walk) IsGray() bool {
	for range w.Faults() {
		return false
	}
	return true
}

// IsRevolvingDoor reports whether each step of w swaps a 0 and a 1, and no word comes twice.
// Such a list is a Gray code for combinations. It needs three words, to be more than one such step.
func (w Walk) IsRevolvingDoor() bool {
	seen := make([]bool, 1<<w.Bits)
	for i, word := range w.Words {
		if seen[word] || i > 0 && (bits.OnesCount32(w.Changed(i)) != 2 || bits.OnesCount32(w.Changed(i)&word) != 1) {
			return false
		}
		seen[word] = true
	}
	return len(w.Words) > 2
}

// IsCyclic reports whether w [Walk.IsGray] and [Walk.Closes].
func (w Walk) IsCyclic() bool { return w.Closes() && w.IsGray() }

// IsComplete reports whether every vertex of the cube is visited.
func (w Walk) IsComplete() bool {
	for _, visited := range w.visited() {
		if !visited {
			return false
		}
	}
	return true
}

// IsMonotone reports whether w is Gray and no word has more ones than the word two
// steps later, which is Savage and Winkler's condition.
func (w Walk) IsMonotone() bool {
	for i := 2; i < len(w.Words); i++ {
		if bits.OnesCount32(w.Words[i-2]) > bits.OnesCount32(w.Words[i]) {
			return false
		}
	}
	return w.IsGray()
}

// IsInduced reports whether w is Gray and the cube has no edge between its words
// but its own steps and the one that may close it. Such a walk is a coil if it
// closes round more than two words, and otherwise a snake.
func (w Walk) IsInduced() bool {
	if w.Bits > 2 && len(w.Words) > 3<<w.Bits/4 {
		return false // some square of the cube has all four vertices visited
	}
	visited, edges := w.visited(), 0
	for _, word := range w.Words {
		for ones := word; ones != 0; ones &= ones - 1 {
			if visited[word&^(ones&-ones)] {
				edges++
			}
		}
	}
	own := max(0, len(w.Words)-1)
	if w.Closes() && len(w.Words) > 2 {
		own++
	}
	return edges == own && w.IsGray()
}

func (w Walk) visited() []bool {
	visited := make([]bool, 1<<w.Bits)
	for _, word := range w.Words {
		visited[word] = true
	}
	return visited
}

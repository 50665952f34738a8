// Package rule makes a list of words from an expression, such as i ^ (i >> 1).
//
// An expression gives word i of a code with n bits. After "flip:" it gives instead the bit that
// step i flips, from step 1, in a walk that starts at 0.
//
// It has whole numbers, the operators + - * / % << >> & ^ | ~ with the precedence that C and Python
// share, and Python's ** and //. Division rounds down, as in Python. The functions are popcount, ctz,
// log2, reverse (of the low n bits), abs, min and max.
package rule

import (
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
)

// A Rule is an expression that has been read.
type Rule struct {
	flips bool
	root  *node
}

// An Error is a fault at a place in a rule's text.
type Error struct {
	Start, End int // in bytes
	Problem    phrase.Phrase
}

func (e *Error) Error() string { return e.Problem.String() }

// Phrase returns the problem, for any language.
func (e *Error) Phrase() phrase.Phrase { return e.Problem }

// Walk returns the rule's 2ⁿ words, which need not be a Gray code. The error is an [*Error], or
// [walk.ErrStopped]. It panics unless n is from 1 to [walk.MaxBits].
func (r *Rule) Walk(n int, pace walk.Pace) (walk.Walk, error) {
	const wordsPerPace = 256
	w := walk.Counting(n)
	for i := range w.Words {
		if i%wordsPerPace == 0 && pace != nil && !pace(float64(i)/float64(w.Len())) {
			return walk.Walk{}, walk.ErrStopped
		}
		if r.flips && i == 0 {
			continue
		}
		value, err := r.root.evaluate(variables{int64(i), int64(n)})
		switch {
		case err != nil:
			return walk.Walk{}, err
		case r.flips && uint64(value) >= uint64(n):
			return walk.Walk{}, r.root.fault("step {i} would flip bit {value}, but the bits are 0 to {last}", i, value, n-1)
		case r.flips:
			w.Words[i] = w.Words[i-1] ^ 1<<value
		case value>>n != 0:
			return walk.Walk{}, r.root.fault("word {i} would be {value}, but the words are 0 to {last}. "+
				"To keep its low bits, write (…) % 2**n", i, value, w.Len()-1)
		default:
			w.Words[i] = uint32(value)
		}
	}
	return w, nil
}

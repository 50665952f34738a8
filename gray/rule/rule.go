// Package rule makes a list of words from an expression, such as i ^ (i >> 1).
//
// An expression gives word i of a code with n bits. After "flip:" it gives instead the bit that
// step i flips, from step 1, in a walk that starts at 0.
//
// The one free variable is the index, whatever it is called. Beside another, n is the number of bits.
// The expression may stand in a return, an assignment, a heading, a one-line function or a
// comprehension, with a semicolon or a comment after it.
//
// It has whole numbers, the operators + - * / % << >> & ^ | ~ with the precedence that C and Python
// share, Python's ** and //, >>>, xor, ⊕, ⌊ ⌋, comparisons and ?:. Division rounds down, as in Python.
// The functions are popcount, ctz, log2, reverse (of the low n bits), abs, min, max, floor and MATLAB's for bits.
package rule

import (
	"cmp"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
)

// A Rule is an expression that has been read.
type Rule struct {
	flips bool
	root  *node

	index     string // the name of that variable, if there is one
	usesBits  bool
	nearPower bool   // it has “2^”, which is XOR here
	comment   string // that could have been more of the expression
}

// Notes returns sentences on how the rule was read: what its variables stand for, and anything that may have been meant otherwise.
func (r *Rule) Notes() (notes []phrase.Phrase) {
	switch first := truth(r.flips); {
	case r.usesBits:
		notes = append(notes, phrase.New("Here {index} is the index, from {first}, and n is the number of bits.", r.index, first))
	case r.index != "":
		notes = append(notes, phrase.New("Here {index} is the index, from {first}.", r.index, first))
	}
	if r.nearPower {
		notes = append(notes, phrase.New("“^” is XOR. For a power, write 2**n."))
	}
	if r.comment != "" {
		notes = append(notes, phrase.New("“{text}” was taken for a comment.", r.comment))
	}
	return notes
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
		value, err := r.root.evaluate(variables{int64(i), int64(n), cmp.Or(r.index, "i")})
		switch {
		case err != nil:
			return walk.Walk{}, err
		case r.flips && uint64(value) >= uint64(n):
			return walk.Walk{}, r.root.fault("step {i} would flip bit {value}, but the bits are 0 to {last}", i, value, n-1)
		case r.flips:
			w.Words[i] = w.Words[i-1] ^ 1<<value
		case value>>n != 0 && r.index == "n":
			return walk.Walk{}, r.root.fault("word {i} would be {value}, but the words are 0 to {last}", i, value, w.Len()-1)
		case value>>n != 0:
			return walk.Walk{}, r.root.fault("word {i} would be {value}, but the words are 0 to {last}. "+
				"To keep its low bits, write (…) % 2**n", i, value, w.Len()-1)
		default:
			w.Words[i] = uint32(value)
		}
	}
	return w, nil
}

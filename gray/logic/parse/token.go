package parse

import "slices"

// A kind is what a token does, however it is spelled.
type kind int

const (
	endOfText kind = iota
	unknown
	word
	number
	variable // a word, or a part of one, that is known to be a name

	not   // which comes before its operand
	prime // which comes after it

	// These are the binary operators.
	same // a program's ==, which binds more tightly than &
	differs
	and
	nand
	xor
	xnor
	or
	nor
	looseAnd // &&, which binds less tightly than |
	looseOr
	implies
	iff

	sigma
	pi
	phi

	opening
	closing
	comma
	semicolon
	colon
	question
	equals
	dash
	dots
	fullStop
	newline
)

func (k kind) isBinary() bool { return same <= k && k <= iff }

// A token is a piece of a text.
type token struct {
	kind kind
	text string // in its plainest spelling
	span
	spaced bool // a space or a line break comes before it
	whole  bool // it is a word that has been marked as one name, or a number that is a list of bits
}

// tokens are in the order of their text.
type tokens []token

// at returns an endOfText outside the list.
func (ts tokens) at(i int) token {
	if 0 <= i && i < len(ts) {
		return ts[i]
	}
	if len(ts) == 0 {
		return token{}
	}
	return token{span: ts[len(ts)-1].end()}
}

// is reports whether the token at i is of one of some kinds.
func (ts tokens) is(i int, kinds ...kind) bool { return slices.Contains(kinds, ts.at(i).kind) }

// isWord reports whether the token at i is in a list of words.
func (ts tokens) isWord(i int, list string) bool {
	return ts.is(i, word) && !ts[i].whole && oneOf(ts[i].text, list)
}

// past returns the index of the first token from i on that is of none of some kinds.
func (ts tokens) past(i int, kinds ...kind) int {
	for i < len(ts) && ts.is(i, kinds...) {
		i++
	}
	return i
}

func (ts tokens) span() span { return ts.at(0).through(ts.at(len(ts) - 1).span) }

func (ts tokens) has(kinds ...kind) bool {
	return slices.ContainsFunc(ts, func(t token) bool { return slices.Contains(kinds, t.kind) })
}

// outermost yields the index of each token that no bracket encloses. That includes the brackets.
func (ts tokens) outermost(yield func(int) bool) {
	depth := 0
	for i, t := range ts {
		if t.kind == closing {
			depth = max(0, depth-1)
		}
		if depth == 0 && !yield(i) {
			return
		}
		if t.kind == opening {
			depth++
		}
	}
}

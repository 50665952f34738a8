package view

import (
	"strconv"
	"strings"
)

// A Naming is a way to label the vertices of a cube.
type Naming int

// The namings. All but the first and the last label every vertex that there is room for.
const (
	Unobtrusive Naming = iota // in binary, and beyond the current vertex only if all can be read with ease
	Binary
	Decimal
	Subset // bit 0 is element 1, so 101 is {1,3}
	StepNumber
	Nameless
)

// asksForNames reports whether every vertex is meant to have a label.
func (c *Cube) asksForNames() bool { return c.Naming != Unobtrusive && c.Naming != Nameless }

// namesAll reports whether that is tried, which it is not in a very large cube.
func (c *Cube) namesAll() bool { return c.asksForNames() && c.Walk.Bits <= mostNamedBits }

// nameOf returns the label of a vertex, or "" if it has none.
func (c *Cube) nameOf(word uint32) string {
	switch c.Naming {
	case Decimal:
		return c.texts.number("", int(word))
	case Subset:
		return c.texts.lookUp(textKey{prefix: "{}", value: int(word)}, func() string { return subset(word) })
	case StepNumber:
		if !c.visits(word) {
			return ""
		}
		return c.texts.number("", int(c.survey.firstVisits[word]))
	case Nameless:
		return ""
	}
	return c.texts.word(word, c.Walk.Bits)
}

func subset(word uint32) string {
	var elements []string
	for b := 0; word>>b != 0; b++ {
		if word>>b&1 == 1 {
			elements = append(elements, strconv.Itoa(b+1))
		}
	}
	if elements == nil {
		return "∅"
	}
	return "{" + strings.Join(elements, ",") + "}"
}

// nameLength is the number of characters that the margin leaves room for.
func (c *Cube) nameLength() int {
	switch c.Naming {
	case Decimal, StepNumber:
		return 2
	case Subset:
		return min(2*c.Walk.Bits+1, 7)
	}
	if c.namesAll() {
		return c.Walk.Bits
	}
	return min(c.Walk.Bits, 5)
}

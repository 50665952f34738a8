// Package typeset lays out a label that has maths, and estimates the widths of labels. Its lengths are in ems.
package typeset

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/render/internal/script"
	"github.com/graywalk/graywalk/render/maths"
)

// A Piece is text in one font and size, on one baseline.
type Piece struct {
	Text          string
	Maths, Italic bool
	Barred        bool // it is one letter, with a bar over it
	Size          float64
	X, Rise       float64 // from the start of the line's baseline
	Width         float64
}

// A Line has its pieces from left to right. Of two scripts that start together, the narrower is first.
type Line struct {
	Pieces []Piece
	Width  float64
}

// A Measure returns the width that a piece's text would have at a size of 1.
type Measure func(Piece) float64

// These are close to TeX's. A script's size and shifts are shares of the size of what it stands on.
const (
	thin, medium, thick    = 3.0 / 18, 4.0 / 18, 5.0 / 18
	scriptSize, leastSize  = 0.7, 0.5
	supRise, subDrop       = 0.4, 0.18
	subDropUnderSup        = 0.28
	afterScript, afterLean = 0.04, 0.05
)

var spaces = map[string]float64{"\u2006": thin, "\u2005": thick, "\u00a0": 1.0 / 3, "\u2003": 1}

// ScriptSize returns the size of a script that stands on something of the given size.
func ScriptSize(size float64) float64 { return max(leastSize, scriptSize*size) }

// Needed reports whether text may have maths. Any other is set as it stands.
func Needed(text string) bool { return strings.IndexByte(text, '$') >= 0 }

// Set lays out text with the maths that it has between dollars.
func Set(text string, measure Measure) Line {
	parts := maths.Split(text)
	if slices.ContainsFunc(parts, func(p maths.Part) bool { return script.IsRightToLeft(p.Text) }) {
		slices.Reverse(parts)
	}
	s := setter{measure: measure}
	for _, p := range parts {
		s.add(Piece{Text: p.Text, Size: 1})
		s.formula(p.Formula, 1, 0)
	}
	return s.Line
}

type setter struct {
	Line
	measure Measure
}

// add puts a piece at the end of the line. It joins the last one if nothing sets them apart.
func (s *setter) add(p Piece) {
	if p.Text == "" {
		return
	}
	p.X = s.Width
	if n := len(s.Pieces) - 1; n >= 0 && continues(s.Pieces[n], p) {
		p.Text, p.X, s.Pieces = s.Pieces[n].Text+p.Text, s.Pieces[n].X, s.Pieces[:n]
	}
	p.Width = p.Size * s.measure(p)
	s.Pieces, s.Width = append(s.Pieces, p), p.X+p.Width
}

func continues(p, next Piece) bool {
	inOneFont := p.Maths == next.Maths && p.Italic == next.Italic && p.Size == next.Size
	return inOneFont && p.X+p.Width == next.X && p.Rise == next.Rise && !p.Barred && !next.Barred
}

func (s *setter) formula(f maths.Formula, size, rise float64) {
	previous := maths.Opening
	for i, a := range f {
		if a.Kind == maths.Space {
			s.Width += size * spaces[a.Text]
		} else {
			s.Width += size * gap(previous, a.Kind, size < 1)
			s.add(Piece{Text: a.Text, Maths: true, Italic: a.Kind == maths.Variable, Barred: a.Barred, Size: size, Rise: rise})
			s.formula(a.Body, size, rise)
			previous = a.Kind
		}
		lean := 0.0
		if a.Kind == maths.Variable {
			lean = size * afterLean
		}
		if a.Sub != nil || a.Sup != nil {
			s.scripts(a, size, rise, lean)
		} else if i+1 == len(f) || f[i+1].Kind != maths.Variable {
			s.Width += lean
		}
	}
}

// scripts sets an atom's scripts one over the other. The superscript stands clear of a letter that leans.
func (s *setter) scripts(a maths.Atom, size, rise, lean float64) {
	drop := subDrop
	if a.Sup != nil {
		drop = subDropUnderSup
	}
	set := func(f maths.Formula, x, shift float64) Line {
		script := setter{Line{Width: x}, s.measure}
		script.formula(f, ScriptSize(size), rise+shift*size)
		return script.Line
	}
	narrow, wide := set(a.Sub, s.Width, -drop), set(a.Sup, s.Width+lean, supRise)
	if narrow.Width > wide.Width {
		narrow, wide = wide, narrow
	}
	s.Pieces = append(append(s.Pieces, narrow.Pieces...), wide.Pieces...)
	s.Width = wide.Width + size*afterScript
}

// gap returns the space that TeX puts between two kinds of atom. In a script only an operator has any.
func gap(left, right maths.Kind, inScript bool) float64 {
	isBracketOrStop := right == maths.Opening || right == maths.Closing || right == maths.Punctuation
	switch {
	case left == maths.Opening:
		return 0
	case left == maths.Binary || right == maths.Binary:
		return unless(inScript, medium)
	case left == maths.Punctuation:
		return unless(inScript, thin)
	case left == maths.Relation || right == maths.Relation:
		return unless(inScript || left == right || right == maths.Closing || right == maths.Punctuation, thick)
	case left == maths.Operator || right == maths.Operator:
		return unless(isBracketOrStop, thin)
	}
	return 0
}

func unless(tight bool, space float64) float64 {
	if tight {
		return 0
	}
	return space
}

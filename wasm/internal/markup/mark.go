// Package markup has the marks that a user puts on a cube, which the figure and the drawing both hold.
package markup

import (
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// These limits keep a link short enough to share. The broadcast tree of the 8-cube has 255 marks.
const (
	MostBits       = 8
	MostLength     = 40 // characters of text
	mostMarks      = 600
	mostMarksBytes = 64 << 10 // of the whole list
)

// A Mark is a colour and a style, and perhaps a text, on a part of the cube.
type Mark struct {
	Part   hypercube.Part
	Colour Colour
	Style  view.NoteStyle
	Text   string
}

// A Colour is an index into [Colours]. The first is the default.
type Colour int

// Colours are those that a mark can have.
var Colours = [...]struct {
	Name  string // in a link
	Label lang.Message
	Ink   render.Ink
}{
	{"red", "red", render.Alarm},
	{"blue", "blue", render.Bit(0)},
	{"orange", "orange", render.Bit(1)},
	{"green", "green", render.Bit(2)},
	{"purple", "purple", render.Bit(4)},
	{"pink", "pink", render.Bit(3)},
	{"grey", "grey", render.Muted},
	{"black", "black", render.Text},
}

// Styles has the name in a link of each [view.NoteStyle].
var Styles = []string{"auto", "solid", "dashed", "crossed"}

// Notes returns the marks for a picture of the n-cube, which has none if it is too large.
func Notes(list []Mark, n int) (notes []view.Note) {
	if n > MostBits {
		return nil
	}
	for _, m := range list {
		notes = append(notes, view.Note{Part: m.Part, Ink: Colours[m.Colour].Ink, Text: m.Text, Style: m.Style})
	}
	return notes
}

// On writes marks with the bits of the n-cube. One that needs more keeps them, and is not drawn.
func On(list []Mark, n int) []Mark {
	list = slices.Clone(list)
	for i, m := range list {
		list[i].Part = m.Part.On(min(n, MostBits))
	}
	return list
}

// Width returns the most bits that any of the marks is written with.
func Width(list []Mark) (widest int) {
	for _, m := range list {
		widest = max(widest, m.Part.Bits)
	}
	return widest
}

// CheckWidths refuses a part that is short of digits, since that is more likely a slip than a wish for leading zeros.
func CheckWidths(list []Mark, n int) error {
	for _, m := range list {
		if 0 < m.Part.Bits && m.Part.Bits < min(n, MostBits) {
			return wrongWidth(m, n)
		}
	}
	return nil
}

// Undrawn says why some of the marks are not in a picture of the n-cube. It is nil if all are.
func Undrawn(list []Mark, n int) error {
	if len(list) > 0 && n > MostBits {
		return phrase.Error("marks are drawn on cubes of up to {bits}", lang.Bits(MostBits))
	}
	if i := slices.IndexFunc(list, func(m Mark) bool { return m.Part.Bits > n }); i >= 0 {
		return wrongWidth(list[i], n)
	}
	return nil
}

// CheckFigure refuses a figure of the n-cube that would lack some of the marks.
func CheckFigure(list []Mark, n int) error {
	if err := Undrawn(list, n); err != nil {
		return phrase.Error("no figure was made, since {reason}. Change the number of bits, or take that mark out", err)
	}
	return nil
}

func wrongWidth(m Mark, n int) error {
	return phrase.Error("the mark {mark} has {own}, and the cube has {n}", plain.Excerpt(m.Part.String()), lang.Bits(m.Part.Bits), n)
}

package render

import "github.com/graywalk/graywalk/render/internal/typeset"

// An Anchor says which part of a label stands at its position.
type Anchor uint8

// The anchors. Vertically, a label is always centred on its position.
const (
	Middle Anchor = iota
	Start
	End
)

// A Label is one line of text. Simple maths between dollar signs is set as maths,
// by the rules of package [github.com/graywalk/graywalk/render/maths].
type Label struct {
	At     Point
	Text   string
	Size   float64 // the font size
	Ink    Ink
	Anchor Anchor
	Mono   bool   // set in a fixed-width font
	Bold   bool   // set in a heavy weight
	Halo   bool   // outlined in Paper, to stay legible over lines
	Marked uint32 // if Text is a binary word: the bits to underline in their own colours
}

// Bounds returns a rectangle that holds the label in any of the fonts that the
// back ends ask for. It is an estimate, since views cannot measure text.
func (l Label) Bounds() Rect {
	width, height := typeset.Font{Mono: l.Mono, Bold: l.Bold}.Size(l.Text)
	box := Around(l.At, width*l.Size, height*l.Size)
	switch l.Anchor {
	case Start:
		return XYWH(l.At.X, box.Min.Y, box.Dx(), box.Dy())
	case End:
		return XYWH(l.At.X-box.Dx(), box.Min.Y, box.Dx(), box.Dy())
	}
	return box
}

// Baseline returns the Y on which the label's digits stand.
func (l Label) Baseline() float64 { return l.At.Y + typeset.Baseline*l.Size }

// Fits reports whether l would lie inside the scene, clear of its other labels.
func (s *Scene) Fits(l Label) bool {
	box := l.Bounds()
	if !s.Bounds().Encloses(box) {
		return false
	}
	box = box.Inset(-1)
	for i := range s.Labels {
		if s.Labels[i].Bounds().Overlaps(box) {
			return false
		}
	}
	return true
}

// LabelIfFits adds l only if it [Scene.Fits], and reports whether it did. Offer
// labels in order of importance.
func (s *Scene) LabelIfFits(l Label) bool {
	fits := s.Fits(l)
	if fits {
		s.Label(l)
	}
	return fits
}

// Plates returns a pale box for each label that has a halo. A file has those under its labels, since
// few programs can put an outline behind letters.
func Plates(labels []Label) []Shape {
	const opacity, inset = 0.85, 0.05 // the latter in ems
	var plates Scene
	for _, l := range labels {
		if l.Halo {
			plates.Box(l.Bounds().Inset(inset*l.Size), l.Size/4, Paper.Fade(opacity))
		}
	}
	return plates.Shapes
}

// A Run is a part of a label that is all in one ink.
type Run struct {
	Text       string
	Ink        Ink
	Underlined bool
}

// Runs returns the whole text, or else each digit of a word that has marked bits. It does not read maths.
func (l Label) Runs() []Run {
	if l.Marked == 0 {
		return []Run{{Text: l.Text, Ink: l.Ink}}
	}
	runs := make([]Run, len(l.Text))
	for i := range runs {
		runs[i] = Run{Text: l.Text[i : i+1], Ink: l.Ink}
		if bit := len(runs) - 1 - i; l.Marked>>bit&1 == 1 {
			runs[i].Ink, runs[i].Underlined = Bit(bit), true
		}
	}
	return runs
}

package view

import (
	"math"
	"math/bits"
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
)

// A Stretch is a part of a walk that stays within one small cube.
type Stretch struct {
	Start, End int    // its words, as for slicing
	Free       uint32 // the bits of the small cube; the others are fixed
}

// Stretches cuts a walk, from its start, into the longest stretches that each stay within
// a cube of the given number of bits. One that needs fewer is given the lowest that it lacks.
func Stretches(w walk.Walk, size int) (all []Stretch) {
	now := Stretch{}
	for i := 1; i <= w.Len(); i++ {
		if i < w.Len() && bits.OnesCount32(now.Free|w.Changed(i)) <= size {
			now.Free |= w.Changed(i)
			continue
		}
		for bits.OnesCount32(now.Free) < min(size, w.Bits) {
			now.Free |= now.Free + 1
		}
		now.End = i
		all, now = append(all, now), Stretch{Start: i}
	}
	return all
}

// Edges returns those of the stretch's cube.
func (t Stretch) Edges(w walk.Walk) (edges []walk.Edge) {
	fixed := w.Words[t.Start] &^ t.Free
	for vertex := t.Free; ; vertex = (vertex - 1) & t.Free {
		for ones := vertex; ones != 0; ones &= ones - 1 {
			edges = append(edges, walk.Edge{From: fixed | vertex&^(ones&-ones), To: fixed | vertex})
		}
		if vertex == 0 {
			return edges
		}
	}
}

// A Lens shows the small cube that a walk is passing through, under the current word.
type Lens struct {
	Walk   walk.Walk
	Cursor Cursor
	Size   int    // the small cube's bits
	Picked uint32 // as for a [Cube]

	cut       walk.Walk
	cutSize   int
	stretches []Stretch
	shown     Stretch
	free      []int // the walk's bit for each of the small cube's
	cube      Cube
	part      render.Scene
	top       float64 // of that part
}

// At returns the stretch that has the word with the given index.
func (l *Lens) At(step int) Stretch {
	if !sameWalk(l.cut, l.Walk) || l.cutSize != l.Size {
		l.cut, l.cutSize, l.stretches, l.shown = l.Walk, l.Size, Stretches(l.Walk, l.Size), Stretch{}
	}
	i, _ := slices.BinarySearchFunc(l.stretches, step+1, func(t Stretch, end int) int { return t.End - end })
	return l.stretches[i]
}

// Current returns the stretch that the marker is in.
func (l *Lens) Current() Stretch { return l.At(l.Cursor.nearest(l.Walk.Len())) }

// Draw adds the picture to s.
func (l *Lens) Draw(s *render.Scene) {
	t := l.Current()
	l.focus(t)
	if l.top = 0; !l.Cursor.NoReadout {
		l.drawWord(s, t)
	}

	c := &l.cube
	if c.Hidden = 0; l.Cursor.Hidden {
		c.Hidden = TheCursor
	}
	at := l.Cursor.position(l.Walk.Len())
	if at > float64(l.Walk.Len())-0.5 {
		at = 0
	}
	at = clamp(at-float64(t.Start), 0, float64(c.Walk.Len()-1))
	c.Cursor = Cursor{Step: int(math.Ceil(at)), Lag: math.Ceil(at) - at, Speed: l.Cursor.Speed}
	c.Unfinished, c.Picked, c.inLens = c.Walk.Len() < l.Walk.Len(), l.narrow(l.Picked), true
	l.part.Language = s.Language
	l.part.Reset(render.Pt(s.Size.X, s.Size.Y-l.top))
	c.Draw(&l.part)
	l.recolour()
	s.Add(&l.part, render.Pt(0, l.top))
}

// StepAt returns the step of the stretch, as last drawn, whose vertex is within reach of p.
func (l *Lens) StepAt(p render.Point, reach float64) (step int, found bool) {
	word, found := l.cube.VertexAt(p.Sub(render.Pt(0, l.top)), reach)
	i := slices.Index(l.cube.Walk.Words, word)
	return l.shown.Start + i, found && i >= 0
}

func (l *Lens) focus(t Stretch) {
	if t == l.shown {
		return
	}
	l.shown, l.free = t, l.free[:0]
	for free := t.Free; free != 0; free &= free - 1 {
		l.free = append(l.free, bits.TrailingZeros32(free))
	}
	l.cube.Walk = walk.Walk{Bits: len(l.free)}
	for _, word := range l.Walk.Words[t.Start:t.End] {
		l.cube.Walk.Words = append(l.cube.Walk.Words, l.narrow(word))
	}
}

// narrow keeps only the free bits of a word, and closes them up.
func (l *Lens) narrow(word uint32) (narrowed uint32) {
	for i, b := range l.free {
		narrowed |= word >> b & 1 << i
	}
	return narrowed
}

// recolour gives each direction of the small cube the ink of the bit that it stands for.
func (l *Lens) recolour() {
	for i := range l.part.Shapes {
		if ink := &l.part.Shapes[i].Paint.Ink; *ink >= render.Bit(0) {
			*ink = render.Bit(l.free[*ink-render.Bit(0)])
		}
	}
	for i := range l.part.Labels {
		l.part.Labels[i].Marked = 0 // An underline takes its ink from its place.
	}
}

// drawWord boxes the free bits and numbers them all.
func (l *Lens) drawWord(s *render.Scene, t Stretch) {
	n, text := l.Walk.Bits, textSize(s)
	width := min(2.2*text, (s.Size.X-4)/float64(n))
	word := l.Walk.Words[l.Cursor.nearest(l.Walk.Len())]
	s.Group("word")
	for b := range n {
		box := render.XYWH(s.Size.X/2+width*(float64(n)/2-float64(b+1)), 0, width, 2*text).Inset(1)
		value := render.Label{
			At: box.Centre(), Text: digit(word>>b&1 == 1),
			Size: min(1.3*text, width), Mono: true,
		}
		number := render.Label{
			Text: l.cube.texts.number("", b), Size: min(text-2, 0.62*width),
			Ink: render.Muted,
		}
		number.At = render.Pt(value.At.X, 2.6*text)
		if t.Free>>b&1 == 1 {
			s.Box(box, 3, render.Bit(b).Solid())
			s.Box(box.Inset(2), 2, render.Paper.Solid())
			value.Ink, value.Bold, number.Ink = render.Bit(b), true, render.Bit(b)
		} else {
			s.Box(box, 3, render.Wash.Solid())
			value.Ink = render.Muted
		}
		s.Label(value)
		s.Label(number)
	}
	l.top = 3.2 * text
}

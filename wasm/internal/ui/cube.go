package ui

import (
	"math"
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// A Cube is a walk on a cube that can be turned, hovered and clicked.
type Cube struct {
	Camera Camera

	view    view.Cube
	hovered *hovered
}

// A hovered vertex is the one under the pointer, on a cube of that many bits.
type hovered struct {
	word uint32
	bits int
}

// CubeOptions say how a view wants its [Cube]. Only Choose is needed.
type CubeOptions struct {
	Walk       walk.Walk // if not the current one; the marker waits at the end of a shorter one
	Marks      []view.Mark
	Trait      view.Trait
	Unfinished bool             // the walk is still being drawn
	AtEnd      bool             // the marker rests at the walk's end, wherever the cursor is
	Dress      func(*view.Cube) // sets anything more, before each drawing

	Choose     func(word uint32) // is called with a vertex that is clicked
	ChooseStep func(step int)    // and this with a step, away from any vertex
	ChooseEdge func(walk.Edge)   // or this with any edge

	// Steered lets a bit's number move a pointer along that bit, and Enter choose the vertex under it.
	Steered bool
	// Description takes the place of the usual one, which is of the walk and its marker. A walk that is missing needs one.
	Description string

	InFigure render.Rect  // as for an [html.Picture]
	Least    render.Point // likewise
	Caption  string
}

// Render returns the picture.
func (c *Cube) Render(a *app.Scope, o CubeOptions) *html.Node {
	shown := func() walk.Walk {
		if o.Walk.Len() > 0 {
			return o.Walk
		}
		return a.Walk()
	}
	w := shown()
	pointed, step := c.hoverMarks(w), min(a.Step(), w.Len()-1)
	if o.AtEnd {
		step = w.Len() - 1
	}
	description := o.Description
	if description == "" {
		description = say("The {n}-cube with a walk through {words}. The marker is at vertex {word}, at step {step}.",
			w.Bits, lang.Words(w.Len()), w.Format(w.Words[step]), step)
	}
	draw := func(s *render.Scene) {
		c.view.Walk, c.view.Cursor = shown(), a.Cursor.Now()
		if last := max(0, c.view.Walk.Len()-1); o.AtEnd || c.view.Cursor.Step > last {
			c.view.Cursor = view.Cursor{Step: last}
		}
		c.view.Trait, c.view.Unfinished = o.Trait, o.Unfinished
		c.view.Marks = append(append(c.view.Marks[:0], pointed...), o.Marks...)
		c.view.Hidden = 0
		a.Camera.Pose(&c.view)
		if o.Dress != nil {
			o.Dress(&c.view)
		}
		if a.Setting().Hides("cursor") {
			c.view.Hidden |= view.TheCursor
		}
		c.view.Draw(s)
	}
	gestures := Gestures{
		Hover: func(e *html.Event) { c.hovered = c.vertexAt(shown(), e) },
		Leave: func() { c.hovered = nil },
		Tap:   func(e *html.Event) { c.tap(shown(), o, e) },
	}
	var steering []any
	if o.Steered {
		steering = []any{html.On("keydown", func(e *html.Event) { c.steer(w.Bits, o, e) })}
	}
	return Picture(description, &html.Picture{Draw: draw, InFigure: o.InFigure, Least: o.Least, Caption: o.Caption},
		html.If(len(pointed) > 0, html.Class("pointing")), c.Camera.Handlers(a, gestures), steering)
}

// Hovered returns the vertex of an n-cube that is under the pointer, if one is.
func (c *Cube) Hovered(n int) (word uint32, found bool) {
	if c.hovered == nil || c.hovered.bits != n {
		return 0, false
	}
	return c.hovered.word, true
}

func (c *Cube) tap(w walk.Walk, o CubeOptions, e *html.Event) {
	c.hovered = nil
	v := c.vertexAt(w, e)
	step, onStep := c.stepAt(w, e, v)
	edge, onEdge := c.edgeAt(w, e, v)
	switch {
	case onEdge && o.ChooseEdge != nil:
		o.ChooseEdge(edge)
	case onStep && o.ChooseStep != nil:
		o.ChooseStep(step)
	case v != nil:
		o.Choose(v.word)
	}
}

func (c *Cube) steer(n int, o CubeOptions, e *html.Event) {
	word, pointing := c.Hovered(n)
	bit, err := strconv.Atoi(e.Key)
	switch {
	case e.Control || e.Alt:
		return
	case err == nil && bit < n:
		word ^= 1 << bit
	case e.Key != "Enter":
		return
	case pointing:
		o.Choose(word)
	}
	c.hovered, e.Consumed = &hovered{word, n}, true
}

// edgeAt leaves the third of an edge at each end to a vertex that is within reach.
func (c *Cube) edgeAt(w walk.Walk, e *html.Event, rival *hovered) (edge walk.Edge, found bool) {
	if c.view.Walk.Bits != w.Bits || w.Bits > view.MaxEdgeBits {
		return edge, false
	}
	edge, found = c.view.EdgeAt(e.At, Reach(e)/2)
	if !found || rival == nil {
		return edge, found
	}
	from, to := c.view.PointOf(edge.From), c.view.PointOf(edge.To)
	return edge, e.At.DistanceToLine(from.Lerp(to, 1.0/3), from.Lerp(to, 2.0/3)) < e.At.Sub(c.view.PointOf(rival.word)).Len()-dotRadius
}

// dotRadius is about that of a vertex, in pixels.
const dotRadius = 5

// stepAt returns the step that the pointer is on. If a vertex is within reach too, the middle
// of a step has to be nearer than the vertex's dot is.
func (c *Cube) stepAt(w walk.Walk, e *html.Event, rival *hovered) (step int, found bool) {
	if c.view.Walk.Bits != w.Bits {
		return 0, false
	}
	reach := Reach(e) / 2
	nearest := math.Inf(1)
	if rival != nil {
		nearest = e.At.Sub(c.view.PointOf(rival.word)).Len() - dotRadius
	}
	for i := 1; i < w.Len(); i++ {
		from, to := c.view.PointOf(w.Words[i-1]), c.view.PointOf(w.Words[i])
		across := e.At.DistanceToLine(from, to)
		// Being off the line counts for much more than being along it, which parts steps that cross.
		distance := across + e.At.Sub(from.Lerp(to, 0.5)).Len()/max(1, to.Sub(from).Len())
		if rival != nil {
			distance += e.At.DistanceToLine(from.Lerp(to, 1.0/3), from.Lerp(to, 2.0/3)) - across
		}
		if across <= reach && distance < nearest {
			step, found, nearest = i, true, distance
		}
	}
	return step, found
}

func (c *Cube) vertexAt(w walk.Walk, e *html.Event) *hovered {
	word, found := c.view.VertexAt(e.At, Reach(e))
	if !found || c.view.Walk.Bits != w.Bits { // The picture may be a frame behind.
		return nil
	}
	return &hovered{word, w.Bits}
}

func (c *Cube) hoverMarks(w walk.Walk) []view.Mark {
	word, found := c.Hovered(w.Bits)
	if !found {
		return nil
	}
	text := say("{word} · not visited", w.Format(word))
	if step := slices.Index(w.Words, word); step >= 0 {
		text = say("{word} · step {step}", w.Format(word), step)
	}
	return []view.Mark{{Word: word, Text: text}}
}

package ui

import (
	"fmt"
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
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

	InFigure render.Rect // as for an [html.Picture]
	Caption  string
}

// Render returns the picture.
func (c *Cube) Render(a *app.App, o CubeOptions) *html.Node {
	shown := func() walk.Walk {
		if o.Walk.Len() > 0 {
			return o.Walk
		}
		return a.Walk()
	}
	w := shown()
	pointed, step := c.hoverMarks(w), min(a.State().Step, w.Len()-1)
	if o.AtEnd {
		step = w.Len() - 1
	}
	description := fmt.Sprintf("The %d-cube with a walk through %s. The marker is at %s, step %d.",
		w.Bits, Counted(w.Len(), "word"), w.Format(w.Words[step]), step)
	draw := func(s *render.Scene) {
		c.view.Walk, c.view.Cursor = shown(), a.Cursor.Now()
		if last := c.view.Walk.Len() - 1; o.AtEnd || c.view.Cursor.Step > last {
			c.view.Cursor = view.Cursor{Step: last}
		}
		c.view.Trait, c.view.Unfinished = o.Trait, o.Unfinished
		c.view.Marks = append(append(c.view.Marks[:0], pointed...), o.Marks...)
		a.Camera.Pose(&c.view)
		if o.Dress != nil {
			o.Dress(&c.view)
		}
		c.view.Draw(s)
	}
	gestures := Gestures{
		Hover: func(e *html.Event) { c.hovered = c.vertexAt(shown(), e) },
		Leave: func() { c.hovered = nil },
		Tap:   func(e *html.Event) { c.tap(shown(), o, e) },
	}
	return Picture(description, &html.Picture{Draw: draw, InFigure: o.InFigure, Caption: o.Caption},
		html.If(len(pointed) > 0, html.Class("pointing")), c.Camera.Handlers(a, gestures))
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
	if v := c.vertexAt(w, e); v != nil {
		o.Choose(v.word)
		return
	}
	step, found := c.view.StepAt(e.At, Reach(e)/2)
	if found && o.ChooseStep != nil && step < w.Len() {
		o.ChooseStep(step)
	}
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
	text := w.Format(word) + " · not visited"
	if step := slices.Index(w.Words, word); step >= 0 {
		text = fmt.Sprint(w.Format(word), " · step ", step)
	}
	return []view.Mark{{Word: word, Text: text}}
}

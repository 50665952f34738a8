package draw

import (
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/markup"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/constraint"
)

var drawingKeys = &link.Document[drawing]{
	Kind: drawingKind,
	Content: append(link.Within(func(d *drawing) *constraint.Set { return &d.constraints }, constraint.Bindings...),
		link.Bind(link.Walk, func(d *drawing) **codes.Drawn { return &d.words.Drawn }),
		link.Bind(ownMarks, func(d *drawing) *[]markup.Mark { return &d.marks })),
	Options: []link.Binding[drawing]{
		link.Bind(constraint.Goal, func(d *drawing) *walk.Goal { return &d.goal }),
		link.Bind(link.Capture, func(d *drawing) *bool { return &d.words.Capture }),
	},
	Rules: link.Rules{
		Foreign: foreign, Aside: mendAside,
		Begun: func(s link.State, c link.Change) bool { return takesOverQuestion(s, c) || takesMarks(s, c) },
	},
}

// foreign returns the keys that are the list's or the question's.
func foreign(s link.State, c link.Change) (parts []link.Part) {
	if constraint.AreAsked(s, c) {
		parts = constraint.Foreign(s, c, constraint.KeptDrawing)
	}
	if constraint.IsList(s, c) && !c.Kept(s, constraint.KeptDrawing).IsList() {
		parts = append(parts, link.Walk, link.Capture)
	}
	return parts
}

// takesOverQuestion reports whether a call goes from the answer to some constraints to drawing under them.
func takesOverQuestion(s link.State, c link.Change) bool {
	return c.Before.Is(constraint.Solved) && c.Before.Shows(constraint.DrawView) && constraint.In(s).Any()
}

// mendAside has a drawing that came with no setting of its own ready to go on from its end.
func mendAside(s *link.State, c link.Change) {
	kept := c.Kept(*s, constraint.KeptDrawing)
	if s.Is(codes.Custom) && (kept.IsList() || !c.IsLink() && !c.Given(link.Walk.Name())) {
		return
	}
	if !s.Is(codes.Custom) || !c.Given("n") {
		s.N = max(s.N, link.Walk.Get(*s).Bits())
	}
	s.Choose(codes.Custom)
	s.Step = link.Walk.Get(*s).On(s.N).Len() - 1
}

func goalKey() link.Key {
	k := link.Indexed(constraint.Goal, constraint.Goals)
	k.Locked = true
	k.Derive = func(s *link.State, c link.Change) []link.Problem {
		// A walk from a link or a call starts a new piece of work.
		if c.Given(link.Walk.Name()) && !c.Given("helped") {
			s.Helped = false
		}
		return nil
	}
	return k
}

// openDrawing goes over to the user's walk, ready to go on from its end. A drawing that they have made stays as it was left.
func openDrawing(s *link.State, c link.Change) {
	onlyAsked := constraint.KeptConstraints.Get(*s).IsList() && constraint.KeptDrawing.Get(*s) == link.None
	switch {
	case c.Given("code") || s.Is(constraint.Solved):
	case onlyAsked && !c.IsLink() && !c.Given(link.Walk.Name()) && !c.Before.Shows(constraint.DrawView):
		s.Choose(constraint.Solved)
	default:
		s.Code = codes.Custom.Name
	}
	s.Play = s.Play && (c.Given("play") || c.IsLink() && !s.Is(codes.Custom))
	if !c.IsLink() && !c.Given(link.Walk.Name()) {
		return
	}
	if s.Projection == view.Ring && !c.Given("projection") { // A ring has no cube to draw on.
		s.Projection = view.Perspective
	}
	if s.Is(codes.Custom) {
		if link.HoldWalk(s, c); !c.Given("step") {
			s.Step = link.Walk.Get(*s).On(s.N).Len() - 1
		}
	}
}

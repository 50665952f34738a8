package draw

import (
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/markup"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/constraint"
)

// A drawing is a walk that the user makes step by step, with the rules that it has to keep.
type drawing struct {
	document.Setting
	words       codes.Words
	goal        walk.Goal
	constraints constraint.Set // its own copy, which only a task or an answer brings
	marks       []markup.Mark  // on the cube that it is drawn on
}

var drawingKind = &document.Kind[drawing]{
	Name: "walk", Title: "your drawing", Codeless: true,
	Offer: document.Offer{Name: codes.Custom.Name, Title: "Your drawing"},
	Walk:  func(d drawing) codes.Source { return codes.Source{Family: codes.Custom, N: d.Code.N, Work: d.words} },
	Follow: func(d *drawing) {
		d.take(nil)
		d.leaveRing()
	},
	Settle: func(d *drawing) {
		if d.Code.Family == codes.Custom {
			d.Code.Work = d.words
		}
		if markup.Width(d.marks) < d.Code.N { // A link or a call has grown the cube.
			d.marks = markup.On(d.marks, d.Code.N)
		}
	},
	Resized: func(d *drawing, _ int) error {
		d.constraints, d.marks = d.constraints.Resized(d.Code.N), markup.On(d.marks, d.Code.N)
		return nil
	},
	Locked: func(before, after drawing) lang.Message {
		switch {
		case before.goal != after.goal:
			return "the goal"
		case !before.constraints.Equal(after.constraints):
			return "the constraints"
		}
		return ""
	},
	Unwind: func(d *drawing, task document.Task) bool {
		words := d.words.Words()
		if len(words) <= max(1, task.Lock) {
			return false
		}
		d.take(words[:len(words)-1])
		d.Code.Resize(max(d.Code.N, d.words.Bits()))
		return true
	},
}

// take makes some words the drawing, with the cursor on the last.
func (d *drawing) take(words []uint32) {
	d.words.Drawn, d.Step = codes.NewDrawn(words), max(0, len(words)-1)
	d.Code.Choose(codes.Custom, d.words)
}

// leaveRing changes that projection, since a ring has no cube to draw on.
func (d *drawing) leaveRing() {
	if d.Camera.Projection == view.Ring {
		d.Camera.Projection = view.Perspective
	}
}

func (d drawing) rules() rules {
	r := rules{Goal: d.goal}
	if d.constraints.Any() && d.goal <= walk.PathGoal {
		r.question = new(d.constraints.Question(d.Code.N, d.goal))
	}
	return r
}

// A copied walk is one from another view, with the question that it answers, if any.
type copied struct {
	walk    walk.Walk
	request *constraint.Request
}

var intake = document.NewIntake(drawingKind, constraint.DrawView, func(d *drawing, c copied) {
	d.take(c.walk.Words)
	d.Code.Resize(c.walk.Bits)
	d.goal, d.constraints = goalOf(c.walk), constraint.Set{}
	if c.request != nil {
		d.goal, d.constraints = walk.CycleGoal, c.request.Set
		if c.request.Goal == walk.PathGoal {
			d.goal = walk.PathGoal
		}
	}
})

// goalOf returns the goal that suits a walk.
func goalOf(w walk.Walk) walk.Goal {
	switch induced := w.IsInduced() && !w.IsComplete(); {
	case induced && w.Len() > 2 && w.Closes():
		return walk.CoilGoal
	case induced:
		return walk.SnakeGoal
	case w.Closes():
		return walk.CycleGoal
	}
	return walk.PathGoal
}

// ReshapeButton copies another view's walk into the drawing, and opens Draw. An answer brings its constraints along.
func ReshapeButton(a *app.Scope, id string) *html.Node {
	reshape := func() {
		c := copied{walk: a.Walk()}
		if !sizes.Contains(a.N()) {
			a.Outbox.Report(phrase.Error("walks of {range} bits can be reshaped, and this one has {n}", sizes, a.N()))
			return
		}
		if request, isAnswer := a.Code().Work.(constraint.Request); isAnswer {
			c.request = &request
		}
		if a.HasWalk() {
			app.Deliver(a, intake, c)
			a.Outbox.Ask(app.Focus{ID: "cut"}) // This button has gone.
		}
	}
	return ui.Button(id, say("Reshape in Draw"), reshape, ui.DisabledIf(!sizes.Contains(a.N()) || !a.HasWalk()))
}

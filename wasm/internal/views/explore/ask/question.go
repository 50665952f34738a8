package ask

import (
	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/constraint"
)

// A question is the user's constraints. Its code is always the answer to them.
type question struct {
	document.Setting
	constraint.Request
	typed document.Typed
}

var sizes = plain.Range[int]{Min: 1, Max: hamilton.MaxBits}

var questionKind = &document.Kind[question]{
	Name: "constraints", Title: "your question", Codeless: true,
	Offer: document.Offer{Name: constraint.Solved.Name, Title: constraint.Solved.Title},
	Walk:  func(q question) codes.Source { return q.Code },
	Follow: func(q *question) {
		q.Code.Resize(sizes.Clamp(q.Code.N))
		if q.showWholeAnswer(); q.Camera.Projection == view.Ring { // A ring has no cube to pick from.
			q.Camera.Projection = view.Perspective
		}
	},
	Settle: func(q *question) { q.Code.Choose(constraint.Solved, q.Request) },
	Resized: func(q *question, _ int) error {
		q.Set, q.Effort = q.Set.Resized(q.Code.N), 0
		q.showWholeAnswer()
		return nil
	},
	Locked: func(before, after question) lang.Message {
		if !before.Set.Equal(after.Set) {
			return "the constraints"
		}
		return ""
	},
}

// showWholeAnswer puts the cursor on the last word. The app pulls it in if the answer is shorter.
func (q *question) showWholeAnswer() { q.Step = 1<<q.Code.N - 1 }

// ask changes the question, and shows the whole of its answer. In a task, that is help.
func ask(a *app.Handle[question], edit func(*question)) {
	if a.Task().IsSet() {
		a.TakeHelp()
	}
	a.Cursor.Pause()
	a.Edit(func(q *question) { q.change(edit) })
}

func (q *question) change(edit func(*question)) {
	before := q.Set
	if edit(q); !q.Set.Equal(before) {
		q.Effort = 0
	}
	q.showWholeAnswer()
}

var questionKeys = &link.Document[question]{
	Kind:    questionKind,
	Content: link.Within(func(q *question) *constraint.Set { return &q.Set }, constraint.Bindings...),
	Options: link.Within(func(q *question) *constraint.Request { return &q.Request }, constraint.Options...),
	Rules: link.Rules{
		Foreign: func(s link.State, c link.Change) []link.Part {
			kept := c.Kept(s, constraint.KeptConstraints)
			if kept.IsList() || constraint.AreAsked(s, c) && kept != link.None {
				return nil
			}
			return constraint.Foreign(s, c, constraint.KeptConstraints)
		},
		Aside: func(s *link.State, _ link.Change) { s.N = sizes.Clamp(s.N) },
	},
}

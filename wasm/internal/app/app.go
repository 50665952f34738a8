// Package app is the page's model: the state, the walk that it names, and the motion
// between states. It knows nothing of the browser, or of any one view or family.
//
// Every change of state, from a link, a call, a click or the clock, ends in commit.
package app

import (
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// An App is the model of one page. Each of its parts has one job.
type App struct {
	Keys      state.Table
	Documents document.Set
	Cursor    Cursor
	Camera    Camera
	Jobs      job.Queue
	Outbox    Outbox

	Rasterise Rasteriser // The browser sets it.

	state    state.State
	walk     walk.Walk
	facts    *codes.Facts
	history  document.History
	glides   map[string]tween // by key
	revision int
	watch    func(Change)

	link    state.Link
	opening bool
	wanted  state.State // by the choice that is being worked on, if there is one
	found   built       // the last walk that took long to build
}

// A Rasteriser fills the pixels of an SVG figure, row by row, with four bytes for each.
type Rasteriser func(svg string, rgba []byte)

// A Change is one that has just been made to the state.
type Change struct {
	Before state.State
	Link   bool // the state is that of a link that has been opened
}

// New returns an app that has the given keys and documents, and shows what link asks for.
func New(keys state.Table, documents document.Set, link state.Link) *App {
	a := blank(keys, documents)
	a.Open(link)
	return a
}

func blank(keys state.Table, documents document.Set) *App {
	a := &App{
		Keys: keys, Documents: documents, history: document.NewHistory(documents),
		glides: map[string]tween{}, watch: func(Change) {},
	}
	a.Cursor.app, a.Camera.app = a, a
	a.Jobs.OnChange, a.Outbox.onChange = a.touch, a.touch
	return a
}

// State returns the current state.
func (a *App) State() state.State { return a.state }

// Walk returns the state's walk. It has at least one word, and the state's Step is
// one of them.
func (a *App) Walk() walk.Walk { return a.walk }

// Facts returns those of the current walk.
func (a *App) Facts() *codes.Facts {
	if a.facts == nil {
		a.facts = codes.FactsOf(a.walk, codes.IsCapture(a.state))
	}
	return a.facts
}

// Revision returns a number that grows whenever the page's text may have to change.
func (a *App) Revision() int { return a.revision }

// Watch has f called after each change from now on. It must not change the state.
func (a *App) Watch(f func(Change)) { a.watch = f }

// Still returns an app of its own that has this one's state, at rest. Nothing done
// to either reaches the other.
func (a *App) Still() *App {
	still := blank(a.Keys, a.Documents)
	still.state, still.walk, still.facts = a.state, a.walk, a.facts
	still.Rasterise = a.Rasterise
	still.state.Camera = a.Camera.Now()
	still.state.Play, still.state.Spin = false, false
	return still
}

// commit makes next, which has been fitted to w, the state. The keys that were asked
// for are those of a call or a control.
func (a *App) commit(next state.State, w walk.Walk, link bool, asked []string) {
	before := a.state
	sameWalk := codes.RecipeOf(next) == codes.RecipeOf(before)
	if !sameWalk {
		a.facts = nil
	}
	if a.walk.Len() > 0 { // The first state comes from nowhere.
		a.Cursor.follow(before, next, sameWalk)
		a.Camera.follow(before, &next)
		a.startGlides(before, next)
		a.history.Note(before, next)
	}
	if setsTask(next, link, asked) {
		a.history.Clear()
	}
	a.state, a.walk = next, w
	a.touch()
	a.watch(Change{before, link})
}

func (a *App) touch() { a.revision++ }

// HasWalk is false if the user's constraints have no answer, and [App.Walk] is only a placeholder.
func (a *App) HasWalk() bool { return !codes.IsMissing(a.State(), a.Walk()) }

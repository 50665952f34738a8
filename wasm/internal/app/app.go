// Package app runs a workspace: it builds the walks that are on show, keeps the history, and has the
// motion between one state and the next. It knows nothing of the browser, of links, or of any one view.
//
// The shell has the [App]. A view has only a [Scope] or a [Handle], through which it can change its
// own document and no other.
package app

import (
	"maps"

	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/job"
)

// An App is a workspace in use. Every change, from a link, a call, a click or the clock, ends in commit.
type App struct {
	Jobs   job.Queue
	Outbox Outbox

	// The browser sets these.
	Rasterise     Rasteriser
	ReducedMotion bool
	GlidesToLinks bool   // A link is the next state of one picture, and not another page.
	Picked        uint32 // the bit that the user is pointing at, as a mask

	now      document.Workspace
	wanted   document.Workspace // by the choice that is being worked on, if there is one
	results  map[codes.Recipe]*result
	kept     int                          // how many of those were in use when they were last counted
	onShow   map[document.AnyKind]*result // with the page's under nil
	history  document.History
	opening  bool // the choice that is being worked on is that of a link
	changes  int
	revision int
	watch    func(Change)

	marker marker
	turn   turn
	glides map[string]tween
}

// A Rasteriser fills the pixels of an SVG figure, row by row, with four bytes for each.
type Rasteriser func(svg string, rgba []byte)

// A Change is one that has just been made to the workspace.
type Change struct {
	Before document.Workspace
	Link   bool // the workspace is that of a link that has been opened
}

// New returns an app that has a workspace.
func New(w document.Workspace) *App {
	a := &App{now: w, results: map[codes.Recipe]*result{}, glides: map[string]tween{}, watch: func(Change) {}}
	a.Jobs.OnChange, a.Outbox.onChange = a.touch, a.touch
	return a
}

// Workspace returns all that the page holds.
func (a *App) Workspace() document.Workspace { return a.now }

// AtRest returns the workspace paused, with its cube where any spin has brought it.
func (a *App) AtRest() document.Workspace {
	w := a.now
	w.Playback.Play = false
	a.turn.settle(&w, w.Lead())
	return w
}

// Begin gives an app that has no views on show its first workspace, without waiting for any walk.
func (a *App) Begin(w document.Workspace) {
	a.commit(w, Cause{Link: true, Afresh: true})
	// If these were left to be built later, the first change would end the link's own search.
	for _, k := range owners(w) {
		if r := a.resultOf(k); r.missing == nil {
			a.results[w.SettingOf(k).Code.Recipe()] = r
		}
	}
}

// Changes returns how often the workspace has changed.
func (a *App) Changes() int { return a.changes }

// Revision returns a number that grows whenever the page's text may have to change.
func (a *App) Revision() int { return a.revision }

// Watch has f called after each change from now on.
func (a *App) Watch(f func(Change)) { a.watch = f }

// Still returns an app of its own that has this one's workspace, at rest. Nothing done
// to either reaches the other.
func (a *App) Still() *App {
	w := a.AtRest()
	if w.SettingOf(w.Lead()).Camera.Spin {
		w.Drift(w.Lead(), func(s *document.Setting) { s.Camera.Spin = false })
	}
	still := New(w)
	still.Rasterise, still.results = a.Rasterise, maps.Clone(a.results)
	return still
}

// CanTravel reports whether a document has a change to undo, or one to redo.
func (a *App) CanTravel(k document.AnyKind, way document.Direction) bool {
	w := a.now
	return a.history.Travel(&w, k, way)
}

// Travel undoes or redoes the nearest change to a document, if there is one.
func (a *App) Travel(k document.AnyKind, way document.Direction) {
	if a.CanTravel(k, way) {
		travel := sure(func(w *document.Workspace) { a.history.Travel(w, k, way) })
		a.Apply(travel, Cause{Act: document.Act{Kind: k, Travel: way}}, a.Outbox.Report)
	}
}

// commit makes next, whose walks have been built, the workspace.
func (a *App) commit(next document.Workspace, cause Cause) {
	before := a.now
	if !cause.Afresh {
		a.followCursor(before, next)
		a.followCamera(before, &next, cause.Link)
		a.history.Note(before, next, cause.Act)
	}
	if cause.SetsTask && next.Task.Lock > 0 { // Earlier versions would break the new lock.
		a.history = document.History{}
	}
	a.now, a.onShow, a.changes = next, nil, a.changes+1
	a.forgetUnusedWalks()
	a.touch()
	a.watch(Change{before, cause.Link})
}

func (a *App) touch() { a.revision++ }

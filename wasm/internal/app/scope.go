package app

import (
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/job"
)

// A Scope is the app as one view has it. It reads the walk that the view shows, and moves that walk's
// cursor and camera. It can choose another code only for the view's own document, or for the page.
type Scope struct {
	Cursor Cursor
	Camera Camera
	Jobs   *job.Queue
	Outbox *Outbox

	app  *App
	view string // empty for the shell, which works on whatever leads
}

// Scope returns the app as a view has it.
func (a *App) Scope(view string) *Scope {
	s := &Scope{Jobs: &a.Jobs, Outbox: &a.Outbox, app: a, view: view}
	s.Cursor.scope, s.Camera.scope = s, s
	return s
}

// Lead returns the scope of the transport and the Code menu, which work on whatever leads.
func (a *App) Lead() *Scope { return a.Scope("") }

// owner returns the document whose setting is in scope, or nil for the page.
func (s *Scope) owner() document.AnyKind { return s.app.now.OwnerOf(s.view) }

// own returns the document that the scope may give another code, or nil for the page.
func (s *Scope) own() document.AnyKind {
	if owner := s.owner(); s.view == "" || owner == s.app.now.In(s.view) {
		return owner
	}
	return nil
}

// Workspace returns a copy of all that the page holds, to read.
func (s *Scope) Workspace() document.Workspace { return s.app.now }

// Looks returns how the whole page is shown.
func (s *Scope) Looks() document.Looks { return s.app.now.Looks }

// Task returns what a teacher has set, if anything.
func (s *Scope) Task() document.Task { return s.app.now.Task }

// Playback returns how the clock moves the cursor.
func (s *Scope) Playback() document.Playback { return s.app.now.Playback }

// Setting returns the size, code, cursor and camera of what the view shows.
func (s *Scope) Setting() document.Setting {
	setting := s.app.now.SettingOf(s.owner())
	setting.Step = min(setting.Step, max(0, s.Walk().Len()-1))
	return setting
}

// Code returns the source of the view's walk.
func (s *Scope) Code() codes.Source { return s.app.now.SettingOf(s.owner()).Code }

// N returns the number of bits.
func (s *Scope) N() int { return s.Walk().Bits }

// Step returns the index of the cursor's word.
func (s *Scope) Step() int { return s.Setting().Step }

// Walk returns the view's walk. It has no words if it is [Scope.Missing].
func (s *Scope) Walk() walk.Walk { return s.app.resultOf(s.owner()).walk }

// PageWalk returns the walk that the plain pictures would show on their own. It has no words if it is missing.
func (s *Scope) PageWalk() walk.Walk { return s.app.resultOf(nil).walk }

// Missing returns why there is no walk, or nil if there is one.
func (s *Scope) Missing() error { return s.app.resultOf(s.owner()).missing }

// HasWalk reports whether there is a walk to show.
func (s *Scope) HasWalk() bool { return s.Missing() == nil }

// Facts returns those of the walk.
func (s *Scope) Facts() *codes.Facts { return s.app.resultOf(s.owner()).facts() }

// Rasteriser returns the browser's means to turn a figure into pixels.
func (s *Scope) Rasteriser() Rasteriser { return s.app.Rasterise }

// Searching reports whether a choice is waiting for its walk.
func (s *Scope) Searching() bool { return s.Jobs.Busy(choosing) }

// SearchAgain looks once more for a walk whose search was stopped.
func (s *Scope) SearchAgain() {
	s.app.build(s.Code(), s.app.now, Cause{}, func() { s.app.Update(func(*document.Workspace) {}) }, s.Outbox.Report)
}

// Still returns an app of its own that has the workspace at rest, for making a file.
func (s *Scope) Still() *App { return s.app.Still() }

// InDocument reports whether [Scope.Choose] works on a document, and not on the page.
func (s *Scope) InDocument() bool { return s.own() != nil }

// Claim makes the view's document the user's own, and has it lead.
func (s *Scope) Claim() {
	if k := s.own(); k != nil && (!s.app.now.IsMade(k) || k != s.app.now.Lead()) {
		s.adjust(func(*document.Setting) {})
	}
}

// Show goes to other views.
func (s *Scope) Show(views ...string) { s.app.Update(func(w *document.Workspace) { w.Show(views...) }) }

// SetPlayback changes the speed, or starts or stops the walk.
func (s *Scope) SetPlayback(f func(*document.Playback)) {
	s.app.Quietly(func(w *document.Workspace) { f(&w.Playback) })
}

// TakeHelp notes that the student has been shown the way. Undo does not take that back.
func (s *Scope) TakeHelp() { s.app.Update(func(w *document.Workspace) { w.Task.Helped = true }) }

// adjust moves the cursor or the camera.
func (s *Scope) adjust(f func(*document.Setting)) {
	owner := s.owner()
	s.app.Quietly(func(w *document.Workspace) { w.Adjust(owner, f) }) // Only a change of size can fail.
}

// Quietly makes a change that keeps the walks, and so cannot fail. Alerts stay.
func (a *App) Quietly(f func(*document.Workspace)) { a.Apply(sure(f), Cause{}, func(error) {}) }

package app

import (
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// Edit is as [App.Update], for the user's work on a document. It makes that document
// their own, and can be undone.
func (a *App) Edit(k *document.Kind, f func(*state.State)) { a.EditInGesture(k, "", f) }

// EditInGesture is as [App.Edit], but edits in a row that name one gesture are undone together.
func (a *App) EditInGesture(k *document.Kind, gesture string, f func(*state.State)) {
	a.Update(func(s *state.State) {
		f(s)
		k.Touch(s, gesture)
	})
}

// CanUndo reports whether a document has a change to take back.
func (a *App) CanUndo(k *document.Kind) bool { return a.history.Undo(a.state, k) != nil }

// CanRedo reports whether a document has a change that was taken back.
func (a *App) CanRedo(k *document.Kind) bool { return a.history.Redo(k) != nil }

// Undo takes back the last change to a document, if there is one.
func (a *App) Undo(k *document.Kind) { a.travel(a.history.Undo(a.state, k)) }

// Redo makes the last change that was undone again, if there is one.
func (a *App) Redo(k *document.Kind) { a.travel(a.history.Redo(k)) }

func (a *App) travel(edit func(*state.State)) {
	if edit != nil {
		a.Update(edit)
	}
}

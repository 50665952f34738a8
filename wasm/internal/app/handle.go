package app

import "github.com/graywalk/graywalk/wasm/internal/document"

// A Handle is a [Scope] with the view's own document.
type Handle[T any] struct {
	*Scope
	kind *document.Kind[T]
}

// HandleOf returns a scope with its view's document. It panics for the kind of any other view.
func HandleOf[T any](s *Scope, kind *document.Kind[T]) *Handle[T] {
	if s.app.now.KindOf(s.view) != document.AnyKind(kind) {
		panic("app: the view " + s.view + " has no document " + kind.Name)
	}
	return &Handle[T]{s, kind}
}

// Get returns the document.
func (h *Handle[T]) Get() T { return h.kind.Get(h.app.now) }

// In returns the document as another workspace has it, such as the one before a change.
func (h *Handle[T]) In(w document.Workspace) T { return h.kind.Get(w) }

// Wanted returns the document as it will be once a search has ended, or as it is if there is none.
func (h *Handle[T]) Wanted() T {
	if h.Searching() {
		return h.In(h.app.wanted)
	}
	return h.Get()
}

// Edit changes the document, which makes it the user's own and can be undone. A failure becomes an
// alert. The function may be called more than once.
func (h *Handle[T]) Edit(f func(*T)) { h.EditInGesture("", f) }

// EditInGesture is as [Handle.Edit], but edits in a row that name one gesture are undone together.
func (h *Handle[T]) EditInGesture(gesture string, f func(*T)) { h.Try(gesture, f, h.Outbox.Report) }

// Try is as [Handle.EditInGesture], but gives the outcome to done, perhaps later.
func (h *Handle[T]) Try(gesture string, f func(*T), done func(error)) {
	edit := sure(func(w *document.Workspace) { h.kind.Edit(w, f) })
	h.app.Apply(edit, Cause{Act: document.Act{Kind: h.kind, Gesture: gesture}}, done)
}

// Prefer changes an option of the view, such as which of its tools are open. A document that
// follows the page goes on doing so.
func (h *Handle[T]) Prefer(f func(*T)) {
	h.app.Update(func(w *document.Workspace) {
		d, lead := h.kind.Get(*w), w.Lead()
		f(&d)
		if h.kind.Store(w, d, w.IsMade(h.kind)); w.Lead() != lead && w.IsMade(w.Lead()) {
			w.Playback.Play = false
		}
	})
}

// Release has the document follow the page again.
func (h *Handle[T]) Release() { h.app.Update(func(w *document.Workspace) { w.Release(h.kind) }) }

// Undo takes back the last change to the document, if there is one.
func (h *Handle[T]) Undo() { h.app.Travel(h.kind, document.Back) }

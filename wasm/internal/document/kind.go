// Package document gives each thing that the user makes a home of its own: a size and
// settings that no other view changes, a place in the link, and Undo.
//
// A state has one n, one code and one step, and they always belong to what is on show.
// When a change brings a document on show, the page's setting is put aside and the
// document's takes its place; when it goes, they change places again. So a view, a key
// and a call need to know nothing of any document but their own.
package document

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// A Kind is one sort of document, of which a page has one. Until the user has made that,
// its views follow the page's size and code.
type Kind struct {
	Name  string       // after "kept-" in the link
	Title lang.Message // within a sentence, such as “your walk”

	// Content is what the user makes. Options go back and forth with it in Undo, but
	// choosing one does not make the document.
	Content, Options []state.Part

	// The rest is optional.

	// Shown says whether a view that declares the document is showing it. Pictured says
	// whether the state's size and code are then the document's. Both are true if nil.
	Shown, Pictured func(state.State) bool
	// Begun reports whether a change to the shared keys makes the document that is on show.
	Begun func(state.State, state.Change) bool
	// Family is the code by which other views can show the document. If it is the current
	// one when the document goes, the page keeps it.
	Family string
	// Derived is a second such code, whose walk is worked out from the document.
	Derived string
	// Codeless says that the document has a size, but no code for the user to choose.
	Codeless bool
	// Unwind takes the last piece off a document that has no history, such as one from a
	// link. It reports false if there is none to take.
	Unwind func(*state.State) bool
}

// Typed is the text that the user last gave for a document, in their own spelling. It is
// not in the link, but Undo brings it back.
type Typed struct {
	Field   string // the id of the one that it was typed in
	Text    string
	Fault   error  // why it was refused, if it was
	Subject string // what the document was once the text had been given
}

// Typed returns where a state holds that text.
func (k *Kind) Typed() state.Field[Typed] { return state.Field[Typed](k.Name + " text") }

// Touch marks a change as the user's work on the document, even if only its setting changes.
// Touches in a row that name the same gesture, such as the moves of a drag, are undone as one.
func (k *Kind) Touch(s *state.State, gesture string) { k.mark(s, act{gesture: gesture}) }

// IsMade reports whether the document has a setting of its own.
func (k *Kind) IsMade(s state.State) bool { return k.kept().Get(s) != none && !isLocked(s) }

// IsInPlace reports whether the document of that name has been made, and has given the state its setting.
func IsInPlace(s state.State, name string) bool {
	return state.Field[setting](keyPrefix+name).Get(s) == shown
}

// An act is the last thing that was done to a document.
type act struct {
	serial  int
	gesture string
	travel  direction // if it was an undo or a redo
}

func (k *Kind) lastAct() state.Field[act] { return state.Field[act](k.Name + " act") }

func (k *Kind) mark(s *state.State, a act) {
	a.serial = k.lastAct().Get(*s).serial + 1
	k.lastAct().Set(s, a)
}

// touched returns the act that a change has marked, if it has. A link starts from no acts.
func (k *Kind) touched(before, after state.State) (a act, marked bool) {
	a = k.lastAct().Get(after)
	return a, a.serial > k.lastAct().Get(before).serial
}

// kept holds none, shown, or the setting of a document that is not on show.
func (k *Kind) kept() state.Field[setting] { return state.Field[setting](keyPrefix + k.Name) }

// A displacement is a setting whose walk was not there to be shown, and what stood in for that.
// The document goes back to the setting unless the user has chosen another.
type displacement struct {
	own setting
	by  codes.Recipe
}

func (k *Kind) displaced() state.Field[displacement] {
	return state.Field[displacement](k.Name + " displaced")
}

// hasCode is false for a document that any code and any cursor can stand beside.
func (k *Kind) hasCode() bool { return !k.Codeless || k.Family != "" }

func (k *Kind) isPictured(s state.State) bool { return k.Pictured == nil || k.Pictured(s) }

func (k *Kind) isBegun(s state.State, c state.Change) bool { return k.Begun != nil && k.Begun(s, c) }

// contentChanged counts any content that a link gives as a change.
func (k *Kind) contentChanged(s state.State, c state.Change) bool {
	if c.IsLink() {
		return slices.ContainsFunc(k.Content, func(p state.Part) bool { return c.Given(p.Name()) })
	}
	return !same(k.Content, c.Before, s)
}

// staysOnPage reports whether the page goes on with the document's walk when that leaves.
func (k *Kind) staysOnPage(s state.State) bool {
	return (s.Code == k.Family || s.Code == k.Derived) && !codes.IsBlank(s)
}

func same(parts []state.Part, a, b state.State) bool {
	return !slices.ContainsFunc(parts, func(p state.Part) bool { return !p.Same(a, b) })
}

// isLocked reports whether a task has fixed the size, which every view then follows.
func isLocked(s state.State) bool { return state.Lock.Get(s) > 0 }

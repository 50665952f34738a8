// Package ui is what views are made of: the declaration of a [View], widgets, gestures,
// and the pictures that several views share.
package ui

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// A View is one value of the link's view key. It declares all that is its own, so the
// shell, the link, the API and the browser tests need to know nothing else of it.
type View struct {
	Name   string       // in links
	Label  lang.Message // on buttons
	Panels Panels       // from [Plain] or [Editing]

	With      []string         // the views that open beside it
	Companion bool             // it is none of its tab's choices, since it goes beside one or is reached from elsewhere
	Extra     bool             // it is offered beside the views of a tab that takes extras
	Bits      plain.Range[int] // that it can show, if not all

	Moves      bool // its pictures are for the painter
	Continuous bool // while it shows, the shaft may rest anywhere in a sector
	Still      bool // the walk pauses when it comes on show
	AnyCode    bool // it shows whichever code is chosen, so it needs the Code menu
	Chooses    bool // it chooses or makes the walk, so it is of use even when there is none
	Cursorless bool // it has no use for the cursor
	OwnReadout bool // the headline would only confuse it
	Explains   bool // its picture says why there is no walk, when there is none
	Text       bool // it is text on the page, and a picture only in a figure
	Helps      bool // it would do a student's work, so a task with a lock or without hints has no button for it

	// These are as in a [link.View].
	Keys     link.Table
	Families []link.Family
	Opens    func(*link.State, link.Change)
	Alias    link.Alias

	// Rival returns a second family that it shows at the same size, or nil. It may itself be nil.
	Rival func(document.Workspace) *codes.Family

	// Shortcuts are the keys of the keyboard that it takes, for the page's list of them.
	Shortcuts []Shortcut
	// Exports are the files that it offers, beside SVG and PNG of its pictures.
	Exports []Export
	// Script has any messages that are not in its Go source, so that translators get them too.
	Script []lang.Message
	// Calls are the methods that it adds to window.graywalk.
	Calls []Call
}

// Lacks reports whether the view needs a walk, and its scope has none.
func (v *View) Lacks(a *app.Scope) bool { return !a.HasWalk() && !v.Chooses && !v.Cursorless }

// Shows reports whether the view can show that many bits.
func (v *View) Shows(n int) bool { return v.Bits.Max == 0 || v.Bits.Contains(n) }

// Opening returns the views that show when v is chosen.
func (v *View) Opening() []string { return append([]string{v.Name}, v.With...) }

// Args are those of a [Call]. Each is nil, a bool, a float64, a string, a []byte, a
// map[string]any, or a list whose [plain.Text] has its items with commas.
type Args [3]any

// Omitted stands for a field of an argument that is there, but undefined.
type Omitted struct{}

// A Call is a method of the API.
type Call struct {
	Name      string
	MostBytes int // of an argument, if that may be over a megabyte

	// Do calls reply once, perhaps later.
	Do func(a *app.Scope, args Args, reply func(Result, error))
}

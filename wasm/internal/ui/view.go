// Package ui is what views are made of: the declaration of a [View], widgets, gestures,
// and the pictures that several views share.
package ui

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plainjson"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// A View is one value of the link's view key. It declares all that is its own, so the
// shell, the link, the API and the browser tests need to know nothing else of it.
type View struct {
	Name  string       // in links
	Label lang.Message // on buttons
	New   func() Panel

	With      []string         // the views that open beside it
	Companion bool             // it only goes beside another view of its tab
	Extra     bool             // it is offered beside the views of a tab that takes extras
	Bits      state.Range[int] // that it can show, if not all

	// BitsIn takes the place of Bits, for a view whose limits depend on what it is doing.
	BitsIn func(state.State) state.Range[int]

	Moves      bool // its pictures are for the painter
	Continuous bool // while it shows, the shaft may rest anywhere in a sector
	AnyCode    bool // it shows whichever code is chosen, so it needs the Code menu
	Chooses    bool // it chooses or makes the walk, so it is of use even when there is none
	Cursorless bool // it has no use for the cursor
	OwnReadout bool // the headline would only confuse it

	// Keys are those of the view's own fields. They are in every link and state, whether
	// or not the view is on show.
	Keys []state.Key
	// Opens runs in a change that brings the view on show or names it again, and Closes in
	// one that takes it away. Either may be nil.
	Opens, Closes func(*state.State, state.Change)

	// Document is what the user makes in it, if anything. That then keeps its own size and
	// settings, and has Undo and Redo.
	Document *document.Kind
	// Rival returns a second family that it shows at the same size, if there is one.
	Rival func(state.State) codes.Family

	// Shortcuts are the keys of the keyboard that it takes, for the page's list of them.
	Shortcuts []Shortcut
	// Exports are the files that it offers, beside SVG and PNG of its pictures.
	Exports []Export
	// Script has any messages that are not in its Go source, so that translators get them too.
	Script []lang.Message
	// Calls are the methods that it adds to window.graywalk.
	Calls []Call
}

// Shows reports whether the view can show that many bits.
func (v *View) Shows(n int) bool { return v.Bits.Max == 0 || v.Bits.Contains(n) }

// In returns the view with the limits that it has in a state.
func (v *View) In(s state.State) *View {
	if v.BitsIn == nil {
		return v
	}
	limited := *v
	limited.Bits = v.BitsIn(s)
	return &limited
}

// Opening returns the views that show when v is chosen.
func (v *View) Opening() []string { return append([]string{v.Name}, v.With...) }

// A Panel shows one view. The page's panel lives as long as the page, so what the user
// left in it is there when they come back; an export makes a new one.
type Panel interface {
	// Render changes nothing and starts nothing, though it may fill a cache.
	Render(*app.App) Content
}

// New returns the zero T as a panel.
func New[T any, P interface {
	*T
	Panel
}]() Panel {
	return P(new(T))
}

// A Preparer is a panel that needs long work done.
type Preparer interface {
	// Prepare starts whatever is missing. It is called after each change while the view
	// is on show, and before an export.
	Prepare(*app.App)
}

// An Illustrator is a panel whose figure has more than its pictures on screen.
type Illustrator interface {
	// Illustrate returns the figure's pictures, given those that the panel has just
	// rendered. The app is a still one.
	Illustrate(a *app.App, rendered []*html.Node, pace job.Pace) ([]*html.Node, error)
}

// A Watcher is a panel that keeps something in step with the state.
type Watcher interface {
	// Watch is called after each change, even while the view is not on show.
	Watch(*app.App, app.Change)
}

// A Retranslator is a panel that keeps something that it has said.
type Retranslator interface {
	// Retranslate is called once the page is in another language.
	Retranslate(*app.App)
}

// A KeyTaker is a panel that takes keys pressed anywhere on the page.
type KeyTaker interface {
	Key(*app.App, *html.Event)
}

// Content is what a panel shows.
type Content struct {
	Title    string
	Tools    []*html.Node // beside the title
	Body     *html.Node
	About    string     // two or three plain sentences
	Usage    string     // how to work it, which follows About except on paper
	Headline *html.Node // from [Headline], if the cursor's word is not what the view is about
	Step     string     // what a screen reader is told of each step, if not the walk's word

	// Beside are the parts of Body that stay with a picture when that is enlarged.
	Beside []*html.Node
}

// Args are those of a [Call]. Each is nil, a bool, a float64, a string, a []byte, a
// map[string]any, or a list whose [state.Text] has its items with commas.
type Args [3]any

// Omitted stands for a field of an argument that is there, but undefined.
type Omitted struct{}

// A Call is a method of the API.
type Call struct {
	Name      string
	MostBytes int // of an argument, if that may be over a megabyte

	// Do calls reply once, perhaps later.
	Do func(a *app.App, args Args, reply func(plainjson.Text, error))
}

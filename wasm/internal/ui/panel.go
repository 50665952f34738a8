package ui

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/link"
)

// A Renderer shows one view. A is what it has of the app: a [*app.Scope], or an [*app.Handle] if the view
// has a value of its own. It may also have any of the other methods that a [Panel] lists, each with an A first.
type Renderer[A any] interface {
	// Render changes nothing and starts nothing, though it may fill a cache.
	Render(A) Content
}

// A Panel is a [Renderer] that has been given its part of an app. The page's panel lives as long as the page, so
// what the user left in it is there when they come back. An export makes a new one.
type Panel struct {
	Scope    *app.Scope
	Renderer any

	Render func() Content
	// Print is as Render, for a view that scrolls or turns pages. It has no more than mostRows of any table.
	Print func(mostRows int) Content
	// Prepare starts any long work that is missing. It is called after Watch, and before an export.
	Prepare func()
	// Illustrate returns the pictures of the view's figure, given those that it has just rendered.
	Illustrate func(rendered []*html.Node, pace job.Pace) ([]*html.Node, error)
	// Watch is called after each change while the view is on show.
	Watch func(Change)
	// Leave is called when the view goes.
	Leave func()
	// Retranslate drops or redoes what has been said, once the page is in another language.
	Retranslate func()
	// Key takes a key that was pressed anywhere on the page.
	Key func(*html.Event)
	// Steps is nil unless the view is stepped through in place of the walk. While it leads, the bar
	// at the foot of the page and the keys that step are then its own.
	Steps func() Steps

	// In returns the same renderer, with all that it remembers, in another app.
	In func(*app.App) Panel
}

// A Change says what a view had when it was last watched.
type Change struct {
	Before document.Workspace
	Was    document.Setting // of the view
	Link   bool             // a link has been opened since
}

// Panels make those of one view.
type Panels struct {
	renderer func() any
	mount    func(renderer any, s *app.Scope) Panel
	document link.AnyDocument
}

// Plain returns the panels of a view that has nothing of its own. Each starts as the zero P.
func Plain[P any, R interface {
	*P
	Renderer[*app.Scope]
}]() Panels {
	return Panels{
		renderer: func() any { return new(P) },
		mount:    func(r any, s *app.Scope) Panel { return mount(r.(R), s, s) },
	}
}

// Editing returns the panels of a view that works on a document, or has options. Each starts as the zero P.
func Editing[P, T any, R interface {
	*P
	Renderer[*app.Handle[T]]
}](d *link.Document[T]) Panels {
	return Panels{
		renderer: func() any { return new(P) },
		mount:    func(r any, s *app.Scope) Panel { return mount(r.(R), app.HandleOf(s, d.Kind), s) },
		document: d,
	}
}

// Mount returns a new panel for the view.
func (v *View) Mount(a *app.App) Panel { return v.mount(v.Renderer(), a) }

func (v *View) mount(renderer any, a *app.App) Panel {
	p := v.Panels.mount(renderer, a.Scope(v.Name))
	p.Renderer = renderer
	p.In = func(other *app.App) Panel { return v.mount(renderer, other) }
	return p
}

// Renderer returns a new one of the view's, so that its type can be looked at.
func (v *View) Renderer() any { return v.Panels.renderer() }

func mount[A any](r Renderer[A], a A, s *app.Scope) Panel {
	p := idle(s, func() Content { return r.Render(a) })
	if r, has := r.(interface{ Print(A, int) Content }); has {
		p.Print = func(mostRows int) Content { return r.Print(a, mostRows) }
	}
	if r, has := r.(interface{ Prepare(A) }); has {
		p.Prepare = func() { r.Prepare(a) }
	}
	if r, has := r.(interface {
		Illustrate(A, []*html.Node, job.Pace) ([]*html.Node, error)
	}); has {
		p.Illustrate = func(rendered []*html.Node, pace job.Pace) ([]*html.Node, error) {
			return r.Illustrate(a, rendered, pace)
		}
	}
	if r, has := r.(interface{ Watch(A, Change) }); has {
		p.Watch = func(c Change) { r.Watch(a, c) }
	}
	if r, has := r.(interface{ Leave(A) }); has {
		p.Leave = func() { r.Leave(a) }
	}
	if r, has := r.(interface{ Retranslate(A) }); has {
		p.Retranslate = func() { r.Retranslate(a) }
	}
	if r, has := r.(interface{ Key(A, *html.Event) }); has {
		p.Key = func(e *html.Event) { r.Key(a, e) }
	}
	if r, has := r.(interface{ Steps(A) Steps }); has {
		p.Steps = func() Steps { return r.Steps(a) }
	}
	return p
}

// idle returns a panel that only renders.
func idle(s *app.Scope, render func() Content) Panel {
	return Panel{
		Scope: s, Render: render, Print: func(int) Content { return render() },
		Illustrate: func(rendered []*html.Node, _ job.Pace) ([]*html.Node, error) { return rendered, nil },
		Prepare:    func() {}, Watch: func(Change) {}, Leave: func() {}, Retranslate: func() {}, Key: func(*html.Event) {},
	}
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

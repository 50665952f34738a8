package walk

import (
	"slices"

	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/markup"
)

// A figure is the cube as the user has marked it up.
type figure struct {
	document.Setting
	marks []markup.Mark
	typed document.Typed

	marking bool // the tools are open
	// beside names the view of another tab that a link gave the marks with. They show on the cube there too.
	beside string
}

var figureKind = &document.Kind[figure]{
	Name: "figure", Title: "your figure",
	Shown: func(f figure, on document.Surroundings) bool { return (f.marking || on.Made) && isAtHome(on.Views) },
	Settle: func(f *figure) {
		if markup.Width(f.marks) < f.Code.N { // Another key of a link has grown the cube.
			f.marks = markup.On(f.marks, f.Code.N)
		}
	},
	Resized: func(f *figure, _ int) error {
		f.marks = markup.On(f.marks, f.Code.N)
		return nil
	},
	Keep: func(earlier *figure, now figure) { earlier.marking, earlier.beside = now.marking, now.beside },
}

// isAtHome is false where the cube is only a companion to a view of another tab, and pictures that view's walk.
func isAtHome(views []string) bool { return slices.Contains(views, cubeName) && hostOf(views) == "" }

// hostOf returns the first of the views that is of another tab, or "".
func hostOf(views []string) string {
	for _, name := range views {
		if !slices.Contains([]string{cubeName, "disc", "table", "tracks"}, name) {
			return name
		}
	}
	return ""
}

// shownMarks returns those that belong on the cube as it is now.
func shownMarks(a *app.Handle[figure]) []markup.Mark {
	f, w := a.Get(), a.Workspace()
	if a.InDocument() || f.Code.N == a.N() && w.Shows(f.beside) {
		return f.marks
	}
	return nil
}

// dress gives a picture of the cube the marks, the labels and what is to be hidden.
func dress(a *app.Handle[figure]) func(*view.Cube) {
	s := a.Setting()
	notes := markup.Notes(shownMarks(a), a.N())
	var hidden view.Elements
	for i, name := range document.Hideable[:4] { // They are in the order of the elements.
		if s.Hides(name) {
			hidden |= 1 << i
		}
	}
	return func(c *view.Cube) { c.Notes, c.Naming, c.Hidden = notes, s.Labels, hidden }
}

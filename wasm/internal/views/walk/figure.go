package walk

import (
	"slices"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// A figure is the cube as the user has marked it up.
type figure struct {
	document.Setting
	marks []mark
	typed document.Typed

	marking bool // the tools are open
	// beside names the view of another tab that a link gave the marks with. They show on the cube there too.
	beside string
}

var figureKind = &document.Kind[figure]{
	Name: "figure", Title: "your figure",
	Shown: func(f figure, on document.Surroundings) bool { return (f.marking || on.Made) && isAtHome(on.Views) },
	Settle: func(f *figure) {
		if widthOf(f.marks) < f.Code.N { // Another key of a link has grown the cube.
			f.marks = marksOn(f.marks, f.Code.N)
		}
	},
	Resized: func(f *figure, _ int) error {
		f.marks = marksOn(f.marks, f.Code.N)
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

// marksOn writes marks with the bits of the n-cube. One that needs more keeps them, and is not drawn.
func marksOn(list []mark, n int) []mark {
	list = slices.Clone(list)
	for i, m := range list {
		list[i].part = m.part.On(min(n, mostMarkBits))
	}
	return list
}

func widthOf(list []mark) (widest int) {
	for _, m := range list {
		widest = max(widest, m.part.Bits)
	}
	return widest
}

// checkWidths refuses a part that is short of digits, since that is more likely a slip than a wish for leading zeros.
func checkWidths(list []mark, n int) error {
	for _, m := range list {
		if 0 < m.part.Bits && m.part.Bits < min(n, mostMarkBits) {
			return wrongWidth(m, n)
		}
	}
	return nil
}

func wrongWidth(m mark, n int) error {
	return phrase.Error("the mark {mark} has {own}, and the cube has {n}", plain.Excerpt(m.part.String()), lang.Bits(m.part.Bits), n)
}

// shownMarks returns those that belong on the cube as it is now.
func shownMarks(a *app.Handle[figure]) []mark {
	f, w := a.Get(), a.Workspace()
	if a.InDocument() || f.Code.N == a.N() && w.Shows(f.beside) {
		return f.marks
	}
	return nil
}

// undrawn says why some of the marks are not in the picture. It is nil if all are.
func undrawn(a *app.Handle[figure]) error {
	list, n := shownMarks(a), a.N()
	if len(list) > 0 && n > mostMarkBits {
		return phrase.Error("marks are drawn on cubes of up to {bits}", lang.Bits(mostMarkBits))
	}
	if i := slices.IndexFunc(list, func(m mark) bool { return m.part.Bits > n }); i >= 0 {
		return wrongWidth(list[i], n)
	}
	return nil
}

// dress gives a picture of the cube the marks, the labels and what is to be hidden.
func dress(a *app.Handle[figure]) func(*view.Cube) {
	s := a.Setting()
	var notes []view.Note
	for _, m := range shownMarks(a) {
		if a.N() <= mostMarkBits {
			notes = append(notes, m.note())
		}
	}
	var hidden view.Elements
	for i, name := range document.Hideable[:4] { // They are in the order of the elements.
		if s.Hides(name) {
			hidden |= 1 << i
		}
	}
	return func(c *view.Cube) { c.Notes, c.Naming, c.Hidden = notes, s.Labels, hidden }
}

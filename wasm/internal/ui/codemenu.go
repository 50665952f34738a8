package ui

import (
	"slices"

	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// A Code is an entry of the Code menu: a family, or a walk that the user has made.
type Code struct {
	Name  string
	Title lang.Message
	// Source has the family and any work. Only a walk of the user's has a size.
	Source codes.Source
}

// Codes returns the entries of the Code menu.
func Codes(w document.Workspace) (list []Code) {
	for _, f := range codes.Families {
		list = append(list, Code{f.Name, f.Title, codes.Source{Family: f}})
	}
	for _, o := range w.Offers() {
		list = append(list, Code{o.Name, o.Title, o.Code})
	}
	return list
}

// CodeOf returns the entry for a walk. A sample, or a copy of work that has changed since, has one that the menu lacks.
func CodeOf(w document.Workspace, code codes.Source) Code {
	switch maker := w.MakerOf(code); {
	case maker.Name != "":
		return Code{maker.Name, maker.Title, code}
	case code.Work != nil && maker.Kind == nil:
		return Code{"copy", "A copy of earlier work", code}
	}
	return Code{code.Family.Name, code.Family.Title, code}
}

// Into makes a source name the entry's walk, at the nearest size that the other families have too.
func (c Code) Into(s *codes.Source, others ...*codes.Family) {
	f := c.Source.Family
	switch {
	case c.Source.Work != nil:
		s.Copy(c.Source)
		return
	case s.Takes(codes.Positions) && f.Takes&codes.Positions != 0:
		s.Family = f
	default:
		s.Choose(f, nil)
	}
	s.Resize(codes.NearestSize(s.N, append([]*codes.Family{f}, others...)...))
}

// CodeMenu offers the families and the user's own walks.
func CodeMenu(w document.Workspace, id, label string, chosen Code, choose func(Code)) *html.Node {
	list := Codes(w)
	named := func(name string) int { return slices.IndexFunc(list, func(c Code) bool { return c.Name == name }) }
	if named(chosen.Name) < 0 {
		list = append(list, chosen)
	}
	var options []Option
	for _, c := range list {
		options = append(options, Option{c.Name, c.Title.String()})
	}
	return Menu(id, label, chosen.Name, options, func(name string) { choose(list[named(name)]) })
}

// OpenCode goes to a code as the user would want to find it: at its nearest size, and in the picture that shows what defines it.
func OpenCode(a *app.Scope, c Code) { a.Choose(func(s *document.Setting) { openCode(s, c) }) }

// SwitchCode is like [OpenCode], but keeps a projection that the user has chosen, and a document's whole camera.
// A document that was hiding its walk shows the one that has been chosen.
func SwitchCode(a *app.Scope, c Code) {
	inDocument := a.InDocument()
	a.Choose(func(s *document.Setting) {
		before := s.Camera
		usual := before.Projection == view.Perspective || before.Projection == s.Code.Family.PictureAt(s.Code.N)
		if openCode(s, c); inDocument || !usual {
			s.Camera = before
		}
		if inDocument {
			s.Hide = slices.DeleteFunc(slices.Clone(s.Hide), func(part string) bool { return part == "walk" })
		}
	})
}

func openCode(s *document.Setting, c Code) {
	c.Into(&s.Code)
	if picture := s.Code.Family.PictureAt(s.Code.N); picture != s.Camera.Projection {
		s.Camera.Projection, s.Camera.Pose = picture, view.Camera{}
	}
}

// CutShort explains why only the start of the user's walk shows. It is nil if all of it does.
func CutShort(a *app.Scope) *html.Node {
	needed := a.Code().Words().Bits()
	grow := func() { a.Choose(func(s *document.Setting) { s.Code.Resize(needed) }) }
	return html.If(needed > a.N(), el("p.notice", say("Your walk leaves this cube, so only its start shows. The rest is kept."),
		Button("", say("Show all {bits}", lang.Bits(needed)), grow)))
}

package page

import (
	"fmt"
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const (
	enlargedID  = "enlarged"
	enlargeIcon = "M9.5 3H13M13 3v3.5M13 3L9.5 6.5M6.5 13H3M3 13V9.5M3 13l3.5-3.5"
)

// A shownPicture is one that is on show, with the view that it is part of.
type shownPicture struct {
	node *html.Node
	view shownView
}

// A gallery is the pictures on show, in the order in which the key enlarge counts them.
type gallery []shownPicture

func galleryOf(shown []shownView) (g gallery) {
	for _, v := range shown {
		for _, n := range v.Body.Pictures() {
			n.Picture.Live = v.Moves
			g = append(g, shownPicture{n, v})
		}
	}
	return g
}

// enlarged counts from 1, and is 0 for none. A number past the end means the last picture.
func (g gallery) enlarged(w document.Workspace) int { return min(w.Looks.Enlarge, len(g)) }

func (s shownPicture) title() string {
	if caption := s.node.Picture.Caption; caption != "" {
		return say("{title}: {part}", s.view.Title, caption)
	}
	return s.view.Title
}

func (p *Page) enlarge(number int) {
	p.setLooks(func(l *document.Looks) { l.Enlarge = number })
}

func (p *Page) openPicture(number int) {
	p.enlarge(number)
	p.App.Outbox.Ask(app.Focus{ID: enlargedID})
}

// enlargeButton opens the view's first picture. It is nil if there is none.
func (p *Page) enlargeButton(g gallery, v shownView) *html.Node {
	first := slices.IndexFunc(g, func(s shownPicture) bool { return s.view.View == v.View })
	open := func() { p.openPicture(first + 1) }
	return html.If(first >= 0, ui.IconButton(v.Name+"-enlarge", say("Enlarge"), enlargeIcon, open,
		html.Class("quiet enlarge"), set("aria-describedby", v.Name+"-title")))
}

// shrink gives the focus back to the button that leads to the picture, or to the menu where that is hidden.
func (p *Page) shrink(s shownPicture) {
	p.enlarge(0)
	p.App.Outbox.Ask(app.Focus{ID: "menu-button"})
	p.App.Outbox.Ask(app.Focus{ID: s.view.Name + "-enlarge"})
}

// enlargedSection takes a picture out of its view, whose layout then no longer applies.
func (p *Page) enlargedSection(g gallery, number int) *html.Node {
	s := g[number-1]
	s.node.Identity = html.Identity(fmt.Sprint(enlargedID, number))
	return el("section#"+enlargedID+".panel", html.Identity(enlargedID), set("tabindex", -1),
		set("aria-labelledby", "enlarged-title"), html.If(s.view.Moves, html.Class("live")),
		el("div.panel-head",
			el("h2#enlarged-title", s.title()),
			el("div.tools", s.view.Tools),
			el("div.row",
				html.If(len(g) > 1, p.pictureTurner(g, number)),
				p.hallButton(), p.keysButton(),
				ui.IconButton("enlarged-close", say("Close the enlarged picture"), ui.CloseIcon,
					func() { p.shrink(s) }))),
		s.node,
		html.If(s.view.Beside != nil, el("div.beside", s.view.Beside)))
}

// pictureTurner goes round the gallery.
func (p *Page) pictureTurner(g gallery, number int) *html.Node {
	by := func(pictures int) func() {
		to := (number-1+pictures+len(g))%len(g) + 1
		return func() {
			p.enlarge(to)
			p.said = say("Picture {number} of {all}: {title}", to, len(g), g[to-1].title())
		}
	}
	return ui.Group("row", say("Pictures"),
		ui.IconButton("enlarged-previous", say("Previous picture"), ui.BackIcon, by(-1)),
		el("span.count", say("{number} of {all}", number, len(g))),
		ui.IconButton("enlarged-next", say("Next picture"), ui.ForwardIcon, by(1)))
}

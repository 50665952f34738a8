// Package page is the shell round the views: tabs, headline, transport and Share. It
// lays the app out as a tree of nodes, names no view, and touches no browser.
package page

import (
	"cmp"
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var el, set, say = html.El, html.Set, lang.Say

// A Page keeps what the shell and its panels remember between renderings.
type Page struct {
	App   *app.App
	Link  *link.Session // the app as links and calls see it
	Views ui.Catalogue
	Desk  *homework.Desk

	site   Site
	panels map[*ui.View]*panel
	left   map[int][]string // the views that each tab last showed
	share  *shareDialog     // if it is open
	offer  *offer           // if there is one
	offers int              // so far

	keys        *keyList // if it is open
	hall        bool
	said        string              // to a screen reader, of the last change to the page's frame
	departure   *document.Workspace // in which a place was left, until the history has it
	destination *link.Address       // whose place to go to, once the link that is being opened has its walk
}

// A shownView is one that is on show, with what it shows.
type shownView struct {
	*ui.View
	ui.Content
	scope *app.Scope
}

// New returns the page that a link asks for.
func New(views ui.Catalogue, from link.Address, site Site) *Page {
	p := &Page{Views: views, site: site, panels: map[*ui.View]*panel{}, left: map[int][]string{}}
	p.Desk, p.Link = homework.NewDesk(views, from, site.forHomework())
	p.App = p.Link.App
	for _, v := range views.Views() {
		p.panels[v] = newPanel(v, p.App)
		p.Desk.Class.Serve(v, p.panels[v].Renderer)
	}
	p.App.Watch(p.changed)
	p.changed(app.Change{Before: p.App.Workspace(), Link: true})
	return p
}

func (p *Page) changed(c app.Change) {
	moved := !c.Link && p.moved(c)
	if c.Link {
		p.departure = nil
	} else if moved && p.departure == nil {
		p.departure = &c.Before
	}
	p.tellPanels(c)
	p.Desk.Changed(c.Before, moved)
	if p.destination != nil {
		p.ReturnTo(*p.destination)
	}
}

// Render returns the whole page as it should now be. It changes nothing.
func (p *Page) Render() *html.Node {
	if farewell := p.Desk.Farewell(); farewell != nil {
		return farewell
	}
	a, w := p.App, p.App.Workspace()
	shown := p.onScreen()
	pictures := galleryOf(shown)
	enlarged := pictures.enlarged(w) > 0
	gate := p.Desk.Gate()
	var header, beside, notice *html.Node
	if w.Looks.Embed {
		beside = p.fullPageLink()
	} else if !enlarged {
		header, beside, notice = p.masthead(shown, pictures), p.toolbar(), p.ownWalkNotice()
		if p.atHome() {
			beside, notice = cmp.Or(notice, p.welcome()), nil
		}
	}
	return el("div.page", html.If(w.Looks.Embed, html.Class("embedded")),
		html.If(enlarged, html.Class("enlarging")),
		html.If(a.Lead().Setting().Hides("frame"), html.Class("frameless")),
		html.If(w.Task.Prompt != "", html.Class("prompted")),
		header,
		el("main",
			html.If(header == nil, el("h1.unseen", "Graywalk")),
			html.If(p.share == nil, alerts(a)),
			remark(a),
			p.Desk.Bar(),
			html.If(p.share == nil, p.Desk.OpenForm()),
			html.If(p.share == nil, p.offered()),
			el("div.lead", p.headline(a, shown), beside),
			notice,
			cmp.Or(gate, p.stage(shown, pictures)),
			html.If(p.share == nil, progress(a)),
			html.If(gate == nil, p.bar(shown)),
			html.If(gate == nil, p.announcement(shown)),
			el("p#said.unseen", set("aria-live", "polite"), p.said),
		),
		p.shareDialog(shown),
		p.keyListDialog(),
	)
}

func (p *Page) onScreen() []shownView {
	return p.shown(p.App, func(v *ui.View) ui.Content {
		c := p.panels[v].Render()
		p.claimOnUse(v, c)
		return c
	})
}

// leading returns the view that decides the tab.
func (p *Page) leading(shown []shownView) shownView {
	names := p.App.Workspace().Views
	lead, _ := p.Views.Lead(names)
	return shown[slices.Index(names, lead.Name)]
}

func (p *Page) shown(a *app.App, content func(*ui.View) ui.Content) (shown []shownView) {
	for _, name := range a.Workspace().Views {
		v := p.Views.Named(name)
		scope := a.Scope(name)
		c := standIn(scope, v)
		if c == nil {
			c = new(content(v))
			p.completeLinks(c.Body)
		}
		if scope.Setting().Hides("caption") {
			c.About = ""
		}
		c.Tools = append([]*html.Node{p.undoButtons(name)}, c.Tools...)
		shown = append(shown, shownView{v, *c, scope})
	}
	return shown
}

// fullPage returns the address of the state, with all the tabs and controls.
func (p *Page) fullPage() string {
	s := p.Link.State()
	s.Embed, s.Controls = false, true
	return p.site.link(p.Link.Border, s)
}

func (p *Page) fullPageLink() *html.Node {
	return html.If(p.site.hasAddress() && !p.Desk.InCourse(), p.outLink(p.fullPage(), say("Full page ↗"),
		set("id", "full-page"), ui.Label(say("Full page, in a new tab"))))
}

func (p *Page) stage(shown []shownView, pictures gallery) *html.Node {
	w := p.App.Workspace()
	var sections []*html.Node
	if number := pictures.enlarged(w); number > 0 {
		sections = append(sections, p.enlargedSection(pictures, number))
	} else {
		for _, v := range shown {
			sections = append(sections, section(v, p.enlargeButton(pictures, v)))
		}
	}
	// In an embed the stage may scroll, and so must be reachable by keyboard.
	focusable := html.If(w.Looks.Embed, set("tabindex", 0))
	return ui.Group("stage", say("Views"), set("data-panels", len(sections)), focusable, sections)
}

func section(v shownView, enlarge *html.Node) *html.Node {
	title := v.Name + "-title"
	return el("section#"+v.Name+".panel", html.Identity(v.Name), set("aria-labelledby", title),
		html.If(v.Moves, html.Class("live")),
		el("div.panel-head", el("h2#"+title, v.Title), enlarge, el("div.tools", v.Tools)),
		v.Body,
		html.If(v.About != "", el("p.about", lang.Join(v.About, v.Usage))),
	)
}

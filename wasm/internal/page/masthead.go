package page

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A phone's masthead has room for two buttons. What a wider screen shows beside them is then in the
// menu, where its ids start with this.
const inMenu = "menu-"

func (p *Page) masthead(shown []shownView, pictures gallery) *html.Node {
	return el("header.masthead",
		el("h1", "Graywalk"),
		el("div.if-roomy", p.tabs("")),
		el("div.tools",
			p.languageOffer(),
			html.If(p.atHome(), el("div.if-roomy",
				p.codeMenu("code"),
				ui.Popover("more-views", say("Views"), p.viewToggles("", p.optionalViews())))),
			p.menu(shown, pictures),
			ui.Button("share", say("Share"), p.openShare, set("aria-haspopup", "dialog")),
			html.If(p.hall, p.hallButton())),
	)
}

func (p *Page) menu(shown []shownView, pictures gallery) *html.Node {
	s := p.App.Workspace().Looks
	setting := func(id string, label lang.Message, look func(*document.Looks) *string, options []ui.Option) *html.Node {
		choose := func(value string) { p.setLooks(func(l *document.Looks) { *look(l) = value }) }
		return ui.Menu(id, label.String(), *look(&s), options, choose)
	}
	_, ownSteps := p.steps()
	label := el("span", el("span.if-roomy", say("Options")), el("span.if-narrow", say("Menu")))
	return ui.PopoverWith("menu", label,
		el("div.if-narrow", ui.Dismissing,
			p.tabs(inMenu),
			p.viewToggles(inMenu, p.optionalViews()),
			html.If(p.atHome(), p.codeMenu(inMenu+"code")),
			html.If(s.Controls && hasCursor(shown) && !ownSteps, speedMenu(p.App.Lead(), inMenu+"speed"))),
		setting("style", "how the cube is drawn::Cube", func(l *document.Looks) *string { return &l.Style },
			ui.Options(document.Styles, "of a cube::Solid", "of a cube::Flat")),
		setting("theme", "Theme", func(l *document.Looks) *string { return &l.Theme }, themes()),
		html.If(len(lang.Offered) > 1, setting("lang", "Language", func(l *document.Looks) *string { return &l.Language }, languages())),
		html.If(len(pictures) > 0, el("div.if-narrow", ui.Button(inMenu+"enlarge", say("Enlarge the picture"), func() { p.openPicture(1) }))))
}

func (p *Page) setLooks(f func(*document.Looks)) {
	p.App.Update(func(w *document.Workspace) { f(&w.Looks) })
}

func themes() []ui.Option { return ui.Options(document.Themes, "Auto", "Light", "Dark") }

func languages() (options []ui.Option) {
	for _, offer := range lang.Offered {
		options = append(options, ui.Option{Value: offer.Tag, Label: offer.Name})
	}
	return options
}

// languageOffer is a button for the reader's own language, named in that language. It shows while the page is in English.
func (p *Page) languageOffer() *html.Node {
	offer := lang.Suiting(p.site.Languages)
	return html.If(offer.Tag != lang.English && p.App.Workspace().Looks.Language == lang.English,
		ui.Button("offer-language", offer.Name, func() {
			p.setLooks(func(l *document.Looks) { l.Language = offer.Tag })
			p.App.Outbox.Ask(app.Focus{ID: "share"}) // This button goes, and the keyboard needs a place.
		}, set("lang", offer.Tag), html.Class("link")))
}

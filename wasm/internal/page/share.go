package page

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A shareDialog works on a copy of the workspace, as it was when the dialog opened.
type shareDialog struct {
	page      *Page
	workspace document.Workspace
	task      *homework.Form
	copier    ui.WalkCopier
	height    string
	small     bool   // download the single file without the painter
	outcome   string // of the last copy or download
	embedding bool   // that part is open, and so has its preview
	stalled   bool   // the preview has not loaded
	showingQR bool   // that has taken the place of all else
	closing   bool
}

// openShare starts from a still picture: students should press Play for themselves.
func (p *Page) openShare() {
	p.share = &shareDialog{page: p, workspace: p.App.AtRest(), task: p.Desk.Form(), height: "420", small: p.site.Small}
	p.offer = nil
}

func (p *Page) shareDialog(shown []shownView) *html.Node {
	d := p.share
	if d == nil {
		return nil
	}
	// A form could close it with no script, but not in a sandbox.
	closeButton := ui.Button("share-close", say("Close"), d.close)
	body := d.choices(shown)
	if d.showingQR {
		body = d.qrCode()
	}
	// Any control may change the link, and what was said of the last one would then mislead.
	body.Before(func() { d.outcome = "" }, "click", "change", "input")
	return el("dialog#share-dialog", set("modal", !d.closing), set("aria-labelledby", "share-title"),
		html.If(d.showingQR, html.Class("projecting")),
		html.On("close", func(*html.Event) { p.share, p.offer = nil, nil }),
		el("div.panel-head", el("h2#share-title", say("Share")), el("div.tools", d.qrBackButton(), closeButton)),
		alerts(p.App),
		p.offered(),
		body,
		el("p#share-copied", set("role", "status"), d.outcome),
		progress(p.App),
	)
}

func (d *shareDialog) close() { d.closing = true }

func (d *shareDialog) choices(shown []shownView) *html.Node {
	p, address := d.page, d.address()
	more := el("p.hint",
		p.outLink(p.site.beside("lesson.html"), say("An example lesson")), " · ",
		p.outLink(p.site.beside("NOTICES.txt"), say("Licences")))
	trial := html.If(p.site.hasAddress(), p.outLink(address, say("Try it as a student ↗"), set("id", "share-trial")))
	handIn := p.Desk.HandInForm("share-hand-in")
	return el("div.stack",
		handIn,
		html.If(handIn != nil, el("h3", say("Share with someone else"))),
		d.link(address, handIn == nil),
		addressWarning(p.site),
		downloads(shown),
		d.singleFile(),
		html.If(hasCursor(shown), d.copier.Render(p.App.Lead(), "share-walk")),
		d.embed(),
		d.task.Render(d.workspace, trial, d.savePackage, d.close),
		html.If(!p.site.Single, more))
}

// address returns the link that goes out.
func (d *shareDialog) address() string {
	if handIn := d.task.HandIn(d.workspace); handIn != "" {
		return handIn
	}
	return d.page.site.link(d.page.Link.Border, d.shared())
}

// link leads with the device's own share sheet, where it has one and others could open the address.
func (d *shareDialog) link(address string, first bool) *html.Node {
	const field = "share-link"
	p := d.page
	canSend := p.site.ShareSheet && !p.site.Local
	copyLink := func() { p.App.Outbox.Ask(ui.CopyRequest(field, &d.outcome)) }
	sent := func(err error) {
		if d.outcome = ""; err != nil {
			d.outcome = say("The browser would not open its share sheet. Copy the link instead.")
		}
	}
	return el("div.stack",
		el("div.row.sending",
			html.If(canSend, ui.Button("share-send", say("Send link…"),
				func() { p.App.Outbox.Ask(app.Send{URL: address, Done: sent}) }, html.If(first, ui.Primary))),
			ui.Button(field+"-copy", say("Copy link"), copyLink, html.If(first && !canSend, ui.Primary)),
			d.qrButton()),
		el("div.copyable",
			el("textarea#"+field, ui.Label(say("Link")), set("readonly", ""), set("rows", 2), set("value", address))),
		d.task.WorkChoice(d.workspace))
}

func addressWarning(site Site) *html.Node {
	problem := say("This address works only on this computer.")
	if !site.hasAddress() {
		problem = say("This page has no address of its own, so these links will not open.")
	}
	return html.If(site.Local, el("p#share-warning.notice", lang.Join(problem,
		say("For students, download the single file and upload it to your course, "+
			"or publish the site on a web host and share from there."))))
}

func (d *shareDialog) state() link.State { return d.page.Link.StateOf(d.workspace) }

// shared returns the state that goes out.
func (d *shareDialog) shared() link.State { return d.task.Shared(d.workspace) }

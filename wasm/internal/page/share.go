package page

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A shareDialog works on a copy of the state, as it was when the dialog opened.
type shareDialog struct {
	page    *Page
	state   state.State
	task    *homework.Form
	height  string
	small   bool   // download the single file without the painter
	outcome string // of the last copy or download
	stalled bool   // the preview has not loaded
	closing bool
}

// openShare starts from a still picture: students should press Play for themselves.
func (p *Page) openShare() {
	s := p.App.State()
	s.Play, s.Camera = false, p.App.Camera.Now()
	p.share = &shareDialog{page: p, state: s, task: p.Desk.Form(), height: "420", small: p.site.Small}
	p.offer = nil
}

func (p *Page) shareDialog() *html.Node {
	d := p.share
	if d == nil {
		return nil
	}
	source := p.site.link(p.App.Keys, d.embedded())
	more := el("p.hint",
		p.outLink(p.site.beside("lesson.html"), say("An example lesson")), " · ",
		p.outLink(p.site.beside("NOTICES.txt"), say("Licences")))
	// A form could close it with no script, but not in a sandbox.
	closeButton := ui.Button("share-close", say("Close"), func() { d.closing = true })
	return el("dialog#share-dialog", set("modal", !d.closing), set("aria-labelledby", "share-title"),
		html.On("close", func(*html.Event) { p.share, p.offer = nil, nil }),
		el("div.panel-head", el("h2#share-title", say("Share")), el("div.tools", closeButton)),
		p.offered(),
		el("div.columns",
			el("div.stack", d.viewChoices(), d.settings(), d.task.Render(d.state, d.savePackage), d.preview(source)),
			el("div.stack",
				addressWarning(p.site),
				d.copyable("share-link", say("Link"), p.site.link(p.App.Keys, d.shared()), 3),
				d.task.WorkChoice(d.state),
				d.copyable("share-snippet", say("HTML to embed"), d.snippet(source), 6),
				d.singleFile(),
				el("p#share-copied", set("role", "status"), d.outcome),
				html.If(!p.site.Single, more)),
		),
	)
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

func (d *shareDialog) preview(source string) []any {
	stalled := el("p#preview-stalled.notice", set("role", "status"),
		say("The preview has not loaded. Some hosts block a frame within the page, so copy the link and try it elsewhere."))
	return []any{
		html.If(d.stalled, stalled),
		el("iframe#preview", set("title", say("Preview of the embed")),
			set("height", d.height), set("location", source),
			html.On("stalled", func(*html.Event) { d.stalled = true }),
			html.On("ready", func(*html.Event) { d.stalled = false })),
	}
}

// shared returns the state that goes out.
func (d *shareDialog) shared() state.State { return d.task.Shared(d.state) }

func (d *shareDialog) embedded() state.State {
	s := d.shared()
	s.Embed = true
	return s
}

// snippet is not lazy: a frame that was never scrolled to would then print blank.
func (d *shareDialog) snippet(source string) string {
	const format = `<iframe src="%s" title="%s" width="100%%" height="%s" style="border: 0" allow="fullscreen"></iframe>`
	var labels []string
	for _, name := range d.state.Views {
		labels = append(labels, strings.ToLower(d.page.Views.Named(name).Label.String()))
	}
	title := say("Graywalk, {n}-bit code: {views}", d.state.N, phrase.List(labels...))
	return fmt.Sprintf(format, html.Escape(source), html.Escape(title), d.height)
}

func (d *shareDialog) viewChoices() *html.Node {
	p := d.page
	var chips []*html.Node
	for _, v := range p.Views.Views() {
		action := func() { d.state = p.App.Keys.Edit(d.state, p.toggle(v)) }
		chips = append(chips, ui.Toggle("share-view-"+v.Name, v.Label.String(), d.state.Shows(v.Name), action))
	}
	return ui.Group("chips", say("Views to share"), chips)
}

func (d *shareDialog) settings() *html.Node {
	s := &d.state
	var heights []ui.Option
	for _, pixels := range []int{240, 320, 420, 560, 720} {
		heights = append(heights, ui.Option{Value: strconv.Itoa(pixels), Label: say("{height} px", pixels)})
	}
	return el("div.row",
		checkbox("share-controls", say("Step controls"), &s.Controls),
		checkbox("share-play", say("Start playing"), &s.Play),
		checkbox("share-spin", say("Spin"), &s.Spin),
		ui.Menu("share-theme", say("Theme"), s.Theme, themes(), func(t string) { s.Theme = t }),
		ui.Menu("share-height", say("Height"), d.height, heights, func(h string) { d.height = h }))
}

func checkbox(id, label string, value *bool) *html.Node {
	return ui.Checkbox(id, label, *value, func(checked bool) { *value = checked })
}

func (d *shareDialog) copyable(id, label, text string, rows int) []any {
	return []any{
		el("h3", el("label", set("for", id), label)),
		ui.Copyable(d.page.App, id, label, text, rows, &d.outcome),
	}
}

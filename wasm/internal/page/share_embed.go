package page

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// embed is a step further in than the link. What is chosen here holds for the link and the files too.
func (d *shareDialog) embed() *html.Node {
	p := d.page
	source := p.site.link(p.Link.Border, d.embedded())
	var preview []any
	if d.embedding {
		preview = d.preview(source)
	}
	toggled := func(e *html.Event) {
		d.embedding, d.stalled = e.Checked, false
		p.App.Outbox.Ask(app.Reveal{ID: "share-embed"})
	}
	return el("details#share-embed", html.On("toggle", toggled),
		el("summary", say("Embed in a page")),
		el("div.stack",
			d.viewChoices(), d.settings(),
			ui.Copyable(p.App.Lead(), "share-snippet", say("HTML to embed"), d.snippet(source), 4, &d.outcome),
			el("div.row",
				ui.Button("share-file-embed", say("Download as an embed"), func() { d.download(d.embedded()) }),
				el("p.hint", say("That is a single file, with only what the preview shows."))),
			d.bareFigure(),
			preview))
}

// bareFigure offers the element, whose script is beside the site's pages.
func (d *shareDialog) bareFigure() *html.Node {
	const format = `<script src="%s"></script>` + "\n" + `<graywalk-figure link="#%s"></graywalk-figure>`
	p, s := d.page, d.embedded()
	if p.site.Single || !p.site.hasAddress() {
		return nil
	}
	if s.Controls, s.Theme = true, document.Themes[0]; len(s.Views) > 1 && s.Pictures == "" {
		s.Pictures = document.AllPictures
	}
	keys := p.Link.Write(s, link.Address{BuiltIn: "embed=1"})
	return el("div.stack",
		el("p.hint", say("For a picture that stands bare in your text, use this instead of the frame. One script serves a whole page of them.")),
		ui.Copyable(p.App.Lead(), "share-element", say("HTML for a bare figure"),
			fmt.Sprintf(format, html.Escape(p.site.beside("graywalk-figure.js")), html.Escape(keys)), 4, &d.outcome))
}

func (d *shareDialog) preview(source string) []any {
	stalled := el("p#preview-stalled.notice", set("role", "status"),
		say("The preview has not loaded. Some hosts block a frame within the page, so copy the link and try it elsewhere."))
	return []any{
		el("p.hint", say("The frame looks like this.")),
		html.If(d.stalled, stalled),
		el("iframe#preview", set("title", say("Preview of the embed")),
			set("height", d.height), set("location", source),
			html.On("stalled", func(*html.Event) { d.stalled = true }),
			html.On("ready", func(*html.Event) { d.stalled = false })),
	}
}

func (d *shareDialog) embedded() link.State {
	s := d.shared()
	s.Embed = true
	return s
}

// snippet is not lazy: a frame that was never scrolled to would then print blank.
func (d *shareDialog) snippet(source string) string {
	const format = `<iframe src="%s" title="%s" width="100%%" height="%s" style="border: 0" allow="fullscreen"></iframe>`
	var labels []string
	for _, name := range d.workspace.Views {
		labels = append(labels, strings.ToLower(d.page.Views.Named(name).Label.String()))
	}
	title := say("Graywalk, {n}-bit code: {views}", d.state().N, phrase.List(labels...))
	return fmt.Sprintf(format, html.Escape(source), html.Escape(title), d.height)
}

func (d *shareDialog) viewChoices() *html.Node {
	p := d.page
	var chips []*html.Node
	for _, v := range p.Views.Views() {
		action := func() { p.toggle(v)(&d.workspace) }
		chips = append(chips, ui.Toggle("share-view-"+v.Name, v.Label.String(), d.workspace.Shows(v.Name), action))
	}
	return ui.Group("chips", say("Views to share"), chips)
}

func (d *shareDialog) settings() *html.Node {
	w := &d.workspace
	s := &w.Looks
	spin := func(on bool) { w.Drift(w.Lead(), func(s *document.Setting) { s.Camera.Spin = on }) }
	var heights []ui.Option
	for _, pixels := range []int{240, 320, 420, 560, 720} {
		heights = append(heights, ui.Option{Value: strconv.Itoa(pixels), Label: say("{height} px", pixels)})
	}
	return el("div.row",
		checkbox("share-controls", say("Step controls"), &s.Controls),
		checkbox("share-play", say("Start playing"), &w.Playback.Play),
		ui.Checkbox("share-spin", say("Spin"), w.SettingOf(w.Lead()).Camera.Spin, spin),
		ui.Menu("share-theme", say("Theme"), s.Theme, themes(), func(t string) { s.Theme = t }),
		ui.Menu("share-height", say("Height"), d.height, heights, func(h string) { d.height = h }))
}

func checkbox(id, label string, value *bool) *html.Node {
	return ui.Checkbox(id, label, *value, func(checked bool) { *value = checked })
}

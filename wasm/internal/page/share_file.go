package page

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// These follow the budgets of web/internal/download.
const (
	aboutFullFile  lang.Message = "The full file is under 8 MB, and draws with the graphics card."
	aboutSmallFile lang.Message = "The small file fits an upload of 5 MB. " +
		"It has every view, but large cubes move less smoothly."
)

func (d *shareDialog) singleFile() *html.Node {
	return el("div.single-file",
		el("div.row.export-row",
			el("span", say("All of Graywalk in one file")),
			d.fileSizes(),
			ui.Button("share-file", "HTML", func() { d.download(d.shared()) }, ui.Label(say("Download the single file as HTML")))),
		el("p#share-size.hint", lang.Join(say("It opens as you have it here, and needs no server."), d.aboutFile().String())))
}

func (d *shareDialog) aboutFile() lang.Message {
	if d.small {
		return aboutSmallFile
	}
	return aboutFullFile
}

// fileSizes offers no choice in the small file, which has no painter to pass on.
func (d *shareDialog) fileSizes() *html.Node {
	chosen := "full"
	if d.small {
		chosen = "small"
	}
	choose := func(size string) { d.small = size == "small" }
	options := ui.Options([]string{"full", "small"}, "size of a file::Full", "size of a file::Small")
	sizes := ui.Segments("share-size", say("Size of the file"), chosen, options, choose)
	return html.If(!d.page.site.Small, sizes)
}

func (d *shareDialog) download(s link.State) {
	a, name := d.page.App, "graywalk.html"
	if d.small {
		name = "graywalk-small.html"
	}
	d.outcome = preparing.String()
	asked := func(err error) { d.asked(name, err) }
	a.Outbox.Ask(app.SaveSelf{Link: d.page.Link.BuiltIn(s), Small: d.small, Done: asked})
}

func (d *shareDialog) savePackage(file app.Save, err error) {
	if err != nil {
		d.outcome = lang.Explain(err)
		return
	}
	d.outcome = preparing.String()
	d.page.App.Outbox.Ask(file)
}

const preparing lang.Message = "Preparing the file…"

// asked says no more than it knows: no page is told whether a download went through.
func (d *shareDialog) asked(name string, err error) {
	d.outcome = say("Your browser has been asked to save {name}.", name)
	if err != nil {
		d.outcome = lang.Explain(err)
	} else if d.page.site.Sandboxed {
		d.outcome = lang.Join(d.outcome, say("If it does not, the host of this page blocks downloads, so copy the link above instead."))
	}
}

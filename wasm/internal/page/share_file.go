package page

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// These follow the budgets of web/internal/download.
const (
	aboutFullFile  = "The full file fits a 7 MB upload, and draws with the graphics card."
	aboutSmallFile = "The small file is about half the size. " +
		"It has every view, but large cubes move less smoothly."
)

func (d *shareDialog) singleFile() []any {
	return []any{
		el("h3", "Single file"),
		el("p.hint", "The whole of Graywalk, opening as you have it here. It needs no server. "+
			"A page has all the tabs; an embed has only what the preview shows."),
		d.fileSize(),
		el("div.row",
			ui.Button("share-file", "Download as a page", func() { d.download(d.shared()) }),
			ui.Button("share-file-embed", "Download as an embed", func() { d.download(d.embedded()) })),
	}
}

// fileSize offers no choice in the small file, which has no painter to pass on.
func (d *shareDialog) fileSize() *html.Node {
	chosen, about := "full", aboutFullFile
	if d.small {
		chosen, about = "small", aboutSmallFile
	}
	choose := func(size string) { d.small = size == "small" }
	options := ui.Titled([]string{"full", "small"})
	sizes := ui.Segments("share-size", "Size of the file", chosen, options, choose)
	return el("div.file-size", html.If(!d.page.site.Small, sizes), el("p#share-size.hint", about))
}

func (d *shareDialog) download(s state.State) {
	a, name := d.page.App, "graywalk.html"
	if d.small {
		name = "graywalk-small.html"
	}
	d.outcome = preparing
	asked := func(err error) { d.asked(name, err) }
	a.Outbox.Ask(app.SaveSelf{Link: a.Keys.BuiltIn(s), Small: d.small, Done: asked})
}

func (d *shareDialog) savePackage(file app.Save, err error) {
	if err != nil {
		d.outcome = ui.Capitalised(err.Error()) + "."
		return
	}
	d.outcome = preparing
	d.page.App.Outbox.Ask(file)
}

const preparing = "Preparing the file…"

// asked says no more than it knows: no page is told whether a download went through.
func (d *shareDialog) asked(name string, err error) {
	d.outcome = "Your browser has been asked to save " + name + "."
	if err != nil {
		d.outcome = ui.Capitalised(err.Error()) + "."
	} else if d.page.site.Sandboxed {
		d.outcome += " If it does not, the host of this page blocks downloads: " +
			"copy the link above instead."
	}
}

package page

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// These follow the budgets of web/internal/download.
const (
	aboutFullFile  lang.Message = "The full file is under 7 MB, and draws with the graphics card."
	aboutSmallFile lang.Message = "The small file is about half the size. " +
		"It has every view, but large cubes move less smoothly."
)

func (d *shareDialog) singleFile() []any {
	return []any{
		el("h3", say("Single file")),
		el("p.hint", say("This is the whole of Graywalk in one file, which opens as you have it here and needs no server. "+
			"A page has all the tabs, and an embed has only what the preview shows.")),
		d.fileSize(),
		el("div.row",
			ui.Button("share-file", say("Download as a page"), func() { d.download(d.shared()) }),
			ui.Button("share-file-embed", say("Download as an embed"), func() { d.download(d.embedded()) })),
	}
}

// fileSize offers no choice in the small file, which has no painter to pass on.
func (d *shareDialog) fileSize() *html.Node {
	chosen, about := "full", aboutFullFile
	if d.small {
		chosen, about = "small", aboutSmallFile
	}
	choose := func(size string) { d.small = size == "small" }
	options := ui.Options([]string{"full", "small"}, "size of a file::Full", "size of a file::Small")
	sizes := ui.Segments("share-size", say("Size of the file"), chosen, options, choose)
	return el("div.file-size", html.If(!d.page.site.Small, sizes), el("p#share-size.hint", about))
}

func (d *shareDialog) download(s state.State) {
	a, name := d.page.App, "graywalk.html"
	if d.small {
		name = "graywalk-small.html"
	}
	d.outcome = preparing.String()
	asked := func(err error) { d.asked(name, err) }
	a.Outbox.Ask(app.SaveSelf{Link: a.Keys.BuiltIn(s), Small: d.small, Done: asked})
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

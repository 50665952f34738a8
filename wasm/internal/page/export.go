package page

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// exportMenu offers the files of the views on show.
func exportMenu(a *app.App, shown []shownView) *html.Node {
	var rows []*html.Node
	for _, v := range shown {
		rows = append(rows, exportRow(a, v))
	}
	return ui.Popover("export", say("Export"), rows,
		el("p.hint", say("You can save each picture on show, ready for print. To save the words as CSV, Markdown or LaTeX, show the table first.")))
}

func exportRow(a *app.App, v shownView) *html.Node {
	exports := v.Exports
	if len(v.Body.Pictures()) > 0 {
		exports = append(v.Figures(), exports...)
	}
	var buttons []*html.Node
	for _, e := range exports {
		if e.Label != "" {
			id := "export-" + v.Name + "-" + e.Format
			buttons = append(buttons, ui.SaveButton(a, id, e.Label, e.Of(v.View), ui.Label(say("{view} as {format}", v.Label, e.Label))))
		}
	}
	return html.If(len(buttons) > 0, el("div.row.export-row", el("span", v.Label), buttons))
}

package page

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// downloads offers the files of the views on show.
func downloads(shown []shownView) *html.Node {
	var rows []*html.Node
	for _, v := range shown {
		rows = append(rows, exportRow(v))
	}
	return el("section#export.stack", el("h3", say("Download")), rows,
		html.If(hasCursor(shown) && !slices.ContainsFunc(shown, offersTable),
			el("p.hint", say("To save the words as CSV, Markdown or LaTeX, show the table first."))))
}

func offersTable(v shownView) bool {
	return slices.ContainsFunc(v.Exports, func(e ui.Export) bool { return e.Format == "csv" })
}

func exportRow(v shownView) *html.Node {
	exports := v.Exports
	if len(v.Body.Pictures()) > 0 || v.Text {
		exports = append(v.Figures(), exports...)
	}
	var buttons []*html.Node
	for _, e := range exports {
		if e.Label != "" {
			id := "export-" + v.Name + "-" + e.Format
			buttons = append(buttons, ui.SaveButton(v.scope, v.View, id, e.Label, e, ui.Label(say("{view} as {format}", v.Label, e.Label))))
		}
	}
	return html.If(len(buttons) > 0, el("div.row.export-row", el("span", v.Label), buttons))
}

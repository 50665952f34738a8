// Package walk is the Walk tab: four pictures of whichever code is chosen.
package walk

import (
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// Tab lists the views.
var Tab = ui.Tab{Name: "walk", Title: "tab::Walk", Views: []*ui.View{
	cubeView,
	discView,
	tableView,
	tracksView,
}}

var el, set, say = html.El, html.Set, lang.Say

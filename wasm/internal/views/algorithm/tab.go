// Package algorithm is the Algorithm tab: the paper's algorithm, and its experiment.
package algorithm

import (
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// Tab lists the views.
var Tab = ui.Tab{Name: "build", Title: "Algorithm", Views: []*ui.View{
	buildView,
	measureView,
}}

var el, set, say = html.El, html.Set, lang.Say

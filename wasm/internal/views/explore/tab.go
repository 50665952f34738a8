// Package explore is the Explore tab: other families of codes, and the user's own.
package explore

import (
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/ask"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/check"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/draw"
)

// Tab lists the views.
var Tab = ui.Tab{Name: "explore", Title: "Explore", Extras: true, Views: []*ui.View{
	familiesView,
	lensView,
	compareView,
	draw.View,
	ask.View,
	check.View,
	countView,
	propertiesView,
}}

var el, set, say = html.El, html.Set, lang.Say

// Package logic is the Logic tab. It converts between binary and Gray by hand and by gates, and has the Karnaugh map.
package logic

import (
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// Tab lists the views.
var Tab = ui.Tab{Name: "convert", Title: "Logic", Views: []*ui.View{
	convertView,
	circuitView,
	kmapView,
}}

var el, set, say = html.El, html.Set, lang.Say

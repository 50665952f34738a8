// Package uses is the Uses tab: three things that Gray codes are for, each beside binary.
package uses

import (
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// Tab lists the views.
var Tab = ui.Tab{Title: "Uses", Views: []*ui.View{clocksView, signalView, hanoiView}}

var el, set = html.El, html.Set

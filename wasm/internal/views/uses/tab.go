// Package uses is the Uses tab: three things that Gray codes are for, each beside binary.
package uses

import (
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// Tab lists the views.
var Tab = ui.Tab{Name: "uses", Title: "Uses", Views: []*ui.View{clocksView, signalView, hanoiView}}

var el, set, say = html.El, html.Set, lang.Say

// Package encoder is the Encoder tab: why binary discs misread, and how to make a disc.
package encoder

import (
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// Tab lists the views.
var Tab = ui.Tab{Name: "encoder", Title: "Encoder", Views: []*ui.View{
	misreadView,
	positionsView,
	makeView,
}}

var el, set, say = html.El, html.Set, lang.Say

// Package views has the one list of views. Each tab is a package below it, and no
// other package names a view.
package views

import (
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/algorithm"
	"github.com/graywalk/graywalk/wasm/internal/views/encoder"
	"github.com/graywalk/graywalk/wasm/internal/views/explore"
	"github.com/graywalk/graywalk/wasm/internal/views/learn"
	"github.com/graywalk/graywalk/wasm/internal/views/logic"
	"github.com/graywalk/graywalk/wasm/internal/views/uses"
	"github.com/graywalk/graywalk/wasm/internal/views/walk"
)

// All is in the order of the tabs.
var All = ui.Catalogue{
	Tabs:    []ui.Tab{walk.Tab, explore.Tab, encoder.Tab, algorithm.Tab, logic.Tab, uses.Tab, learn.Tab},
	Opening: []string{"cube", "disc"},
	Welcome: learn.Welcome,
}

// Package learn is the Learn tab: a tour for someone who has never met a Gray code,
// and questions to practise on.
package learn

import (
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// Tab lists the views.
var Tab = ui.Tab{Title: "Learn", Views: []*ui.View{tourView, quizView}}

// Welcome is what the first screen says to a newcomer.
var Welcome = ui.Welcome{
	Why: "Bits that flip together can be misread as a wildly wrong number, " +
		"so a Gray code flips one at a time.",
	Offer: "Take the tour",
	View:  tourView,
}

var el, set = html.El, html.Set

// pause is for a view that does not show the walk, and has no button to stop it.
func pause(s *state.State, c state.Change) { s.Play = s.Play && c.Given("play") }

// Package learn is the Learn tab: a tour for someone who has never met a Gray code,
// questions to practise on, and a teacher's table of marks.
package learn

import (
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/learn/class"
)

// Tab lists the views.
var Tab = ui.Tab{Name: "learn", Title: "Learn", Views: []*ui.View{tourView, quizView, class.View}}

// Welcome is what the first screen says to a newcomer.
var Welcome = ui.Welcome{
	Question: "How does a robot know the angle of its arm?",
	Answer:   "It reads a Gray code: a Hamiltonian cycle through the vertices of a hypercube.",
	Offer:    "Take the tour",
	View:     tourView,
}

var el, set, say = html.El, html.Set, lang.Say

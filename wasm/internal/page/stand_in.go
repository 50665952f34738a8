package page

import (
	"fmt"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// standIn returns what takes the place of a view that cannot show this many bits, or else nil.
func standIn(a *app.App, v *ui.View) *ui.Content {
	s := a.State()
	if !v.Shows(s.N) {
		nearest := v.Bits.Clamp(s.N)
		return vacancy(v, fmt.Sprintf("This view shows %s bits, and the page is at %d.", v.Bits, s.N),
			"Show "+ui.Counted(nearest, "bit"), func() { ui.Resize(a, nearest) })
	}
	// Two documents side by side have only one size between them.
	k := a.Documents.In(s, v.Name)
	if k == nil || k.Pictured != nil && !k.Pictured(s) || a.Documents.Bits(s, k) == s.N {
		return nil
	}
	sizes := fmt.Sprintf("Your %s has %s, and the view beside it has %d.",
		k.Name, ui.Counted(a.Documents.Bits(s, k), "bit"), s.N)
	return vacancy(v, sizes, "Open your "+k.Name, func() { a.Enter("view", state.Text(v.Opening())) })
}

func vacancy(v *ui.View, reason, offer string, take func()) *ui.Content {
	body := el("div.vacant", el("p", reason), ui.Button(v.Name+"-fit", offer, take, ui.Primary))
	return &ui.Content{Title: v.Label, Body: body}
}

package page

import (
	"fmt"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// standIn returns what takes the place of a view that cannot be shown as things are, or else nil.
func standIn(a *app.App, v *ui.View) *ui.Content {
	s := a.State()
	k, current := a.Documents.In(s, v.Name), a.Documents.Current(s)
	openAlone := func() { a.Enter("view", state.Text(v.Opening())) }
	switch bits := fmt.Sprintf("This view shows %s bits", v.Bits); {
	case k != nil && a.Documents.IsCrowdedOut(s, k):
		// Two documents side by side have only one size and one code between them.
		reason := fmt.Sprintf("Your %s has a code of its own, and the view beside it has another.", k.Name)
		if own := a.Documents.Bits(s, k); own != s.N {
			reason = fmt.Sprintf("Your %s has %s, and the view beside it has %d.", k.Name, ui.Counted(own, "bit"), s.N)
		}
		return vacancy(v, reason, "Open your "+k.Name, openAlone)
	case v.Shows(s.N):
		return nil
	case current != nil && current != k && current.IsMade(s) && current.Family != s.Code:
		return vacancy(v, fmt.Sprintf("%s, and your %s has %d.", bits, current.Name, s.N), "Open this view alone", openAlone)
	default:
		nearest := v.Bits.Clamp(s.N)
		return vacancy(v, fmt.Sprintf("%s, and the page is at %d.", bits, s.N),
			"Show "+ui.Counted(nearest, "bit"), func() { ui.Resize(a, nearest) })
	}
}

func vacancy(v *ui.View, reason, offer string, take func()) *ui.Content {
	body := el("div.vacant", el("p", reason), ui.Button(v.Name+"-fit", offer, take, ui.Primary))
	return &ui.Content{Title: v.Label, Body: body}
}

package page

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// standIn returns what takes the place of a view that cannot be shown as things are, or else nil.
func standIn(a *app.Scope, v *ui.View) *ui.Content {
	if v.Lacks(a) {
		return vacancy(v, say("No walk that meets your constraints was found."), say("Show the Gray code"),
			func() { ui.GoToReflected(a, 0) })
	}
	if v.Shows(a.N()) {
		return nil
	}
	w, nearest := a.Workspace(), v.Bits.Clamp(a.N())
	reason := say("The page is set to {bits}.", lang.Bits(a.N()))
	if owner := w.OwnerOf(v.Name); w.IsMade(owner) && owner.Describe().Title != "" {
		reason = lang.Sentence(say("{document} has {bits}", owner.Describe().Title, lang.Bits(a.N())))
	}
	return vacancy(v, lang.Join(say("This view shows {range} bits.", v.Bits), reason),
		say("Show {bits}", lang.Bits(nearest)), func() { a.Fit(nearest) })
}

func vacancy(v *ui.View, reason, offer string, take func()) *ui.Content {
	body := el("div.vacant", el("p", reason), ui.Button(v.Name+"-fit", offer, take, ui.Primary))
	return &ui.Content{Title: v.Label.String(), Body: body}
}

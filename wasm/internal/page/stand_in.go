package page

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// standIn returns what takes the place of a view that cannot be shown as things are, or else nil.
func standIn(a *app.App, v *ui.View) *ui.Content {
	s := a.State()
	v = v.In(s)
	k, current := a.Documents.In(s, v.Name), a.Documents.Current(s)
	openAlone := func() { a.Enter("view", state.Text(v.Opening())) }
	switch limits := say("This view shows {range} bits.", v.Bits); {
	case k != nil && a.Documents.IsCrowdedOut(s, k):
		// Two documents side by side have only one size and one code between them.
		reason := say("The view beside this one shows a different code from that of {document}.", k.Title)
		if own := a.Documents.Bits(s, k); own != s.N {
			reason = say("The view beside this one has {bits}, but {document} has {own}.", lang.Bits(s.N), k.Title, own)
		}
		return vacancy(v, reason, say("Open {document}", k.Title), openAlone)
	case !a.HasWalk() && !v.Cursorless && !v.Chooses:
		return vacancy(v, say("No walk that meets your constraints was found."), say("Show the Gray code"),
			func() { a.Enter("code", codes.Reflected) })
	case v.Shows(s.N):
		return nil
	case current != nil && current != k && current.IsMade(s) && current.Family != s.Code:
		reason := lang.Sentence(say("{document} has {bits}", current.Title, lang.Bits(s.N)))
		return vacancy(v, lang.Join(limits, reason), say("Open this view alone"), openAlone)
	default:
		nearest := v.Bits.Clamp(s.N)
		return vacancy(v, lang.Join(limits, say("The page is set to {bits}.", lang.Bits(s.N))),
			say("Show {bits}", lang.Bits(nearest)), func() { ui.Resize(a, nearest) })
	}
}

func vacancy(v *ui.View, reason, offer string, take func()) *ui.Content {
	body := el("div.vacant", el("p", reason), ui.Button(v.Name+"-fit", offer, take, ui.Primary))
	return &ui.Content{Title: v.Label.String(), Body: body}
}

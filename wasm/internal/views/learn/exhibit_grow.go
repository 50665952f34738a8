package learn

import (
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const grown state.Field[growth] = "tour growth"

// A growth counts the bits that the reader has added to those of the disc.
type growth struct{ added, most int }

var growable = state.Range[int]{Min: 1, Max: 8}

var growing = exhibit{
	newDisplay: func() display { return new(growDisplay) },
	goals: map[string]func(state.State) bool{
		"six-bits": func(s state.State) bool { return discBits+grown.Get(s).most >= 6 },
	},
}

func growTo(a *app.App, n int) {
	if !growable.Contains(n) {
		return
	}
	grows := n > discBits+grown.Get(a.State()).added
	edit(a, grown, func(g *growth) { g.added, g.most = n-discBits, max(g.most, n-discBits) })
	a.Glide(grown.Name(), 0, 0)
	if grows {
		a.Glide(grown.Name(), wholeRound, roundTime)
	}
}

type growDisplay struct{ view view.Doubling }

func (d *growDisplay) show(a *app.App) shown {
	w := reflected(discBits + grown.Get(a.State()).added)
	draw := func(s *render.Scene) {
		d.view.Walk, d.view.Cursor = w, view.Cursor{Step: w.Len() - 1}
		d.view.Progress = wholeRound - a.Behind(grown.Name())
		d.view.Solid = a.Camera.Solid()
		d.view.Draw(s)
	}
	button := func(id, label string, n int, parts ...any) *html.Node {
		return ui.Button(id, label, func() { growTo(a, n) }, ui.DisabledIf(!growable.Contains(n)), parts)
	}
	size := phrase.List(lang.Bits(w.Bits), phrase.Count(w.Len(), "{count} vertex", "{count} vertices"))
	description := say("The reflected Gray code on the {n}-cube.", w.Bits)
	return shown{
		picture: ui.Picture(description, &html.Picture{Draw: draw}),
		actions: []*html.Node{
			button("tour-more", say("One bit more"), w.Bits+1, ui.Primary),
			button("tour-fewer", say("One bit fewer"), w.Bits-1),
			el("span#tour-size.hint", set("role", "status"), size),
		},
	}
}

package learn

import (
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const grownGlide = "tour growth"

// A growth counts the bits that the reader has added to those of the disc.
type growth struct{ added, most int }

var growable = plain.Range[int]{Min: 1, Max: 8}

var growing = exhibit{
	newDisplay: func() display { return new(growDisplay) },
	goals: map[string]func(tour) bool{
		"six-bits": func(t tour) bool { return discBits+t.grown.most >= 6 },
	},
}

func growTo(a *app.Handle[tour], n int) {
	if !growable.Contains(n) {
		return
	}
	grows := n > discBits+a.Get().grown.added
	edit(a, func(t *tour) { t.grown = growth{n - discBits, max(t.grown.most, n-discBits)} })
	a.Glide(grownGlide, 0, 0)
	if grows {
		a.Glide(grownGlide, wholeRound, roundTime)
	}
}

type growDisplay struct{ view view.Doubling }

func (d *growDisplay) show(a *app.Handle[tour]) shown {
	w := reflected(discBits + a.Get().grown.added)
	draw := func(s *render.Scene) {
		d.view.Walk, d.view.Cursor = w, view.Cursor{Step: w.Len() - 1}
		d.view.Progress = wholeRound - a.Behind(grownGlide)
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

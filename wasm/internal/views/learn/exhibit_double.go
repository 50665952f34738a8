package learn

import (
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const (
	mostRounds = discBits - squareBits
	wholeRound = 3   // as [view.Doubling] counts its progress
	roundTime  = 2.4 // seconds
)

const doubledGlide = "tour doublings"

// The doublings are the rounds that the reader has mirrored, starting from the square.
type doublings struct {
	rounds   int
	forwards bool // one more has been tried with the copy the wrong way round
}

var doubling = exhibit{
	newDisplay: func() display { return new(doubleDisplay) },
	goals: map[string]func(tour) bool{
		"mirror":       func(t tour) bool { return t.doubled.rounds >= 1 },
		"mirror-again": func(t tour) bool { return t.doubled.rounds >= mostRounds },
	},
	notes: []string{"jump"},
}

func (d doublings) list() walk.Walk {
	w := reflected(squareBits + d.rounds)
	if !d.forwards {
		return w
	}
	words := slices.Clone(w.Words)
	for _, word := range w.Words {
		words = append(words, word+uint32(w.Len()))
	}
	return walk.Walk{Bits: w.Bits + 1, Words: words}
}

func double(a *app.Handle[tour], forwards bool) {
	if a.Get().doubled.rounds == mostRounds {
		return
	}
	edit(a, func(t *tour) {
		t.doubled.forwards = forwards
		if !forwards {
			t.doubled.rounds++
		}
	})
	a.Glide(doubledGlide, 0, 0) // Each round starts from its beginning.
	a.Glide(doubledGlide, wholeRound, roundTime)
}

type doubleDisplay struct{ view view.Doubling }

func (d *doubleDisplay) show(a *app.Handle[tour]) shown {
	made := a.Get().doubled
	w, done := made.list(), made.rounds == mostRounds
	draw := func(s *render.Scene) {
		d.view.Walk, d.view.Cursor, d.view.Unfinished = w, view.Cursor{Step: w.Len() - 1}, true
		d.view.Progress, d.view.Solid = wholeRound-a.Behind(doubledGlide), a.Camera.Solid()
		if w.Bits == squareBits {
			d.view.Cube.Draw(s) // Nothing has been doubled yet.
		} else {
			d.view.Draw(s)
		}
	}
	var jump note
	if half := w.Len() / 2; made.forwards {
		jump = stepNote("jump", w.Bits, w.Words[half-1], w.Words[half])
	}
	restart := func() {
		edit(a, func(t *tour) { t.doubled = doublings{} })
		a.Outbox.Ask(app.Focus{ID: "tour-forwards"}) // This button has gone.
	}
	description := say("A walk through {words} of {bits}.", lang.Words(w.Len()), lang.Bits(w.Bits))
	half := set("--half", max(squareVertices, w.Len()/2))
	return shown{
		picture: ui.Picture(description, &html.Picture{Draw: draw}),
		work:    el("div.halves", half, wordList("tour-order", "The list", w, -1)),
		actions: []*html.Node{
			ui.Button("tour-forwards", say("Copy forwards"), func() { double(a, true) }, ui.DisabledIf(done)),
			ui.Button("tour-backwards", say("Copy backwards"), func() { double(a, false) }, ui.DisabledIf(done)),
			html.If(done, ui.Button("tour-restart", say("Again"), restart)),
		},
		note: jump,
	}
}

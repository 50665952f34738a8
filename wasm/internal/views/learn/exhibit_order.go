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

// The sizes of word that the reader puts in order.
const squareBits, cubeBits = 2, 3

// The orders are the reader's lists, by their number of bits.
type orders struct {
	after   [cubeBits + 1][]uint32 // the words after the first, which is always 0
	whole   [cubeBits + 1][]uint32 // the last list that had every word
	refused note
}

var ordering = exhibit{
	newDisplay: func() display { return new(orderDisplay) },
	goals: map[string]func(tour) bool{
		"two-bits":   func(t tour) bool { return t.ordered.whole[squareBits] != nil },
		"three-bits": func(t tour) bool { return t.ordered.whole[cubeBits] != nil },
	},
	notes: []string{"many-flips", "dead-end", "open-end"},
}

func (o orders) list(n int) walk.Walk {
	return walk.Walk{Bits: n, Words: append([]uint32{0}, o.after[n]...)}
}

// working returns the list that the reader is adding to.
func (o orders) working() walk.Walk {
	if o.whole[squareBits] == nil {
		return o.list(squareBits)
	}
	return o.list(cubeBits)
}

// finished returns the reader's whole list, or the usual one for a reader who skipped it.
func (o orders) finished(n int) walk.Walk {
	if o.whole[n] == nil {
		return reflected(n)
	}
	return walk.Walk{Bits: n, Words: o.whole[n]}
}

func (o *orders) pick(word uint32) {
	w := o.working()
	switch last := w.At(-1); {
	case slices.Contains(w.Words, word):
	case !oneFlip(last, word):
		o.refused = stepNote("many-flips", w.Bits, last, word)
	default:
		words := append(w.Words, word)
		o.after[w.Bits], o.refused = words[1:], note{}
		if len(words) == 1<<w.Bits {
			o.whole[w.Bits] = words
		}
	}
}

func (o *orders) undo() {
	w := o.working()
	o.after[w.Bits], o.refused = w.Words[1:max(1, w.Len()-1)], note{}
}

func (o orders) note() note {
	w := o.working()
	whole := w.Len() == 1<<w.Bits
	switch last := w.At(-1); {
	case whole && !w.Closes():
		return note{name: "open-end", aside: true}
	case !whole && stuck(w):
		return stepNote("dead-end", w.Bits, last, last)
	}
	return o.refused
}

func stuck(w walk.Walk) bool {
	for bit := range w.Bits {
		if !slices.Contains(w.Words, w.At(-1)^1<<bit) {
			return false
		}
	}
	return true
}

type orderDisplay struct{ disc view.Disc }

func (d *orderDisplay) show(a *app.Handle[tour]) shown {
	o := a.Get().ordered
	w := o.working()
	painted := w
	if w.Bits == cubeBits && w.Len() == 1 {
		painted = o.list(squareBits) // The reader gets to see what they have finished.
	}
	draw := func(s *render.Scene) {
		d.disc.Walk, d.disc.Unfinished = painted, painted.Len() < 1<<painted.Bits
		d.disc.Cursor = view.Cursor{Step: painted.Len() - 1}
		d.disc.Draw(s)
	}
	description := lang.Count(painted.Len(), "A disc painted with your {count} word.", "A disc painted with your {count} words.")
	undo := func() { edit(a, func(t *tour) { t.ordered.undo() }) }
	return shown{
		picture: ui.Picture(description, &html.Picture{Draw: draw}),
		work: el("div", wordList("tour-order", "Your order", w, -1),
			el("span.unseen", ui.ScreenOnly, set("role", "status"),
				say("{number} of {all}, ending at {word}", w.Len(), 1<<w.Bits, w.Format(w.At(-1))))),
		actions: []*html.Node{
			ui.Group("tiles", say("Words to pick"), tiles(a, w)),
			ui.Button("tour-undo", say("Undo"), undo, ui.DisabledIf(w.Len() == 1)),
		},
		note: o.note(),
	}
}

func tiles(a *app.Handle[tour], w walk.Walk) (buttons []*html.Node) {
	for word := range uint32(1) << w.Bits {
		pick := func() {
			edit(a, func(t *tour) { t.ordered.pick(word) })
			if now := a.Get().ordered.working(); now.Bits != w.Bits {
				a.Outbox.Ask(app.Focus{ID: "tour-word-" + now.Format(0)}) // The old tiles have gone.
			}
		}
		text := w.Format(word)
		buttons = append(buttons,
			ui.Button("tour-word-"+text, text, pick, ui.DisabledIf(slices.Contains(w.Words, word))))
	}
	return buttons
}

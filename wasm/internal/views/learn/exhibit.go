package learn

import (
	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// An exhibit is a picture that a chapter can name. What the reader has done to it is in
// the [tour], so their own walk is left alone.
type exhibit struct {
	newDisplay func() display
	goals      map[string]func(tour) bool // whether each has been met
	notes      []string                   // that it may ask for
}

var exhibits = map[string]exhibit{
	"binary-disc": binaryDisc.exhibit(),
	"ordering":    ordering,
	"walking":     walking,
	"pulling":     pulling,
	"doubling":    doubling,
	"gray-disc":   grayDisc.exhibit(),
	"growing":     growing,
}

// A display keeps an exhibit's buffers and gestures between renderings.
type display interface{ show(*app.Handle[tour]) shown }

type shown struct {
	picture *html.Node
	work    *html.Node // what the reader has made or seen so far
	actions []*html.Node
	note    note
}

// A note asks for a remark of tour.md, with the values of its slots.
type note struct {
	name   string
	values map[string]any
	aside  bool // it adds to the last answer, which is still true
}

// stepNote is about going from one word to another.
func stepNote(name string, n int, from, to uint32) note {
	return note{name: name, values: map[string]any{
		"from": format(from, n), "to": format(to, n), "bits": lang.Bits(hypercube.Distance(from, to)),
	}}
}

func format(word uint32, n int) string { return gray.Format(uint64(word), n) }

func oneFlip(from, to uint32) bool { return hypercube.Distance(from, to) == 1 }

// reflected returns the code that the last round of the method leaves.
func reflected(n int) walk.Walk {
	w := walk.Walk{Bits: n}
	for _, words := range gray.Rounds(n) {
		w.Words = words
	}
	return w
}

// wordList shows words in order, each with the bits marked that flipped to make it.
// The current one may be -1.
func wordList(id string, label lang.Message, w walk.Walk, current int) *html.Node {
	var items []*html.Node
	for i, word := range w.Words {
		flipped := word ^ w.Words[max(0, i-1)]
		items = append(items, el("li.bits", html.If(i == current, set("aria-current", "step")),
			ui.Digits(w.Format(word), flipped)))
	}
	return el("ol#"+id+".word-list", ui.Label(label.String()), html.LeftToRight, items)
}

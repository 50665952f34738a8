package quiz

import (
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func init() {
	register(Kind{Name: "route", Title: "The e-cube route", Extra: true, order: 8, ask: askRoute})
}

// askRoute gives two vertices that have more than one shortest route between them.
func askRoute(n int, roll dice) Question {
	n = min(n, mostCubeBits)
	from := roll.word(n)
	return route{width(n), from, roll.wordWhere(n, func(to uint32) bool { return hypercube.Distance(from, to) >= min(n, 3) })}
}

// The answer to a route is the words after its start.
type route struct {
	width
	from, to uint32
}

func (q route) Prompt() string {
	return say("Give the e-cube route from {from} to {to}. It is the shortest route that always corrects the lowest wrong bit.",
		q.format(q.from), q.format(q.to))
}

func (q route) Given() any { return map[string]any{"from": q.format(q.from), "to": q.format(q.to)} }

func (q route) Solution() Answer { return hypercube.Route(q.from, q.to)[1:] }

// Draft reads the route so far, with or without its start.
func (q route) Draft(text string) (Answer, error) {
	a, err := q.readWords(text)
	if len(a) > 0 && a[0] == q.from {
		a = a[1:]
	}
	if err == nil && len(a) > 2*int(q.width) {
		return nil, phrase.Error("that is too many words for a shortest route")
	}
	return a, err
}

func (q route) Read(text string) (Answer, error) {
	a, err := q.Draft(text)
	if err == nil && (len(a) == 0 || a[len(a)-1] != q.to) {
		return nil, phrase.Error("the route is not finished: it must end at {word}", q.format(q.to))
	}
	return a, err
}

func (q route) Judge(a Answer) (bool, string) {
	at := q.from
	for _, next := range a {
		switch wrong := at ^ q.to; {
		case hypercube.Distance(at, next) != 1:
			return false, say("Going from {from} to {to} flips {bits}.", q.format(at), q.format(next), lang.Bits(hypercube.Distance(at, next)))
		case (at^next)&wrong == 0:
			return false, say("The step from {word} flips a bit that was right already.", q.format(at))
		case at^next != wrong&-wrong:
			return false, say("The step from {word} corrects a wrong bit, but not the lowest.", q.format(at))
		}
		at = next
	}
	return at == q.to, ""
}

func (q route) Working() *html.Node {
	words := hypercube.Route(q.from, q.to)
	var way []*html.Node
	for i, word := range words {
		way = append(way, q.digits(word, words[max(0, i-1)]))
	}
	return steps(
		line("The two words differ in the marked bits of {word}.", q.digits(q.to, q.from)),
		line("Flip those from right to left: {words}.", el("span", html.LeftToRight, ui.Separated(way, " → "))))
}

func (q route) Show(b Board) Display {
	a, _ := q.Draft(b.Text)
	w := walk.Walk{Bits: int(q.width), Words: append([]uint32{q.from}, a...)}
	extend := func(word uint32) {
		switch {
		case len(a) > 0 && word == w.At(-2):
			b.Type(q.Write(a[:len(a)-1]))
		case hypercube.Distance(w.At(-1), word) != 1:
			b.Remark(say("Pick a neighbour of {word}.", q.format(w.At(-1))))
		default:
			b.Type(q.Write(append(slices.Clip(a), word)))
		}
	}
	marks := []view.Mark{ring(q.to, say("to {word}", q.format(q.to)))}
	if len(a) > 0 { // Until then the cursor labels the start.
		marks = append(marks, view.Mark{Word: q.from, Text: say("from {word}", q.format(q.from))})
	}
	return Display{Figure: b.cube(w, ui.CubeOptions{Marks: marks, Unfinished: true, Choose: extend}), Label: say("Pick vertices, or type")}
}

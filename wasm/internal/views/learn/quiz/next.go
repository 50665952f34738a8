package quiz

import (
	"math/bits"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func init() { register(Kind{Name: "next", Title: "The next word", order: 3, ask: askNext}) }

// askNext never gives the last word, after which there is room for doubt.
func askNext(n int, roll dice) Question { return successor{width(n), roll.below(1<<n - 1)} }

type successor struct {
	width
	rank int // of the given word
}

func (q successor) after(steps int) uint32 {
	return uint32(gray.Word(uint64((q.rank + steps) & (1<<q.width - 1))))
}

func (q successor) Prompt() string {
	return say("Which word comes after {word} in the reflected Gray code?", q.Given())
}

func (q successor) Given() any { return q.format(q.after(0)) }

func (q successor) Solution() Answer { return Answer{q.after(1)} }

func (q successor) Judge(a Answer) (bool, string) {
	word, given := a[0], q.after(0)
	flipped := say("You flipped {bits}, but a step flips exactly one.", lang.Bits(hypercube.Distance(word, given)))
	switch {
	case word == q.after(1):
		return true, ""
	case word == q.after(-1):
		return false, say("That is the word before it, not the one after.")
	case word == given+1 && hypercube.Distance(word, given) > 1:
		return false, lang.Join(say("You added 1, as in binary counting."), flipped)
	case word == given+1:
		return false, say("You added 1, as in binary counting.")
	case hypercube.Distance(word, given) != 1:
		return false, flipped
	}
	return false, say("That flips one bit, but not the one that the reflected code flips here.")
}

func (q successor) Working() *html.Node {
	given, next := q.after(0), q.after(1)
	rule := phrase.Text("{word} has an even number of ones, so flip the rightmost bit.")
	if bits.OnesCount32(given)%2 == 1 {
		rule = "{word} has an odd number of ones, so flip the bit to the left of the rightmost 1."
	}
	return steps(
		line(rule, q.digits(given, given)),
		line("That is bit {bit}, which gives {word}.", bits.TrailingZeros32(given^next), q.digits(next, given)))
}

func (q successor) Show(b Board) Display {
	given := q.after(0)
	if q.width > mostCubeBits || b.OnPaper {
		captions := [2]lang.Message{"This word", "The next word"}
		return Display{
			Figure: b.switches(q, q.width, given, given, captions), Label: say("Press the boxes, or type"),
			Boxed: true,
		}
	}
	w := walk.Walk{Bits: int(q.width), Words: []uint32{given}}
	if b.Revealed {
		w.Words = gray.Code(w.Bits)[:q.rank+2]
	}
	var marks []view.Mark
	if word, found := b.chosen(q, 0); found {
		marks = append(marks, ring(word, say("your answer {word}", q.format(word))))
	}
	choose := func(word uint32) { b.Type(q.format(word)) }
	return Display{
		Figure: b.cube(w, ui.CubeOptions{Marks: marks, Unfinished: true, Choose: choose}),
		Label:  say("Pick a vertex, or type"),
	}
}

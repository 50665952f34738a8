package quiz

import (
	"fmt"
	"math/bits"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/html"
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
	return fmt.Sprintf("Which word comes after %s in the reflected Gray code?", q.Given())
}

func (q successor) Given() any { return q.format(q.after(0)) }

func (q successor) Solution() Answer { return Answer{q.after(1)} }

func (q successor) Judge(a Answer) (bool, string) {
	word, given := a[0], q.after(0)
	flipped := fmt.Sprintf("You flipped %s, but a step flips exactly one.", bitCount(apart(word, given)))
	switch {
	case word == q.after(1):
		return true, ""
	case word == q.after(-1):
		return false, "That is the word before it, not the one after."
	case word == given+1 && apart(word, given) > 1:
		return false, "You added 1, as in binary counting. " + flipped
	case word == given+1:
		return false, "You added 1, as in binary counting."
	case apart(word, given) != 1:
		return false, flipped
	}
	return false, "That flips one bit, but not the one that the reflected code flips here."
}

func bitCount(count int) string {
	if count == 2 {
		return "two bits"
	}
	return ui.Counted(count, "bit")
}

func (q successor) Working() *html.Node {
	given, next := q.after(0), q.after(1)
	rule := "an even number of ones, so flip the rightmost bit."
	if bits.OnesCount32(given)%2 == 1 {
		rule = "an odd number of ones, so flip the bit to the left of the rightmost 1."
	}
	return steps(
		line(q.digits(given, given), " has ", rule),
		line("That is bit ", fmt.Sprint(bits.TrailingZeros32(given^next)), ", which gives ",
			q.digits(next, given), "."))
}

func (q successor) Show(b Board) Display {
	given := q.after(0)
	if q.width > mostCubeBits || b.OnPaper {
		captions := [2]string{"This word", "The next word"}
		return Display{
			Figure: b.switches(q, q.width, given, given, captions), Label: "Press the boxes, or type",
			Boxed: true,
		}
	}
	w := walk.Walk{Bits: int(q.width), Words: []uint32{given}}
	if b.Revealed {
		w.Words = gray.Code(w.Bits)[:q.rank+2]
	}
	var marks []view.Mark
	if word, found := b.chosen(q, 0); found {
		marks = append(marks, ring(word, "your answer "+q.format(word)))
	}
	choose := func(word uint32) { b.Type(q.format(word)) }
	return Display{
		Figure: b.cube(w, ui.CubeOptions{Marks: marks, Unfinished: true, Choose: choose}),
		Label:  "Pick a corner, or type",
	}
}

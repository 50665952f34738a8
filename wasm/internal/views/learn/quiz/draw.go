package quiz

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func init() { register(Kind{Name: "draw", Title: "Finish the cycle", order: 5, ask: askDrawing}) }

// askDrawing gives the start of a cycle, so it can always be done.
func askDrawing(n int, roll dice) Question {
	const mostMissing = 12
	n = min(n, mostCubeBits)
	cycle, _ := walk.Random(n, int64(roll.below(1<<30)), nil) // Only a pace can stop it.
	origin := roll.word(n)
	for i := range cycle.Words {
		cycle.Words[i] ^= origin
	}
	missing := min(mostMissing, cycle.Len()*5/8)
	return drawing{width: width(n), start: cycle.Words[:cycle.Len()-missing], rest: cycle.Words[cycle.Len()-missing:]}
}

// The answer to a drawing is the words after its start.
type drawing struct {
	width
	start, rest []uint32

	// These are only in an [extension].
	failed   []uint32
	required []hypercube.Part
}

func (q drawing) with(a Answer) walk.Walk {
	return walk.Walk{Bits: int(q.width), Words: slices.Concat(q.start, a)}
}

func (q drawing) Prompt() string {
	return lang.Count(len(q.rest),
		"This walk on the {n}-cube runs from {first} to {last}. Add the one other word, so that it ends one flip from its start.",
		"This walk on the {n}-cube runs from {first} to {last}. Add the other {count} words, one flip at a time, so that it ends one flip from its start.",
		int(q.width), q.format(q.start[0]), q.format(q.with(nil).At(-1)))
}

func (q drawing) Given() any { return q.formatAll(q.start) }

func (q drawing) Solution() Answer { return q.rest }

// Draft reads the list so far, with or without the start, and the step back to that.
func (q drawing) Draft(text string) (Answer, error) {
	a, err := q.readWords(text)
	if err != nil {
		return nil, err
	}
	if len(a) >= len(q.start) && slices.Equal(a[:len(q.start)], q.start) {
		a = a[len(q.start):]
	}
	if len(a) == len(q.rest)+1 && a[len(q.rest)] == q.start[0] {
		a = a[:len(q.rest)]
	}
	if len(a) > len(q.rest) {
		return nil, phrase.Count(len(q.rest), "that is too many words: only {count} is missing", "that is too many words: only {count} are missing").Err()
	}
	return a, nil
}

// Read takes a walk that stops short only if it cannot go on.
func (q drawing) Read(text string) (Answer, error) {
	a, err := q.Draft(text)
	switch w := q.with(a); {
	case err != nil:
		return nil, err
	case len(a) == 0:
		return nil, phrase.Error("there is no answer yet")
	case len(a) < len(q.rest) && w.IsGray() && q.moves(w) != nil && !slices.ContainsFunc(a, q.hasFailed):
		return nil, phrase.Error("the walk is not finished: it needs {words} more", lang.Words(len(q.rest)-len(a)))
	}
	return a, nil
}

func (q drawing) hasFailed(word uint32) bool { return slices.Contains(q.failed, word) }

func (q drawing) moves(w walk.Walk) (bits []int) {
	for bit := range w.Bits {
		if q.refusal(w, w.At(-1)^1<<bit) == "" {
			bits = append(bits, bit)
		}
	}
	return bits
}

func (q drawing) Judge(a Answer) (bool, string) {
	for i, word := range a {
		if mistake := q.refusal(q.with(a[:i]), word); mistake != "" {
			return false, mistake
		}
	}
	w := q.with(a)
	switch end := q.format(w.At(-1)); {
	case len(a) < len(q.rest):
		return false, say("The walk is stuck at {word}, with {words} left out.", end, lang.Words(len(q.rest)-len(a)))
	case !w.Closes():
		return false, say("That is a Hamiltonian path but not a cycle, because going from {last} back to {first} flips {bits}.",
			end, q.format(w.At(0)), lang.Bits(hypercube.Distance(w.At(0), w.At(-1))))
	}
	for _, edge := range q.required {
		if !slices.ContainsFunc(w.Edges(), edge.HasEdge) {
			return false, say("That is a cycle, but it does not use the edge {edge}.", edge)
		}
	}
	return true, ""
}

func (q drawing) refusal(w walk.Walk, next uint32) string {
	switch flips := hypercube.Distance(w.At(-1), next); {
	case slices.Contains(w.Words, next):
		return say("{word} has been visited already.", q.format(next))
	case q.hasFailed(next):
		return say("Vertex {word} has failed.", q.format(next))
	case flips > 1:
		return say("Going from {from} to {to} flips {bits}.", q.format(w.At(-1)), q.format(next), lang.Bits(flips))
	}
	return ""
}

func (q drawing) Working() *html.Node {
	w := q.with(q.rest)
	var way []*html.Node
	for i := len(q.start); i <= w.Len(); i++ {
		way = append(way, q.digits(w.At(i), w.At(i-1)))
	}
	return steps(
		line("Keep a neighbour of the start for last, and first visit any vertex that has only two ways left."),
		line("One way round is {words}.", el("span", html.LeftToRight, ui.Separated(way, " → "))),
		otherAnswers(q.cycles(nil, 2) > 1))
}

// cycles counts the ways to finish the cycle after an answer, up to a limit.
func (q drawing) cycles(a Answer, most int) (count int) {
	w := q.with(a)
	if len(a) == len(q.rest) {
		if correct, _ := q.Judge(a); correct {
			return 1
		}
	}
	for _, bit := range q.moves(w) {
		if count < most {
			count += q.cycles(append(slices.Clip(a), w.At(-1)^1<<bit), most-count)
		}
	}
	return count
}

func (q drawing) Show(b Board) Display {
	a, _ := q.Draft(b.Text)
	w := q.with(a)
	extend := func(word uint32) {
		switch refusal := q.refusal(w, word); {
		case len(a) > 0 && word == w.At(-2):
			b.Type(q.Write(a[:len(a)-1]))
		case refusal != "":
			b.Remark(refusal)
		default:
			b.Type(q.Write(append(slices.Clip(a), word)))
		}
	}
	var marks []view.Mark
	for _, bit := range q.moves(w) {
		marks = append(marks, view.Mark{Word: w.At(-1) ^ 1<<bit, Ink: render.Bit(bit)})
	}
	if w.Len() > 1 { // Until then the cursor labels the start.
		marks = append(marks, view.Mark{Word: w.At(0), Ink: render.Muted, Text: say("start {word}", q.format(w.At(0)))})
	}
	var barred []hypercube.Part
	for _, word := range q.failed {
		barred = append(barred, hypercube.VertexOf(w.Bits, word))
	}
	figure := b.cube(w, ui.CubeOptions{
		Marks: marks, Unfinished: len(a) < len(q.rest) || !w.IsGray(), Choose: extend,
		Dress: func(c *view.Cube) { c.Notes = nil; ui.ShowConstraints(c, q.required, barred) },
	})
	return Display{Figure: figure, Controls: q.controls(b, a, extend), Label: say("Pick vertices, or type")}
}

func (q drawing) controls(b Board, a Answer, extend func(uint32)) *html.Node {
	w := q.with(a)
	var buttons []*html.Node
	var left []uint32
	for bit := w.Bits - 1; bit >= 0; bit-- {
		next := w.At(-1) ^ 1<<bit
		buttons = append(buttons, ui.Button(fmt.Sprint("quiz-flip-", bit), strconv.Itoa(bit),
			func() { extend(next) },
			ui.Ink(bit), ui.Label(say("Flip bit {bit}, to {word}", bit, q.format(next)))))
	}
	for _, word := range slices.Sorted(slices.Values(q.rest)) {
		if !slices.Contains(a, word) {
			left = append(left, word)
		}
	}
	standing := say("Still to visit: {words}", q.Write(left))
	if left == nil {
		standing = say("Every vertex has been visited.")
	}
	undo := func() { b.Type(q.Write(a[:max(0, len(a)-1)])) }
	return el("div.stack",
		el("p#quiz-left.hint", set("role", "status"), standing),
		ui.Group("row.flips", say("Flip a bit"), ui.ScreenOnly, el("span.hint", say("before a row of numbers::Flip bit")),
			el("div", html.LeftToRight, buttons),
			ui.Button("quiz-undo", say("Undo"), undo, ui.DisabledIf(len(a) == 0))))
}

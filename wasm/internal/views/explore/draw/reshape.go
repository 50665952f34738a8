package draw

import (
	"fmt"
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// reshapes reports whether the walk may be reversed and swapped. Both take an edge between
// two of its own words, which a snake or a coil must not have.
func reshapes(a *app.Handle[drawing]) bool {
	target := a.Get().goal
	return a.Facts().Gray && (target == walk.CycleGoal || target == walk.PathGoal)
}

// pivotAt returns the step of a visited word, if going there would reverse the tail. The
// start of a whole cycle does not count: whoever picks that means only to close it.
func pivotAt(a *app.Handle[drawing], word uint32) (pivot int, turns bool) {
	w := a.Walk()
	pivot = slices.Index(w.Words, word)
	closing := pivot == 0 && w.Len() == 1<<w.Bits
	neighbour := hypercube.Distance(word, w.At(-1)) == 1
	return pivot, neighbour && lastGiven(a) <= pivot && pivot < w.Len()-2 && !closing && reshapes(a)
}

func (d *panel) reverseTail(a *app.Handle[drawing], pivot int) {
	w := a.Walk().ReverseTail(pivot)
	draw(a, w.Words)
	d.answer.text = say("The tail after {word} has been reversed. The new end is {end}.",
		w.Format(w.Words[pivot]), w.Format(w.At(-1)))
}

// swapsOf returns the steps that the given one can be swapped with.
func swapsOf(a *app.Handle[drawing], step int) (others []int) {
	w := a.Walk()
	if step <= lastGiven(a) || !reshapes(a) {
		return nil
	}
	for other := lastGiven(a) + 1; other < w.Len(); other++ {
		if w.Opposite(step, other) {
			if _, ok := w.Swap(step, other); ok {
				others = append(others, other)
			}
		}
	}
	return others
}

// swap leaves the cursor on a side of the square, from which the swap can be made back.
func (d *panel) swap(a *app.Handle[drawing], step, other int) {
	if !slices.Contains(swapsOf(a, step), other) {
		return
	}
	w, _ := a.Walk().Swap(step, other)
	draw(a, w.Words)
	a.Cursor.GoTo(step)
	d.answer.text = say("Steps {first} and {second} have been swapped for the other two sides of their square.", step, other)
}

// swapOrSeek makes the current step's first swap, or goes to the next step that has one.
func (d *panel) swapOrSeek(a *app.Handle[drawing]) {
	step, count := a.Step(), a.Walk().Len()
	if others := swapsOf(a, step); others != nil {
		d.swap(a, step, others[0])
		return
	}
	for ahead := range count {
		if next := (step + ahead) % count; swapsOf(a, next) != nil {
			a.Cursor.GoTo(next)
			d.answer = answer{}
			return
		}
	}
	d.answer = answer{text: say("Nothing can be swapped, because no two free steps run the same way along opposite sides of a square.")}
	if !reshapes(a) {
		d.answer.text = say("Only a cycle or a path without faults has steps to swap.")
	}
}

func (d *panel) cut(a *app.Handle[drawing]) {
	w, step := a.Walk(), a.Step()
	if step == w.Len()-1 {
		d.answer = answer{text: say("This is the end already. Pick an earlier step, or step back, and then cut.")}
		return
	}
	if step < lastGiven(a) {
		d.answer = answer{text: say("This step is part of the given start, which cannot be cut.")}
		return
	}
	draw(a, w.Words[:step+1])
	d.answer.text = lang.Count(w.Len()-step-1, "{count} step has been cut off.", "{count} steps have been cut off.")
}

// chooseVertex goes to a visited vertex, unless that is a move.
func (d *panel) chooseVertex(a *app.Handle[drawing], word uint32) {
	step := slices.Index(a.Walk().Words, word)
	if _, turns := pivotAt(a, word); turns || step < 0 {
		d.move(a, word)
		return
	}
	if step == 0 && a.Get().goal.Reached(a.Walk()) && a.Walk().Closes() {
		d.move(a, word) // which says that there is nothing to add
		return
	}
	d.answer = answer{}
	a.Cursor.GoTo(step)
}

// chooseStep swaps with the current step if it can, and otherwise goes to the chosen one.
func (d *panel) chooseStep(a *app.Handle[drawing], chosen int) {
	w, step := a.Walk(), a.Step()
	picked := 0 < step && step < w.Len()-1
	if picked && slices.Contains(swapsOf(a, step), chosen) {
		d.swap(a, step, chosen)
		return
	}
	d.answer = answer{}
	if picked && min(step, chosen) > lastGiven(a) && reshapes(a) && w.Opposite(step, chosen) {
		d.answer.text = say("Steps {first} and {second} run opposite ways, so a swap would split a loop off from the walk.", step, chosen)
	}
	a.Cursor.GoTo(chosen)
}

// reshaping has the buttons for the current step.
func (d *panel) reshaping(a *app.Handle[drawing]) *html.Node {
	w, step := a.Walk(), a.Step()
	label, aiming := say("Find a swap"), d.aiming(aim{swap: true})
	var more []*html.Node
	for i, other := range swapsOf(a, step) {
		name := say("Swap with step {step}", other)
		if i == 0 {
			label = name
			continue
		}
		swap := func() { d.swap(a, step, other) }
		more = append(more, ui.Button(fmt.Sprint("swap-", other), say("another step to swap with::or {step}", other), swap,
			ui.Label(name), aiming))
	}
	swap := ui.Button("swap", label, func() { d.swapOrSeek(a) }, ui.DisabledIf(!reshapes(a)), aiming)
	cut := ui.Button("cut", say("Cut after step {step}", step), func() { d.cut(a) },
		ui.DisabledIf(step == w.Len()-1 || step < lastGiven(a)))
	return el("div.row.reshaping", ui.ScreenOnly, cut, swap, more)
}

// reversals says where each would leave the end, for whoever cannot hover.
func reversals(a *app.Handle[drawing]) *html.Node {
	w := a.Walk()
	var ends []phrase.Phrase
	for bit := w.Bits - 1; bit >= 0; bit-- {
		if pivot, turns := pivotAt(a, w.At(-1)^1<<bit); turns {
			ends = append(ends, phrase.New("{bit} → {word}", el("b", ui.Ink(bit), say("bit {bit}", bit)), w.Format(w.Words[pivot+1])))
		}
	}
	return el("p#reversals.hint", ui.ScreenOnly,
		html.If(ends != nil, el("span", phrase.New("New end if reversed: {ends}", phrase.List(ends...)))))
}

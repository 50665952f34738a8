package algorithm

import (
	"math"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var buildView = &ui.View{
	Name: "build", Label: "Reflect and add", Panels: ui.Editing[buildPanel](progressKeys), Moves: true,
	Keys: link.Table{stageKey()}, Shortcuts: ui.CameraShortcuts,
	Still: true, // The bar here has no Pause.
}

type buildPanel struct {
	rounds [][]uint32 // V after round k, at index k-1
	view   view.Doubling
	camera ui.Camera
}

func (b *buildPanel) Render(a *app.Handle[progress]) ui.Content {
	n := a.Walk().Bits
	m := momentOf(stageOf(a), n)
	v := b.round(m.k)
	description := say("The {n}-cube, made of two copies of the one before.", m.k)
	if m.k == 1 {
		description = say("The 1-cube, which is one edge from 0 to 1.")
	}
	cube := &html.Picture{Draw: func(s *render.Scene) { b.draw(a, s) }}
	return ui.Content{
		Title: say("Reflect and add"),
		About: say("Ahmad and Bait Suwailam (2008) build the Gray code from its own first half, " +
			"with no counter and no logic gates. " +
			"A list read backwards still changes one bit at a time, " +
			"and at the mirror the two halves differ only in the new bit. " +
			"So the longer list is a Gray code too."),
		Headline: headline(m, v),
		Tools:    []*html.Node{ui.ResetButton(a.Scope, "build"), sideBySide(a.Scope)},
		Body: el("div.columns",
			el("div.stack",
				ui.ReflectedOnly(a.Scope, "build"),
				listing(m, n),
				b.traceTable(m)),
			b.mirrorList(a.Scope, m),
			ui.Picture(description, cube, b.camera.Handlers(a.Scope, ui.Gestures{})),
		),
	}
}

// Watch has the pictures glide to the next stage or the one before, and cut to any other.
func (b *buildPanel) Watch(a *app.Handle[progress], c ui.Change) {
	const seconds = 1.1
	if by := a.Get().stage - a.In(c.Before).stage; by != 0 {
		if a.Glide(stage.Name(), 0, 0); by == 1 || by == -1 {
			a.Glide(stage.Name(), float64(by), seconds)
		}
	}
}

// sideBySide pulls the two copies apart, as a proof by induction draws them.
func sideBySide(a *app.Scope) *html.Node {
	apart := a.Camera.Get().Split > 0
	return ui.Toggle("build-split", say("Side by side"), apart, func() {
		a.Camera.Set(func(c *document.Camera) {
			if c.Split = a.N(); apart {
				c.Split = 0
			}
		})
	})
}

// Steps gives the bar and the arrows to the algorithm, which is what a reader here
// steps through.
func (b *buildPanel) Steps(a *app.Handle[progress]) ui.Steps {
	now, last := stageOf(a), lastStage(a.Walk().Bits)
	m := momentOf(now, a.Walk().Bits)
	return ui.Steps{
		ID: "build", Label: "Stages", At: now, Last: last,
		Says: lang.Join(say("Stage {stage} of {last}.", now, last), narration(m, b.round(m.k))),
		Go:   func(to int) { goToStage(a, to) },
	}
}

// round returns V as round k leaves it.
func (b *buildPanel) round(k int) []uint32 {
	if len(b.rounds) < k {
		b.rounds = nil
		for _, v := range gray.Rounds(k) {
			b.rounds = append(b.rounds, v)
		}
	}
	return b.rounds[k-1]
}

// headline has the first word of the new half, which is the one that a round is about.
func headline(m moment, v []uint32) *html.Node {
	e := m.entry(v[m.half()])
	if m.phase == appending {
		e.added = uint32(m.half())
	}
	return ui.Headline(gray.Format(uint64(e.word), e.bits), e.added,
		el("span#build-says", narration(m, v)),
		html.If(m.phase == starting, ui.OnScreen(say("Press Next, or →, to go on."))))
}

func (b *buildPanel) draw(a *app.Handle[progress], s *render.Scene) {
	n := a.Walk().Bits
	at := max(0, min(float64(stageOf(a))-a.Behind(stage.Name()), float64(lastStage(n))))
	m := momentOf(int(math.Ceil(at)), n)
	b.view.Progress = stagesPerRound
	if m.phase != starting && m.phase != writing {
		b.view.Progress = float64(m.phase) - (math.Ceil(at) - at)
	}
	b.view.Walk, b.view.Cursor = walk.Walk{Bits: m.k, Words: b.round(m.k)}, a.Cursor.Now()
	a.Camera.Pose(&b.view.Cube)
	if b.view.Projection == view.Ring { // It has no halves to double.
		b.view.Projection, b.view.Morph = view.Perspective, 0
	}
	// Each round's copies differ in its own top bit.
	b.view.Split, b.view.PreviousSplit = min(1, b.view.Split)*m.k, min(1, b.view.PreviousSplit)*m.k
	b.view.Draw(s)
}

// A line is one of the algorithm's listing.
type line struct {
	phase  phase // that it carries out, or -1
	inLoop bool
	text   phrase.Phrase
}

// lines returns the listing for n bits. The symbols may be nodes or plain text.
func lines(bits int, v, k, n, power any) []line {
	loop := phrase.New("For each {k} from 2 to {n} = {bits}:", k, n, bits)
	if bits == 1 {
		loop = phrase.New("For each {k} from 2 to {n} (none, as n is 1):", k, n)
	}
	return []line{
		{starting, false, phrase.New("Start with the list {v} = 0, 1.", v)},
		{-1, false, loop},
		{mirroring, true, phrase.New("Mirror: copy {v} backwards.", v)},
		{adding, true, phrase.New("Add {power} to each number of the copy.", power)},
		{appending, true, phrase.New("Append the copy to {v}.", v)},
		{writing, false, phrase.New("Write each number of {v} in binary.", v)},
	}
}

func listing(m moment, n int) *html.Node {
	k, outer, inner := el("i", "k"), el("ul.listing.formula"), el("ul")
	for _, l := range lines(n, el("i", "V"), k, el("i", "n"), el("span", html.LeftToRight, "2", el("sup", k, "−1"))) {
		item := el("li", html.If(l.phase == m.phase, set("aria-current", "step")), l.text, html.If(l.phase < 0, inner))
		if l.inLoop {
			inner.Children = append(inner.Children, item)
		} else {
			outer.Children = append(outer.Children, item)
		}
	}
	return outer
}

func narration(m moment, v []uint32) string {
	half, bit := m.half(), m.k-1
	switch m.phase {
	case starting:
		return say("The list has k = 1 bit so far. The 1-bit Gray code is 0, 1, which is one edge.")
	case mirroring:
		return say("k = {k}. V is copied backwards, "+
			"and a copy of the cube slides out along a new axis.", m.k)
	case adding:
		return say("k = {k}. Adding {power} sets bit {bit} all through the copy, "+
			"which walks the new cube backwards.", m.k, half, bit)
	case appending:
		return say("k = {k}. One edge joins the halves, since {last} and {first} differ only in bit {bit}.",
			m.k, v[half-1], v[half], bit)
	}
	return say("The list is done. In binary it is a {rows} by {columns} matrix, with one word in each row.", lang.Number(len(v)), m.k)
}

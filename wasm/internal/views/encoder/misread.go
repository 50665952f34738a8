package encoder

import (
	"slices"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var misreadView = &ui.View{
	Name: "misread", Label: "Misreads", New: ui.New[misreadPanel],
	Moves: true, Continuous: true, AnyCode: true, OwnReadout: true,
	Keys:  []state.Key{skewKey(), state.Choice(stray, []string{binaryDisc, codedDisc})},
	Opens: openMisreads, Closes: closeMisreads,
	Shortcuts: []ui.Shortcut{{Keys: "Shift + ← / Shift + →", Does: "Nudge a disc, while it has the focus"}},
	Calls:     []ui.Call{{Name: "misreads", Do: misreadsCall}},
}

type misreadPanel struct {
	binary, coded rig
	recipe        codes.Recipe // that the rigs are built for
	skew          []float64

	cube    view.Cube
	camera  ui.Camera
	offsets offsetControls
}

func (m *misreadPanel) Render(a *app.App) ui.Content {
	m.buildRigs(a)
	family := codes.Of(a.State())
	neverWrong := m.binary.summary.Fraction+m.coded.summary.Fraction == 0
	return ui.Content{
		Title: say("Why binary discs misread"),
		About: aboutMisreads(a.Facts()),
		Usage: say("Drag a sensor or a disc."),
		Tools: []*html.Node{
			ui.Button("worst-misread", say("Jump to the worst misread"), func() { m.jumpToWorst(a) },
				ui.Primary, ui.DisabledIf(neverWrong)),
			ui.Toggle("slow-motion", say("Slow motion"), a.State().Speed == slowMotion,
				func() { a.Update(toggleSlowMotion) }),
		},
		Body: el("div.columns.lab",
			m.binary.render(a, rigLook{id: binaryDisc, title: say("Binary disc")}),
			m.coded.render(a, rigLook{codedDisc, say("{code} disc", family.ShortTitle()), 1, family.OneRing}),
			el("div.stack", m.strayCube(a, family.ShortTitle()), m.offsets.render(a))),
	}
}

func aboutMisreads(f *codes.Facts) string {
	if f.Walk.Bits == 1 {
		return say("With one bit the two discs are the same, and a sensor out of line is only early or late. " +
			"Add a bit, and binary begins to flip two at once.")
	}
	why := say("No two sensors are perfectly in line, so at the edge of a sector some see the new word while others " +
		"still see the old. Binary can flip many bits there, and the mixture may be a position far away.")
	switch {
	case f.Cyclic:
		return lang.Join(why, say("A Gray code flips one, so it is at worst early or late."))
	case f.Gray:
		return lang.Join(why, say("This Gray code is not a cycle, so it too can misread where its ends meet."))
	}
	return lang.Join(why, say("The second disc does not have a Gray code either, so choose one to compare."))
}

// buildRigs brings the rigs, which are slow to make, up to date.
func (m *misreadPanel) buildRigs(a *app.App) {
	recipe, skew := codes.RecipeOf(a.State()), offsets(a.State())
	if recipe == m.recipe && slices.Equal(skew, m.skew) {
		return
	}
	counting := m.binary.walk
	if recipe != m.recipe {
		counting = codes.Counting(a.Walk().Bits, a.Walk().Len())
	}
	m.recipe, m.skew = recipe, skew
	m.binary.build(counting, skew)
	m.coded.build(a.Walk(), skew)
}

func (m *misreadPanel) jumpToWorst(a *app.App) {
	disc, worst := binaryDisc, m.binary.summary
	if m.coded.summary.Worst > worst.Worst || worst.Fraction == 0 {
		disc, worst = codedDisc, m.coded.summary
	}
	if worst.Fraction > 0 {
		a.Enter(stray.Name(), disc)
		a.Cursor.TurnTo(worst.WorstAt)
	}
}

// strayCube shows one disc's false reading as a vertex off its walk.
func (m *misreadPanel) strayCube(a *app.App, title string) *html.Node {
	r, chosen := &m.binary, stray.Get(a.State())
	if chosen == codedDisc {
		r = &m.coded
	}
	picture := &html.Picture{
		Draw:     func(s *render.Scene) { m.drawCube(a, r, s) },
		InFigure: render.XYWH(2*rigWidth, 100, 460, 480),
	}
	discs := []ui.Option{{Value: binaryDisc, Label: say("Binary")}, {Value: codedDisc, Label: title}}
	choose := func(disc string) { a.Enter(stray.Name(), disc) }
	return el("div#stray.stack",
		el("div.row",
			el("h3", say("On the cube")),
			ui.Segments("stray", say("Disc to show on the cube"), chosen, discs, choose),
			ui.ResetButton(a, "stray")),
		ui.Picture(lang.Join(say("The cube, on which a false reading lights up."), r.describe(a)), picture,
			m.camera.Handlers(a, ui.Gestures{})))
}

func (m *misreadPanel) drawCube(a *app.App, r *rig, s *render.Scene) {
	shaft := a.Cursor.Shaft()
	m.cube.Walk, m.cube.Cursor, m.cube.Marks = r.walk, view.Cursor{Step: int(shaft)}, m.cube.Marks[:0]
	if reading := r.encoder.At(shaft); reading.Wrong() {
		text := say("read: {word}", r.walk.Format(reading.Word))
		mark := view.Mark{Word: reading.Word, Ink: render.Alarm, Glow: true, Text: text}
		m.cube.Marks = append(m.cube.Marks, mark)
	}
	a.Camera.Pose(&m.cube)
	m.cube.Draw(s)
}

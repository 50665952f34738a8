package encoder

import (
	"slices"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const misreadName = "misread"

var misreadView = &ui.View{
	Name: misreadName, Label: "Misreads", Panels: ui.Editing[misreadPanel](sensorKeys),
	Moves: true, Continuous: true, AnyCode: true, OwnReadout: true,
	Keys:      link.Table{skewKey(), link.Choice(stray, []string{binaryDisc, codedDisc})},
	Opens:     openMisreads,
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

func (m *misreadPanel) Render(a *app.Handle[sensors]) ui.Content {
	m.buildRigs(a)
	family, title := a.Code().Family, codes.ShortTitle(a.Workspace().TitleOf(a.Code()))
	neverWrong := m.binary.summary.Fraction+m.coded.summary.Fraction == 0
	return ui.Content{
		Title: say("Why binary discs misread"),
		About: aboutMisreads(a.Facts()),
		Usage: say("Drag a sensor or a disc."),
		Tools: []*html.Node{
			ui.Button("worst-misread", say("Jump to the worst misread"), func() { m.jumpToWorst(a) },
				ui.Primary, ui.DisabledIf(neverWrong)),
			ui.Toggle("slow-motion", say("Slow motion"), a.Playback().Speed == slowMotion,
				func() { a.SetPlayback(toggleSlowMotion) }),
		},
		Body: el("div.columns.lab",
			m.binary.render(a, rigLook{id: binaryDisc, title: say("Binary disc")}),
			m.coded.render(a, rigLook{codedDisc, say("{code} disc", title), 1, family.OneRing}),
			el("div.stack", m.strayCube(a, title), m.offsets.render(a))),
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
func (m *misreadPanel) buildRigs(a *app.Handle[sensors]) {
	recipe, skew := a.Code().Recipe(), offsets(a)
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

func (m *misreadPanel) jumpToWorst(a *app.Handle[sensors]) {
	disc, worst := binaryDisc, m.binary.summary
	if m.coded.summary.Worst > worst.Worst || worst.Fraction == 0 {
		disc, worst = codedDisc, m.coded.summary
	}
	if worst.Fraction > 0 {
		a.Edit(func(s *sensors) { s.stray = disc })
		a.Cursor.TurnTo(worst.WorstAt)
	}
}

// strayCube shows one disc's false reading as a vertex off its walk.
func (m *misreadPanel) strayCube(a *app.Handle[sensors], title string) *html.Node {
	r, chosen := &m.binary, a.Get().stray
	if chosen == codedDisc {
		r = &m.coded
	}
	picture := &html.Picture{
		Draw:     func(s *render.Scene) { m.drawCube(a, r, s) },
		InFigure: render.XYWH(2*rigWidth, 100, 460, 480),
	}
	discs := []ui.Option{{Value: binaryDisc, Label: say("Binary")}, {Value: codedDisc, Label: title}}
	choose := func(disc string) { a.Edit(func(s *sensors) { s.stray = disc }) }
	return el("div#stray.stack",
		el("div.row",
			el("h3", say("On the cube")),
			ui.Segments("stray", say("Disc to show on the cube"), chosen, discs, choose),
			ui.ResetButton(a.Scope, "stray")),
		ui.Picture(lang.Join(say("The cube, on which a false reading lights up."), r.describe(a)), picture,
			m.camera.Handlers(a.Scope, ui.Gestures{})))
}

func (m *misreadPanel) drawCube(a *app.Handle[sensors], r *rig, s *render.Scene) {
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

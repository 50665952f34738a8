package encoder

import (
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// The settings of the disc to be made. Lengths are in millimetres.
const (
	diameter  state.Field[float64] = "diameter"
	hub       state.Field[float64] = "hub"
	bore      state.Field[float64] = "bore"
	gap       state.Field[float64] = "gap"
	minimum   state.Field[float64] = "minimum"
	order     state.Field[string]  = "order"
	direction state.Field[string]  = "direction"
	invert    state.Field[bool]    = "invert"
)

var design = &document.Kind{
	Name: "disc", Title: "your disc",
	Content: []state.Part{diameter, hub, bore, gap, minimum, order, direction, invert},
	Begun: func(s state.State, c state.Change) bool {
		chosen := c.Given(codes.Positions.Name()) || c.Given("code") && !c.IsLink()
		return chosen && codes.RecipeOf(s) != codes.RecipeOf(c.Before)
	},
}

var makeView = &ui.View{
	Name: "make", Label: "Make a disc", New: ui.New[makePanel], Moves: true, AnyCode: true,
	Document: design,
	Keys: []state.Key{
		lengthKey(diameter, "100"),
		lengthKey(hub, "30"),
		lengthKey(bore, "8"),
		lengthKey(gap, "0.5"),
		lengthKey(minimum, "0.3"),
		state.Choice(order, []string{"outer", "inner"}),
		state.Choice(direction, []string{"cw", "ccw"}),
		state.Flag(invert, false),
	},
	Exports: []ui.Export{discSVG, discDXF, discArcs, discCSV},
}

type makePanel struct{ cutting cutting }

func (m *makePanel) Render(a *app.App) ui.Content {
	t, err := template(a)
	var preview, findings, cutting *html.Node
	if err != nil {
		message := say("This disc cannot be made: {reason}.", err)
		preview = el("div.vacant", el("p#make-fault.fault", set("role", "alert"), message))
	} else {
		t.Preview = true
		description := say("A disc {diameter} mm across with {tracks}, ready to print or cut.",
			t.Geometry.Diameter, lang.Tracks(t.Tracks()))
		preview = ui.Picture(description, &html.Picture{Draw: t.Draw})
		findings = measurements(a, t)
		cutting = m.cutting.render(a, t)
	}
	unmakeable := ui.DisabledIf(err != nil)
	return ui.Content{
		Title: say("Make a disc"),
		About: say("The coloured marks are to be printed in black, or cut out. This picture is not at true size."),
		Usage: say("Print the SVG at 100%, and check its scale bar with a ruler. " +
			"The DXF to cut has only the cuts, and the DXF drawing adds the centre, the sensor marks and a scale. " +
			"Lengths may have a decimal comma or a unit, as in 50,5 or 2 in."),
		Body: el("div.columns", preview, el("div.stack.workbench",
			settings(a),
			el("div.stack.findings", set("role", "status"), findings, cutting),
			ui.Group("row", say("Download"),
				ui.SaveButton(a, "save-disc-svg", say("SVG to print"), discSVG, ui.Primary, unmakeable),
				ui.SaveButton(a, "save-disc-dxf-arcs", say("DXF to cut"), discArcs, unmakeable),
				ui.SaveButton(a, "save-disc-dxf", say("DXF drawing"), discDXF, unmakeable),
				ui.SaveButton(a, "save-disc-csv", say("Position table (CSV)"), discCSV)))),
	}
}

func settings(a *app.App) *html.Node {
	s := a.State()
	enter := func(key string) func(string) { return func(text string) { a.Enter(key, text) } }
	length := func(f state.Field[float64], label lang.Message) *html.Node {
		return ui.TextField("make-"+f.Name(), say("{length} (mm)", label), state.Text(f.Get(s)), enter(f.Name()))
	}
	choice := func(key string, label lang.Message, chosen any, options []ui.Option) *html.Node {
		return ui.Menu("make-"+key, label.String(), state.Text(chosen), options, enter(key))
	}
	return el("div.settings",
		positionsField(a, "make-positions"),
		length(diameter, "Outer diameter"),
		length(hub, "Hub diameter"),
		length(bore, "Bore"),
		length(gap, "Track gap"),
		length(minimum, "Smallest feature"),
		html.If(!codes.Of(s).OneRing, choice(order.Name(), "Track of bit 0", order.Get(s),
			ui.Options([]string{"outer", "inner"}, "Outermost", "Innermost"))),
		choice(direction.Name(), "Positions rise", direction.Get(s),
			ui.Options([]string{"cw", "ccw"}, "Clockwise", "Anticlockwise")),
		choice(invert.Name(), "Marks stand for", invert.Get(s),
			ui.Options([]string{"0", "1"}, "the digit 1::Ones", "the digit 0::Zeros")))
}

func measurements(a *app.App, t *view.Template) *html.Node {
	g, least := t.Geometry, minimum.Get(a.State())
	narrowest, bit := g.Narrowest(t.Walk, t.Tracks())
	wall := (g.Hub - g.Bore) / 2
	warning := func(holds bool, sentences ...string) *html.Node {
		return html.If(holds, el("p.fault", lang.Join(sentences...)))
	}
	feature := say("{width} mm, on the track of bit {bit}", rounded(narrowest, 3), bit)
	if codes.Of(a.State()).OneRing {
		feature = say("{width} mm", rounded(narrowest, 3))
	}
	return el("div#make-findings",
		finding("Resolution:", say("{angle}° a position", rounded(360/float64(t.Walk.Len()), 4))),
		finding("Narrowest feature:", feature),
		warning(narrowest < least, say("Warning: that is below your smallest feature of {width} mm.", least),
			say("Try a larger disc or a larger hub."), fewerPositions(a.State())),
		warning(0 < g.Gap && g.Gap < least, say("Warning: the track gap is below your smallest feature of {width} mm.", least)),
		warning(wall < least, say("Warning: the wall between the bore and the tracks is only {width} mm.", rounded(wall, 3))),
		warning(t.Walk.Len() > 1 && !t.Walk.Closes(),
			say("Warning: this code does not close, so the disc can misread badly where its last word meets its first.")))
}

func finding(name lang.Message, value string) *html.Node { return el("p", el("b", name), " ", value) }

// fewerPositions is advice only for a code that can be trimmed.
func fewerPositions(s state.State) string {
	if !codes.Of(s).Takes(codes.Positions.Name()) {
		return ""
	}
	return say("Fewer positions would help.")
}

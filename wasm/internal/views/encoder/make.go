package encoder

import (
	"fmt"

	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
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
	Name:    "disc",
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
		message := "This disc cannot be made: " + err.Error() + "."
		preview = el("div.vacant", el("p#make-fault.fault", set("role", "alert"), message))
	} else {
		t.Preview = true
		description := fmt.Sprintf("A disc %g mm across with %s, ready to print or cut.",
			t.Geometry.Diameter, ui.Counted(t.Tracks(), "track"))
		preview = ui.Picture(description, &html.Picture{Draw: t.Draw})
		findings = measurements(t, minimum.Get(a.State()))
		cutting = m.cutting.render(a, t)
	}
	unmakeable := ui.DisabledIf(err != nil)
	return ui.Content{
		Title: "Make a disc",
		About: "The coloured marks are to be printed in black, or cut out. This picture is not at true size.",
		Usage: "Print the SVG at 100%, and check its scale bar with a ruler. " +
			"The DXF to cut has only the cuts; the drawing adds the centre, sensor marks and scale. " +
			"Lengths may have a decimal comma or a unit, as in 50,5 or 2 in.",
		Body: el("div.columns", preview, el("div.stack.workbench",
			settings(a),
			el("div.stack.findings", set("role", "status"), findings, cutting),
			ui.Group("row", "Download",
				ui.SaveButton(a, "save-disc-svg", "SVG to print", discSVG, ui.Primary, unmakeable),
				ui.SaveButton(a, "save-disc-dxf-arcs", "DXF to cut", discArcs, unmakeable),
				ui.SaveButton(a, "save-disc-dxf", "DXF drawing", discDXF, unmakeable),
				ui.SaveButton(a, "save-disc-csv", "Position table (CSV)", discCSV)))),
	}
}

func settings(a *app.App) *html.Node {
	s := a.State()
	enter := func(key string) func(string) { return func(text string) { a.Enter(key, text) } }
	length := func(f state.Field[float64], label string) *html.Node {
		return ui.TextField("make-"+f.Name(), label+" (mm)", state.Text(f.Get(s)), enter(f.Name()))
	}
	choice := func(key, label string, chosen any, options []ui.Option) *html.Node {
		return ui.Menu("make-"+key, label, state.Text(chosen), options, enter(key))
	}
	return el("div.settings",
		positionsField(a, "make-positions"),
		length(diameter, "Outer diameter"),
		length(hub, "Hub diameter"),
		length(bore, "Bore"),
		length(gap, "Track gap"),
		length(minimum, "Least feature"),
		choice(order.Name(), "Track of bit 0", order.Get(s),
			[]ui.Option{{Value: "outer", Label: "Outermost"}, {Value: "inner", Label: "Innermost"}}),
		choice(direction.Name(), "Positions rise", direction.Get(s),
			[]ui.Option{{Value: "cw", Label: "Clockwise"}, {Value: "ccw", Label: "Anticlockwise"}}),
		choice(invert.Name(), "Marks stand for", invert.Get(s),
			[]ui.Option{{Value: "0", Label: "Ones"}, {Value: "1", Label: "Zeros"}}))
}

func measurements(t *view.Template, least float64) *html.Node {
	g := t.Geometry
	narrowest, bit := g.Narrowest(t.Walk, t.Tracks())
	wall := (g.Hub - g.Bore) / 2
	finding := func(name, format string, args ...any) *html.Node {
		return el("p", el("b", name+": "), fmt.Sprintf(format, args...))
	}
	warning := func(holds bool, format string, args ...any) *html.Node {
		return html.If(holds, el("p.fault", "Warning: "+fmt.Sprintf(format, args...)))
	}
	return el("div#make-findings",
		finding("Resolution", "%.4g° a position", 360/float64(t.Walk.Len())),
		finding("Narrowest feature", "%.3g mm, on the track of bit %d", narrowest, bit),
		warning(narrowest < least,
			"that is below your least feature of %g mm. Try a larger disc or fewer positions.", least),
		warning(0 < g.Gap && g.Gap < least,
			"the track gap is below your least feature of %g mm.", least),
		warning(wall < least,
			"the wall between bore and hub is only %.3g mm.", wall),
		warning(ui.HasSeam(t.Walk),
			"this code does not close, so the disc can misread badly where its last word meets its first."))
}

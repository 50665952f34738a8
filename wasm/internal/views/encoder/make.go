package encoder

import (
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const makeName = "make"

var makeView = &ui.View{
	Name: makeName, Label: "Make a disc", Panels: ui.Editing[makePanel](discKeys()), Moves: true, AnyCode: true,
	Keys: discTable(), Exports: []ui.Export{discSVG, discDXF, discArcs, discCSV},
}

type makePanel struct{ cutting cutting }

func (m *makePanel) Render(a *app.Handle[disc]) ui.Content {
	t, err := template(a.Scope)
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
				ui.SaveButton(a.Scope, makeView, "save-disc-svg", say("SVG to print"), discSVG, ui.Primary, unmakeable),
				ui.SaveButton(a.Scope, makeView, "save-disc-dxf-arcs", say("DXF to cut"), discArcs, unmakeable),
				ui.SaveButton(a.Scope, makeView, "save-disc-dxf", say("DXF drawing"), discDXF, unmakeable),
				ui.SaveButton(a.Scope, makeView, "save-disc-csv", say("Position table (CSV)"), discCSV)))),
	}
}

func settings(a *app.Handle[disc]) *html.Node {
	d, fields := a.Get(), []*html.Node{positionsField(a.Scope, "make-positions")}
	for _, m := range dimensions {
		enter := func(text string) {
			if typed, err := m.key().Check(text); err != nil {
				a.Outbox.Report(err)
			} else {
				a.Edit(func(d *disc) { *m.in(d) = m.field.Get(typed) })
			}
		}
		fields = append(fields, ui.TextField("make-"+m.field.Name(), say("{length} (mm)", m.label), plain.Text(*m.in(&d)), enter))
	}
	choice := func(key string, label lang.Message, chosen any, options []ui.Option, take func(*disc, string)) *html.Node {
		choose := func(value string) { a.Edit(func(d *disc) { take(d, value) }) }
		return ui.Menu("make-"+key, label.String(), plain.Text(chosen), options, choose)
	}
	return el("div.settings", fields,
		html.If(!d.Code.Family.OneRing, choice(order.Name(), "Track of bit 0", d.order,
			ui.Options(orders, "Outermost", "Innermost"), func(d *disc, value string) { d.order = value })),
		choice(direction.Name(), "Positions rise", d.direction,
			ui.Options(directions, "Clockwise", "Anticlockwise"), func(d *disc, value string) { d.direction = value }),
		choice(invert.Name(), "Marks stand for", d.invert,
			ui.Options([]string{"0", "1"}, "the digit 1::Ones", "the digit 0::Zeros"), func(d *disc, value string) { d.invert = value == "1" }))
}

func measurements(a *app.Handle[disc], t *view.Template) *html.Node {
	g, least := t.Geometry, a.Get().minimum
	narrowest, bit := g.Narrowest(t.Walk, t.Tracks())
	wall := (g.Hub - g.Bore) / 2
	warning := func(holds bool, sentences ...string) *html.Node {
		return html.If(holds, el("p.fault", lang.Join(sentences...)))
	}
	feature := say("{width} mm, on the track of bit {bit}", rounded(narrowest, 3), bit)
	if a.Code().Family.OneRing {
		feature = say("{width} mm", rounded(narrowest, 3))
	}
	return el("div#make-findings",
		finding("Resolution:", say("{angle}° a position", rounded(360/float64(t.Walk.Len()), 4))),
		finding("Narrowest feature:", feature),
		warning(narrowest < least, say("Warning: that is below your smallest feature of {width} mm.", least),
			say("Try a larger disc or a larger hub."), fewerPositions(a.Code())),
		warning(0 < g.Gap && g.Gap < least, say("Warning: the track gap is below your smallest feature of {width} mm.", least)),
		warning(wall < least, say("Warning: the wall between the bore and the tracks is only {width} mm.", rounded(wall, 3))),
		warning(t.Walk.Len() > 1 && !t.Walk.Closes(),
			say("Warning: this code does not close, so the disc can misread badly where its last word meets its first.")))
}

func finding(name lang.Message, value string) *html.Node { return el("p", el("b", name), " ", value) }

// fewerPositions is advice only for a code that can be trimmed.
func fewerPositions(code codes.Source) string {
	if !code.Takes(codes.Positions) {
		return ""
	}
	return say("Fewer positions would help.")
}

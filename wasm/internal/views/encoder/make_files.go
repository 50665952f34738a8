package encoder

import (
	"errors"
	"io"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/dxf"
	"github.com/graywalk/graywalk/render/svg"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/export"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var (
	discSVG  = ui.Export{Format: "disc-svg", File: printFile}
	discDXF  = ui.Export{Format: "disc-dxf", File: drawingFile}
	discArcs = ui.Export{Format: "disc-dxf-arcs", File: cutFile}
	discCSV  = ui.Export{Format: "disc-csv", File: positionTable}
)

// template returns the drawing of the current disc, and an error that names the
// dimension at fault if it cannot be made.
func template(a *app.Scope) (*view.Template, error) {
	d := discKind.Get(a.Workspace())
	g := encoder.Geometry{
		Diameter: d.diameter, Hub: d.hub, Bore: d.bore, Gap: d.gap,
		LowBitInside:  d.order == "inner",
		Anticlockwise: d.direction == "ccw",
		Inverted:      d.invert,
	}
	t := &view.Template{Walk: a.Walk(), Geometry: g, SingleTrack: d.Code.Family.OneRing}
	if fault, is := errors.AsType[*encoder.GeometryError](g.Check(t.Tracks())); is {
		return t, inWords(fault)
	}
	return t, nil
}

func inWords(fault *encoder.GeometryError) error {
	switch g := fault.Geometry; fault.Flaw {
	case encoder.HubTooLarge:
		return phrase.Error("the hub ({hub} mm) must be smaller than the outer diameter ({diameter} mm)", g.Hub, g.Diameter)
	case encoder.BoreTooLarge:
		return phrase.Error("the bore ({bore} mm) must be smaller than the hub ({hub} mm)", g.Bore, g.Hub)
	case encoder.GapTooLarge:
		return phrase.Error("the track gap ({gap} mm) leaves no room for the tracks: it must be under {most} mm", g.Gap, rounded(fault.WidestGap(), 3))
	default: // The keys take no length below 0.
		return phrase.Error("the outer diameter must be more than 0 mm, not {diameter} mm", g.Diameter)
	}
}

func trueSize(t *view.Template) *render.Scene {
	s := &render.Scene{Size: t.Sheet(), Language: lang.Language()}
	t.Draw(s)
	return s
}

// printFile is the disc in black at its true size.
func printFile(s ui.Still, _ job.Pace) (export.File, error) {
	const bytesPerPosition = 80
	t, err := template(s.Scope)
	g := t.Geometry
	file := svg.Document{
		Options: svg.Options{Palette: render.Stencil, Decimals: 5},
		Unit:    "mm",
		Title:   say("Encoder disc with {positions}", lang.Positions(t.Walk.Len())),
		Description: say("Code: {code}, {bits}. Diameter {diameter} mm, hub {hub} mm, bore {bore} mm, "+
			"track gap {gap} mm. Print at 100% and check the scale bar.",
			s.Code().Family.Name, lang.Bits(t.Walk.Bits), g.Diameter, g.Hub, g.Bore, g.Gap),
	}
	return export.File{
		Name: export.Name(s.Scope, "disc-to-print", "svg"), Type: export.SVGType,
		RoughSize: bytesPerPosition * t.Walk.Len(),
		Write:     func(out io.Writer) error { return file.Write(out, trueSize(t)) },
	}, err
}

// drawingFile is the disc's outlines and guide marks.
func drawingFile(s ui.Still, _ job.Pace) (export.File, error) {
	t, err := template(s.Scope)
	return dxfFile(export.Name(s.Scope, "disc", "dxf"), t, dxf.Write), err
}

// cutFile is only what is to be cut, in the entities that every program reads.
func cutFile(s ui.Still, _ job.Pace) (export.File, error) {
	t, err := template(s.Scope)
	t.CutsOnly = true
	return dxfFile(export.Name(s.Scope, "disc-to-cut", "dxf"), t, dxf.WriteArcs), err
}

// dxfFile has the shaft at the origin.
func dxfFile(name string, t *view.Template, write func(io.Writer, *render.Scene, render.Point) error) export.File {
	const bytesPerPosition = 210
	return export.File{
		Name: name, Type: "image/vnd.dxf", RoughSize: bytesPerPosition * t.Walk.Len(),
		Write: func(out io.Writer) error {
			s := trueSize(t) // which finds the centre
			return write(out, s, t.Centre())
		},
	}
}

// positionTable is the word that the disc gives at each angle.
func positionTable(s ui.Still, _ job.Pace) (export.File, error) {
	w := s.Walk()
	degrees := func(position int) string {
		text := strconv.FormatFloat(360*float64(position)/float64(w.Len()), 'f', 6, 64)
		return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	row := func(i int) []string {
		word := export.CSV.Bits(w.Format(w.Words[i]))
		return []string{strconv.Itoa(i), degrees(i), degrees(i + 1), word}
	}
	headings := []string{say("Position"), say("From (degrees)"), say("To (degrees)"), say("Word")}
	return export.CSV.File(s.Scope, "positions", headings, row), nil
}

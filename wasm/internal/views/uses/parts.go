package uses

import (
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// The two sides of each comparison.
const (
	binarySide = iota
	graySide
)

var sideNames = [...]lang.Message{binarySide: "Binary", graySide: "Gray"}

// rank returns the cursor's step as one of the reflected code, whichever list is chosen.
func rank(a *app.Scope) int { return a.Step() & (1<<a.N() - 1) }

// putGameAside is for the tab's other views, which have no use for a game's walk.
func putGameAside(s *document.Setting) {
	if s.Code.Family == played {
		s.Code.Choose(codes.Reflected, nil)
	}
}

// slider returns a labelled range, with its value in words.
func slider(
	id, label, reading string, value, step float64, r plain.Range[float64],
	move func(float64), parts ...any,
) *html.Node {
	moved := func(e *html.Event) {
		if v, ok := plain.ParseNumber(e.Value); ok {
			move(r.Clamp(v))
		}
	}
	return el("label.slider", parts, el("span", label),
		el("input#"+id, ui.ScreenOnly, set("type", "range"), set("min", r.Min), set("max", r.Max),
			set("step", step),
			set("value", plain.Text(value)), set("aria-valuetext", reading), html.On("input", moved)),
		el("span.reading", reading))
}

// figure is one side of a comparison, under its verdict.
func figure(
	id string, side int, verdict, description string,
	draw func(*render.Scene), box render.Rect, parts ...any,
) *html.Node {
	name := sideNames[side]
	picture := &html.Picture{Draw: draw, InFigure: box, Caption: say("{title}: {part}", name, verdict), OfBits: true}
	return el("div#"+id+"-"+strings.ToLower(string(name))+".stack",
		el("p.verdict", phrase.New("{title}: {part}", el("strong", name), verdict)), ui.Picture(description, picture, parts))
}

// percent has two significant digits.
func percent(share float64) string {
	if share < 1e-6 {
		return say("under 0.0001%")
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(100*share, 'g', 2, 64), 64)
	return plain.Text(rounded) + "%"
}

package encoder

import (
	"fmt"
	"strconv"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var positionsView = &ui.View{
	Name: "positions", Label: "Real discs", Panels: ui.Plain[positionsPanel](),
	With: []string{"disc", "cube"}, AnyCode: true,
}

type positionsPanel struct{}

func (positionsPanel) Render(a *app.Scope) ui.Content {
	makeIt := func() {
		app.Deliver(a, takeCode, a.Code())
		a.Outbox.Ask(app.Focus{ID: "save-disc-svg"}) // This button has gone.
	}
	return ui.Content{
		Title: say("Real discs"),
		About: say("Machines count in degrees or in thousandths of a turn, not in powers of two. A disc with many tracks is also large and costly."),
		Body: el("div.stack.fill",
			el("h3", say("Any even count")),
			el("p", say("The two ends of the reflected code mirror each other. If you trim the same number of words from each, the rest is still a cycle.")),
			ui.Group("row", say("Common counts"), commonCounts(a)),
			positionsField(a, "position-count"),
			el("h3", say("A single track")),
			el("p", say("If every bit follows one pattern at a different angle, one ring is enough, with the sensors spaced round it.")),
			ui.Group("row", say("Single-track codes"), singleTracks(a)),
			el("div.row", ui.ScreenOnly, ui.Button("positions-make", say("Make this disc"), makeIt, ui.Primary))),
	}
}

func commonCounts(a *app.Scope) (buttons []*html.Node) {
	for _, count := range []int{10, 12, 100, 360, 1000} {
		chosen := a.Code().Positions == count
		choose := func() { enterPositions(a, strconv.Itoa(count)) }
		id := fmt.Sprint("positions-", count)
		buttons = append(buttons, ui.Toggle(id, lang.Number(count), chosen, choose))
	}
	return buttons
}

func singleTracks(a *app.Scope) (buttons []*html.Node) {
	for _, c := range []struct{ sensors, positions int }{{5, 30}, {9, 360}} {
		label := lang.Count(c.sensors, "{count} sensor, {positions}", "{count} sensors, {positions}", lang.Positions(c.positions))
		chosen := a.Code().Family == codes.SingleTrack && a.N() == c.sensors
		choose := func() {
			a.Choose(func(s *document.Setting) {
				s.Code.Choose(codes.SingleTrack, nil)
				s.Code.Resize(c.sensors)
			})
		}
		buttons = append(buttons, ui.Toggle(fmt.Sprint("single-track-", c.sensors), label, chosen, choose))
	}
	return buttons
}

func positionsField(a *app.Scope, id string) *html.Node {
	enter := func(text string) { enterPositions(a, text) }
	return ui.TextField(id, say("Positions"), strconv.Itoa(a.Walk().Len()), enter, set("inputmode", "numeric"))
}

// enterPositions goes over to the reflected code from one that has a fixed length.
func enterPositions(a *app.Scope, text string) {
	count, err := link.ParsePositions(text)
	if err != nil {
		a.Outbox.Report(err)
		return
	}
	a.Choose(func(s *document.Setting) { s.Code.Trim(count) })
}

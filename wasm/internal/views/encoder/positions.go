package encoder

import (
	"fmt"
	"strconv"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var positionsView = &ui.View{
	Name: "positions", Label: "Real discs", New: ui.New[positionsPanel],
	With: []string{"disc", "cube"}, AnyCode: true,
}

type positionsPanel struct{}

func (positionsPanel) Render(a *app.App) ui.Content {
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
			ui.Group("row", say("Single-track codes"), singleTracks(a))),
	}
}

func commonCounts(a *app.App) (buttons []*html.Node) {
	for _, count := range []int{10, 12, 100, 360, 1000} {
		chosen := codes.Positions.Get(a.State()) == count
		choose := func() { enterPositions(a, strconv.Itoa(count)) }
		id := fmt.Sprint("positions-", count)
		buttons = append(buttons, ui.Toggle(id, lang.Number(count), chosen, choose))
	}
	return buttons
}

func singleTracks(a *app.App) (buttons []*html.Node) {
	for _, c := range []struct{ sensors, positions int }{{5, 30}, {9, 360}} {
		label := lang.Count(c.sensors, "{count} sensor, {positions}", "{count} sensors, {positions}", lang.Positions(c.positions))
		chosen := a.State().Code == codes.SingleTrack && a.State().N == c.sensors
		choose := func() {
			a.Update(func(s *state.State) { s.Code, s.N = codes.SingleTrack, c.sensors })
		}
		buttons = append(buttons, ui.Toggle(fmt.Sprint("single-track-", c.sensors), label, chosen, choose))
	}
	return buttons
}

func positionsField(a *app.App, id string) *html.Node {
	enter := func(text string) { enterPositions(a, text) }
	return ui.TextField(id, say("Positions"), strconv.Itoa(a.Walk().Len()), enter, set("inputmode", "numeric"))
}

// enterPositions goes over to the reflected code from one that has a fixed length.
func enterPositions(a *app.App, text string) {
	key := codes.Positions.Name()
	pairs := []state.Pair{{Name: key, Text: text}}
	if !codes.Of(a.State()).Takes(key) {
		pairs = append(pairs, state.Pair{Name: "code", Text: codes.Reflected})
	}
	a.Set(pairs, a.Outbox.Report)
}

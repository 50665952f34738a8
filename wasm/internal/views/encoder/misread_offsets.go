package encoder

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const defaultTolerance = "0.3"

// offsetControls set the sensors' offsets by typing or by chance.
type offsetControls struct{ tolerance string }

func (o *offsetControls) render(a *app.Handle[sensors]) *html.Node {
	var fields []*html.Node
	for bit, offset := range offsets(a) {
		id, label := fmt.Sprint("skew-", bit), say("bit {bit}", bit)
		enter := func(text string) { enterOffset(a, bit, text) }
		fields = append(fields, el("div", ui.Ink(bit), ui.TextField(id, label, plain.Text(offset), enter)))
	}
	return el("div.stack.offset-controls",
		el("h3", say("Sensor offsets, in sectors")),
		el("div.offsets", fields),
		el("div.row", ui.ScreenOnly,
			ui.TextField("tolerance", say("Within ±"), cmp.Or(o.tolerance, defaultTolerance),
				func(text string) { o.tolerance = text }, set("inputmode", "decimal")),
			ui.Button("random-skew", say("Draw at random"), func() { o.draw(a) }),
			ui.Button("align", say("Align"), func() { setOffsets(a, []float64{0}) })))
}

func (o *offsetControls) draw(a *app.Handle[sensors]) {
	limits := plain.Range[float64]{Max: skews.Max}
	tolerance, err := parseSectors(phrase.New("the tolerance"), cmp.Or(o.tolerance, defaultTolerance), limits)
	if err != nil {
		a.Outbox.Report(err)
		return
	}
	const steps = 100 // each way; few digits are easy to read and to type again
	drawn := make([]float64, a.Walk().Bits)
	for bit := range drawn {
		drawn[bit] = math.Round(1e9*tolerance*float64(rand.IntN(2*steps+1)-steps)/steps) / 1e9
	}
	setOffsets(a, drawn)
}

func parseSectors(what phrase.Phrase, text string, limits plain.Range[float64]) (float64, error) {
	sectors, ok := parseDecimal(text)
	if !ok || !limits.Contains(sectors) {
		return 0, phrase.Error("{setting} must be a number of sectors from {range}, not “{text}”", what, limits, plain.Excerpt(text))
	}
	return sectors, nil
}

func enterOffset(a *app.Handle[sensors], bit int, text string) {
	offset, err := parseSectors(phrase.New("the offset of bit {bit}", bit), text, skews)
	if err != nil {
		a.Outbox.Report(err)
		return
	}
	setOffset(a, bit, offset)
}

func setOffset(a *app.Handle[sensors], bit int, offset float64) {
	old := a.Get().all(a.N())
	list := make([]float64, max(len(old), bit+1))
	copy(list, old)
	list[bit] = skews.Clamp(offset)
	setOffsets(a, list)
}

package uses

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/modulation"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var signalView = &ui.View{
	Name: signalName, Label: "Signals", Panels: ui.Editing[signalPanel](signalKeys), Moves: true,
	Bits:  plain.Range[int]{Min: 2, Max: 6},
	Keys:  link.Table{schemeKey(), link.Number(snr, plain.Text(usualRatio), ratios)},
	Calls: []ui.Call{{Name: "bitErrorRate", Do: bitErrorRateCall}},
}

const shownSymbols = 1000

var labellings = [...]modulation.Labelling{binarySide: modulation.Binary, graySide: modulation.Reflected}

type signalPanel struct {
	pictures [2]view.Constellation
	trackers [2]ui.Tracker
	rates    rates

	sent    transmission
	symbols []modulation.Symbol
}

type transmission struct {
	scheme modulation.Scheme
	dB     float64
	seed   int64
}

func (p *signalPanel) Render(a *app.Handle[signal]) ui.Content {
	s := a.Get()
	t := transmission{schemeNamed(s.scheme), s.snr, s.Code.Seed}
	if t != p.sent {
		p.sent, p.symbols = t, slices.Collect(t.scheme.Send(shownSymbols, t.dB, t.seed))
	}
	word := uint32(gray.Word(uint64(rank(a.Scope))))
	strayed := 0
	for _, symbol := range p.symbols {
		strayed += min(1, bits.OnesCount(uint(symbol.Sent^symbol.Taken)))
	}
	var options []ui.Option
	for _, name := range schemeNames {
		options = append(options, ui.Option{Value: name, Label: strings.ToUpper(name)})
	}
	// The slider is of noise, which grows as the ratio falls.
	noise := slider("signal-noise", say("Noise"), say("Eb/N0 {ratio} dB", plain.Text(t.dB)), -t.dB, 0.5,
		plain.Range[float64]{Min: -ratios.Max, Max: -ratios.Min},
		func(v float64) { a.EditInGesture("noise", func(s *signal) { s.snr = 0 - v }) })
	controls := el("div.row.signal-controls",
		ui.Menu("scheme", say("Scheme"), s.scheme, options,
			func(name string) { a.Edit(func(s *signal) { s.choose(name) }) }), noise,
		ui.Button("signal-again", say("Send again"), func() { a.Edit(func(s *signal) { codes.NextSeed(&s.Code) }) }))
	return ui.Content{
		Title: say("Sending a signal"),
		Headline: ui.Headline(gray.Format(uint64(word), a.N()), 0,
			say("Noise pushes {strayed} of {all} symbols into the region of another point.", strayed, lang.Number(shownSymbols))),
		About: aboutSignal(t.scheme), Usage: say("Turn up the noise, or pick a point to compare its neighbours."),
		Beside: []*html.Node{controls},
		Body: el("div.stack.fill", ui.ReflectedOnly(a.Scope, signalName), controls,
			el("div.signal.sides", html.If(a.N() > 4, html.Class("crowded")),
				p.side(a, binarySide), p.side(a, graySide), p.rates.picture(t))),
	}
}

func aboutSignal(s modulation.Scheme) string {
	how := say("Phase-shift keying (PSK) sends {bits} at once, as the angle of a wave.", lang.Bits(s.Bits()))
	if s.Side() > 0 {
		how = say("Quadrature amplitude modulation (QAM) sends {bits} at once, as a point of a grid.", lang.Bits(s.Bits()))
	}
	return lang.Join(how, say("Noise mostly moves a symbol to a neighbouring point, and with Gray labels that spoils only one bit. "+
		"A symbol with one wrong bit is a dot in that bit's colour, and one with more is a red cross. "+
		"Eb/N0 compares the signal with the noise, so a higher value is cleaner."))
}

// pointOf returns the point that the reflected code's labels give the word at a step.
func pointOf(s modulation.Scheme, step int) (index int) {
	for s.Label(modulation.Reflected, index) != uint32(gray.Word(uint64(step%s.Len()))) {
		index++
	}
	return index
}

func (p *signalPanel) side(a *app.Handle[signal], side int) *html.Node {
	c, s, symbols := &p.pictures[side], p.sent.scheme, p.symbols
	wrong := 0
	for _, symbol := range symbols {
		wrong += bits.OnesCount32(s.WrongBits(labellings[side], symbol))
	}
	draw := func(scene *render.Scene) {
		c.NoCursor = a.Cursor.Now().Hidden
		c.Scheme, c.Labelling, c.Symbols, c.Current = s, labellings[side], symbols, pointOf(s, a.Step())
		c.Draw(scene)
	}
	tap := func(e *html.Event) {
		if index, found := c.PointAt(e.At); found && c.Scheme == s {
			ui.GoToReflected(a.Scope, int(gray.Rank(uint64(s.Label(modulation.Reflected, index)))))
		}
	}
	verdict := lang.Count(wrong, "{count} wrong bit", "{count} wrong bits")
	description := say("{code}: {points} labelled points and the symbols received, with {errors} of {all}.",
		sideNames[side], s.Len(), verdict, lang.Number(shownSymbols*s.Bits()))
	return figure(signalName, side, verdict, description, draw, render.XYWH(440*float64(side), 0, 420, 420),
		html.Class("pointing"), p.trackers[side].Handlers(ui.Gestures{Tap: tap}))
}

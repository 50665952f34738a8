package uses

import (
	"math"
	"math/bits"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const (
	lowestPower      = -4 // of ten, on the axis
	simulatedSymbols = 10_000
	leastWrongBits   = 10 // A rate from fewer is mostly chance.
)

// The rates are the curves and the simulated points of one scheme and seed.
type rates struct {
	of     transmission    // without its ratio
	in     *lang.Catalogue // that the series are named in
	series []view.Series
	plot   view.Plot
}

func (r *rates) picture(t transmission) *html.Node {
	if of := (transmission{scheme: t.scheme, seed: t.seed}); of != r.of || r.in != lang.Current() {
		r.of, r.in, r.series = of, lang.Current(), append(exactRates(of), simulatedRates(of)...)
	}
	here := view.Series{Ink: render.Muted, Width: 1, Points: []render.Point{{X: t.dB, Y: lowestPower}, {X: t.dB}}}
	series := append(slices.Clip(r.series), here)
	draw := func(s *render.Scene) {
		r.plot.X, r.plot.Y, r.plot.Series = ratioAxis(), rateAxis(), series
		r.plot.Draw(s)
	}
	exact := say("binary {binary}, Gray {gray}", percent(t.scheme.BitErrorRate(labellings[binarySide], t.dB)),
		percent(t.scheme.BitErrorRate(labellings[graySide], t.dB)))
	picture := &html.Picture{Draw: draw, InFigure: render.XYWH(880, 0, 440, 420), Caption: t.caption()}
	return el("div#signal-rates.stack", el("p.verdict", phrase.New("{title}: {part}", el("strong", say("Exact")), exact)),
		ui.Picture(say("The share of wrong bits against Eb/N0. It is now: {shares}.", exact), picture))
}

func (t transmission) caption() string {
	name := schemeNames[slices.Index(schemes, t.scheme)]
	return say("{scheme} at {ratio} dB", strings.ToUpper(name), plain.Text(t.dB))
}

func ratioAxis() view.Axis {
	axis := view.Axis{Title: say("Eb/N0 in dB: less noise →"), Min: ratios.Min, Max: ratios.Max}
	for dB := 0.0; dB <= ratios.Max; dB += 4 {
		axis.Ticks = append(axis.Ticks, view.Tick{At: dB, Text: plain.Text(dB)})
	}
	return axis
}

func rateAxis() view.Axis {
	axis := view.Axis{Title: say("Wrong bits"), Min: lowestPower}
	for power := 0.0; power >= lowestPower; power-- {
		axis.Ticks = append(axis.Ticks, view.Tick{At: power, Text: percent(math.Pow(10, power))})
	}
	return axis
}

var rateInks = [...]render.Ink{binarySide: render.Alarm, graySide: render.Text}

// exactRates ends each curve where it meets the floor of the plot.
func exactRates(t transmission) (all []view.Series) {
	for side, l := range labellings {
		curve := view.Series{Name: say("{code}, exact", sideNames[side]), Ink: rateInks[side], Dashed: side == binarySide}
		for dB := ratios.Min; dB <= ratios.Max; dB++ {
			at := render.Pt(dB, math.Log10(t.scheme.BitErrorRate(l, dB)))
			if at.Y < lowestPower {
				last := curve.Points[len(curve.Points)-1]
				curve.Points = append(curve.Points, last.Lerp(at, (lowestPower-last.Y)/(at.Y-last.Y)))
				break
			}
			curve.Points = append(curve.Points, at)
		}
		all = append(all, curve)
	}
	return all
}

// simulatedRates has a series for each point, so that no line joins them.
func simulatedRates(t transmission) (all []view.Series) {
	name := say("Simulated")
	for dB, enough := ratios.Min, true; dB <= ratios.Max && enough; dB += 2 {
		var wrong [2]int
		for symbol := range t.scheme.Send(simulatedSymbols, dB, t.seed) {
			for side, l := range labellings {
				wrong[side] += bits.OnesCount32(t.scheme.WrongBits(l, symbol))
			}
		}
		enough = wrong[graySide] >= leastWrongBits
		for side := graySide; side >= binarySide && enough; side-- {
			at := render.Pt(dB, math.Log10(float64(wrong[side])/float64(simulatedSymbols*t.scheme.Bits())))
			all = append(all, view.Series{Name: name, Points: []render.Point{at}, Ink: rateInks[side], Symbol: view.Bullet})
			name = ""
		}
	}
	return all
}

package algorithm

import (
	"fmt"
	"math"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/measure"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

type costs = [len(measure.Methods)]float64

// A cost picks one kind out of a result.
type cost func(measure.Result) costs

func seconds(r measure.Result) costs { return r.Seconds }
func bytes(r measure.Result) costs   { return r.Bytes }

// plots returns the paper's Figures 10, 8 and 9.
func (r run) plots() (pictures []*html.Node) {
	const margin = 0.4             // bits
	const width, height = 420, 380 // in a figure
	results, last := r.results, max(r.last, paperMeasured)
	x := view.Axis{Title: say("bits, n"), Min: leastMeasured - margin, Max: float64(last) + margin}
	for n := leastMeasured; n <= last; n++ {
		x.Ticks = append(x.Ticks, view.Tick{At: float64(n), Text: fmt.Sprint(n)})
	}
	for i, p := range []*view.Plot{
		costPlot(results, x, view.Axis{Title: say("Time"), Min: -8, Max: -6}, seconds, secondsText),
		costPlot(results, x, view.Axis{Title: say("Memory"), Min: 1, Max: 4}, bytes, bytesText),
		savingPlot(results, x),
	} {
		description := say("{quantity} against the number of bits. The table has the values.", p.Y.Title)
		picture := &html.Picture{Draw: p.Draw, InFigure: render.XYWH(width*float64(i), 0, width, height)}
		pictures = append(pictures, ui.Picture(description, picture))
	}
	return pictures
}

// costPlot has a logarithmic axis, which grows from y to hold the results.
func costPlot(results []measure.Result, x, y view.Axis, of cost, format func(float64) string) *view.Plot {
	series := []view.Series{
		measure.Paper:    {Ink: render.Text, Symbol: view.Bullet},
		measure.TwoStage: {Ink: render.Alarm, Symbol: view.Square},
		measure.OneLine:  {Ink: render.Muted, Symbol: view.Hoop, Dashed: true},
	}
	for i, method := range measure.Methods {
		series[i].Name = method.Name.String()
		for _, r := range results {
			decades := math.Log10(of(r)[i])
			series[i].Points = append(series[i].Points, render.Pt(float64(r.Bits), decades))
			y.Min, y.Max = min(y.Min, math.Floor(decades)), max(y.Max, math.Ceil(decades))
		}
	}
	for decade := y.Min; decade <= y.Max; decade++ {
		y.Ticks = append(y.Ticks, view.Tick{At: decade, Text: format(math.Pow(10, decade))})
	}
	return &view.Plot{X: x, Y: y, Series: series}
}

func savingPlot(results []measure.Result, x view.Axis) *view.Plot {
	const interval = 0.25
	claim := []render.Point{{X: x.Min, Y: claimedSaving}, {X: x.Max, Y: claimedSaving}}
	series := []view.Series{
		{Name: say("Time"), Ink: render.Text, Symbol: view.Bullet},
		{Name: say("Memory"), Ink: render.Muted, Symbol: view.Square},
		{Name: say("Memory claimed in 2008"), Ink: render.Alarm, Dashed: true, Points: claim},
	}
	y := view.Axis{Title: say("Saved over counting, then XOR"), Max: 3 * interval}
	for _, r := range results {
		for i, of := range []cost{seconds, bytes} {
			saving := measure.Saving(of(r))
			series[i].Points = append(series[i].Points, render.Pt(float64(r.Bits), saving))
			y.Min = min(y.Min, interval*math.Floor(saving/interval))
			y.Max = max(y.Max, interval*math.Ceil(saving/interval))
		}
	}
	for at := y.Min; at <= y.Max; at += interval {
		y.Ticks = append(y.Ticks, view.Tick{At: at, Text: percent(at)})
	}
	return &view.Plot{X: x, Y: y, Series: series}
}

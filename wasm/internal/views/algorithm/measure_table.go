package algorithm

import (
	"fmt"
	"math"
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/measure"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func resultTable(results []measure.Result) *html.Node {
	var pairs, rows []*html.Node
	for _, method := range measure.Methods {
		pairs = append(pairs, pair(method.Name))
	}
	pairs = append(pairs, pair("Saved over counting"))
	for _, r := range results {
		rows = append(rows, resultRow(r))
	}
	return ui.Group("wide", say("Measurements"), set("tabindex", 0), el("table#measure-table.figures",
		el("thead",
			el("tr", column("n", set("rowspan", 2)), pairs),
			el("tr", slices.Repeat([]*html.Node{column(say("time")), column(say("bytes"))}, len(pairs)))),
		el("tbody", rows)))
}

func pair(name lang.Message) *html.Node {
	return el("th", set("scope", "colgroup"), set("colspan", 2), name)
}

func column(name string, parts ...any) *html.Node {
	return el("th", set("scope", "col"), name, parts)
}

func resultRow(r measure.Result) *html.Node {
	var cells []*html.Node
	for i := range measure.Methods {
		cells = append(cells, figure(secondsText(r.Seconds[i])), figure(bytesText(r.Bytes[i])))
	}
	return el("tr", el("th", set("scope", "row"), fmt.Sprint(r.Bits)), cells,
		figure(percent(measure.Saving(r.Seconds))), figure(percent(measure.Saving(r.Bytes))))
}

func figure(text string) *html.Node { return el("td", el("span", html.LeftToRight, text)) }

func percent(share float64) string { return fmt.Sprintf("%d%%", int(math.Round(100*share))) }

func secondsText(seconds float64) string { return scaled(seconds*1e9, "ns", "µs", "ms", "s") }

func bytesText(bytes float64) string { return scaled(bytes, "B", "kB", "MB") }

// scaled writes a value to three figures, in units that are each a thousand of the last.
func scaled(value float64, units ...string) string {
	for value >= 999.5 && len(units) > 1 {
		value, units = value/1000, units[1:]
	}
	return fmt.Sprintf("%.3g %s", value, units[0])
}

package explore

import (
	"fmt"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// publishedCounts are terms of the On-Line Encyclopedia of Integer Sequences.
var publishedCounts = []struct {
	bits            int
	what            lang.Message
	sequence, count string
}{
	{5, "Cycles", "A066037", "906,545,760"},
	{5, "Essentially different cycles", "A159344", "237,675"},
	{5, "Paths from one word", "A003043", "5,859,364,320"},
	{6, "Cycles", "A066037", "35,838,213,722,570,883,870,720"},
	{6, "Essentially different cycles", "A159344", "777,739,016,577,752,714"},
}

func published(a *app.Scope) *html.Node {
	var rows []*html.Node
	for _, p := range publishedCounts {
		breakable := strings.ReplaceAll(p.count, ",", say("between the thousands of a number::,")+"\u200b")
		rows = append(rows, el("tr",
			el("td", fmt.Sprint(p.bits)),
			el("th", set("scope", "row"), p.what, el("span.hint", " "+p.sequence)),
			el("td", breakable)))
	}
	n, most := a.Walk().Bits, publishedCounts[len(publishedCounts)-1].bits
	beyond := say("The {n}-cube has vastly more, and Graywalk has no figure for it.", n)
	return el("div.stack.fill",
		el("p", say("Above 4 bits there are too many to list. These counts were not made here, "+
			"but come from the On-Line Encyclopedia of Integer Sequences.")),
		el("table#published.figures.published",
			el("thead", el("tr", el("th", say("Bits")), el("th", say("Walks")), el("th", say("Published count")))),
			el("tbody", rows)),
		html.If(n > most, el("p", beyond)),
		countLargest(a))
}

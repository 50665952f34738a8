package logic

import (
	"github.com/graywalk/graywalk/gray/convert"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// pagedWorking shows a page of bits at a time.
func pagedWorking(n convert.Number, page *int) *html.Node {
	const perPage = 16
	width := len(n.Binary)
	first, end := *page*perPage, min(width, (*page+1)*perPage)
	shown := say("Bits {first} to {last} of {all}", width-1-first, width-end, lang.Number(width))
	pages := (width + perPage - 1) / perPage
	return el("div.stack", working(n, first, end),
		ui.Pager("working", say("Higher bits"), say("Lower bits"), page, pages, el("span.hint", shown)))
}

func printedWorking(n convert.Number, mostRows int) *html.Node {
	rows := min(len(n.Binary), mostRows)
	return el("div.stack",
		ui.RowsLeftOut(rows, len(n.Binary), say("The other bits are converted in the same way.")), working(n, 0, rows))
}

// working shows the XORs of both directions.
func working(n convert.Number, first, end int) *html.Node {
	hint := func(rest string) *html.Node {
		if len(n.Binary) == 1 {
			return el("p.hint", say("Copy the one bit."))
		}
		return el("p.hint", lang.Join(say("Copy the top bit."), rest))
	}
	return el("div.columns",
		el("div#to-gray.stack",
			el("h3", say("Binary to Gray")),
			hint(say("Then XOR each binary bit with the one before it.")),
			ui.XORTable(n, "g", first, end)),
		el("div#to-binary.stack",
			el("h3", say("Gray to binary")),
			hint(say("Then XOR each Gray bit with the binary bit just found.")),
			ui.XORTable(n, "b", first, end)))
}

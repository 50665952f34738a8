package browser

import (
	"fmt"
	"syscall/js"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/svg"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/page"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A table is not shortened below this many rows to fit a frame.
const leastPrintedRows = 16

var paper = host.Get("paper") // see assets/types.d.ts

// A handout takes the page's place while that is being printed.
type handout struct {
	tree tree
	open bool
}

// show must finish at once: the browser prints as soon as it returns.
func (h *handout) show(p *page.Page) {
	if !h.open {
		h.open = true
		h.tree.start(nil, paper.Call("open"))
	}
	var printout ui.Printout
	for rows := ui.MostPrintedRows; rows >= leastPrintedRows; rows /= 2 {
		printout = p.Handout(rows)
		h.tree.update(printout.Root)
		if legible := paper.Call("fit").Bool(); legible {
			break
		}
	}
	places := paper.Call("places")
	for i, picture := range printout.Pictures {
		printPicture(picture, places.Index(i))
	}
}

func (h *handout) close() {
	if h.open {
		*h = handout{}
		paper.Call("close")
	}
}

// printPicture takes a Place of assets/types.d.ts. The view box keeps shapes and labels
// together at whatever size the sheet then gives them.
func printPicture(p *html.Picture, place js.Value) {
	s := &render.Scene{Size: render.Pt(place.Get("width").Float(), place.Get("height").Float()), Language: lang.Language()}
	if min(s.Size.X, s.Size.Y) >= leastSide {
		p.Draw(s)
	}
	markup := fmt.Appendf(nil, `<svg viewBox="0 0 %g %g">`, s.Size.X, s.Size.Y)
	markup = svg.Options{Palette: render.Print}.AppendScene(markup, s)
	place.Get("element").Set("innerHTML", string(markup)+"</svg>")
}

package page

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// Key handles a key that no element has consumed.
func (p *Page) Key(e *html.Event) {
	if p.share != nil || slices.Contains([]string{"input", "textarea", "select"}, e.Target) {
		return
	}
	for _, panel := range p.working() {
		if taker, takesKeys := panel.(ui.KeyTaker); takesKeys {
			taker.Key(p.App, e)
		}
	}
	if e.Consumed || e.Control || e.Alt || e.Shift {
		return
	}
	if steps, own := p.steps(); own {
		steps.MoveByKey(e)
		return
	}
	if e.Key == " " && e.Target != "button" && e.Target != "summary" {
		p.App.Cursor.TogglePlay()
		e.Consumed = true
		return
	}
	// Up and down are left for scrolling where there is any to do.
	if !e.PageScrolls || e.Key != "ArrowUp" && e.Key != "ArrowDown" {
		ui.MoveByKey(p.App, e)
	}
}

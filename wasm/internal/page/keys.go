package page

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// Key handles a key that no element has consumed.
func (p *Page) Key(e *html.Event) {
	if p.share != nil || p.keys != nil || p.Desk.Farewell() != nil {
		return
	}
	if e.Consumed = p.undoKey(e); e.Consumed || e.Typing {
		return
	}
	if !e.Control && !e.Alt {
		e.Consumed = p.lecturersKey(e)
	}
	if e.Consumed || e.Target == "input" || e.Target == "select" {
		return
	}
	for _, panel := range p.working() {
		panel.Key(e)
	}
	if !e.Consumed && !e.Control && !e.Alt && !e.Shift {
		p.steppingKey(e)
	}
}

// lecturersKey takes the keys that must work whichever control was last used.
func (p *Page) lecturersKey(e *html.Event) (taken bool) {
	switch e.Key {
	case "PageDown":
		return !e.Shift && p.step(1)
	case "PageUp":
		return !e.Shift && p.step(-1)
	case "Escape":
		return p.escape()
	case "?":
		p.openKeyList()
		return true
	case "f", "F":
		if e.Target != "select" { // where a letter picks an option
			p.toggleHall()
			return true
		}
	}
	return false
}

func (p *Page) steppingKey(e *html.Event) {
	if steps, own := p.steps(); own {
		steps.MoveByKey(e)
		return
	}
	if e.Key == " " && e.Target != "button" && e.Target != "summary" {
		p.App.Lead().Cursor.TogglePlay()
		e.Consumed = true
		return
	}
	// Up and down are left for scrolling where there is any to do.
	if !e.PageScrolls || e.Key != "ArrowUp" && e.Key != "ArrowDown" {
		ui.MoveByKey(p.App.Lead(), e)
	}
}

// step reports false if nothing on show has steps.
func (p *Page) step(by int) bool {
	steps, own := p.steps()
	switch {
	case own:
		steps.GoTo(steps.At + by)
	case p.showsCursor():
		p.App.Lead().Cursor.Move(by)
	default:
		return false
	}
	return true
}

func (p *Page) showsCursor() bool {
	hasCursor := func(name string) bool { return !p.Views.Named(name).Cursorless }
	return slices.ContainsFunc(p.App.Workspace().Views, hasCursor)
}

// escape reports false if there is nothing to leave. The hall goes first, as it does
// when the browser keeps the key for itself.
func (p *Page) escape() bool {
	if p.hall {
		p.toggleHall()
		return true
	}
	g := galleryOf(p.onScreen())
	number := g.enlarged(p.App.Workspace())
	if number > 0 {
		p.shrink(g[number-1])
	}
	return number > 0
}

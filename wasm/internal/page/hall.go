package page

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// InHall reports whether type and lines are to be read from the back of a lecture hall.
// No link says so, since a browser gives the full screen only for a key or a click.
func (p *Page) InHall() bool { return p.hall }

// SetHall is for when the browser has given the page the full screen, or taken it back.
func (p *Page) SetHall(on bool) {
	p.hall, p.said = on, say("Large type is off.")
	if on {
		p.said = say("Large type is on. Press F to leave.")
	}
}

// toggleHall does not wait for the full screen, which a host may refuse.
func (p *Page) toggleHall() {
	p.SetHall(!p.hall)
	p.App.Outbox.Ask(app.FullScreen{On: p.hall})
}

func (p *Page) hallButton() *html.Node {
	return ui.Toggle("hall", say("Full screen"), p.hall, p.toggleHall, set("aria-keyshortcuts", "F"))
}

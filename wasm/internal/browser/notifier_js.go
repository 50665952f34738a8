package browser

import (
	"bytes"

	"github.com/graywalk/graywalk/wasm/internal/api"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A notifier sends the scripts the events of assets/types.d.ts, each when it is new.
type notifier struct {
	opened, shown, ready bool
	state                ui.Result // as the parent page last had it
}

// changed is for when the app has a new revision, and its link has opened.
func (n *notifier) changed(session *link.Session) {
	if !n.opened {
		n.opened = true
		host.Call("notify", "opened")
		n.state = api.State(session)
	}
	if host.Get("framed").Bool() {
		if now := api.State(session); !bytes.Equal(now, n.state) {
			n.state = now
			host.Call("notify", "change", parseJSON(now))
		}
	}
}

// painted is for when every picture shows.
func (n *notifier) painted(session *link.Session) {
	if !n.shown {
		n.shown = true
		host.Call("notify", "shown")
	}
	if n.opened && !n.ready {
		n.ready = true
		if !session.State().Embed { // of which a page may have dozens
			go warmHeap()
		}
		host.Call("notify", "ready", parseJSON(api.State(session)))
	}
}

package browser

import (
	"syscall/js"

	"github.com/graywalk/graywalk/wasm/internal/link"
)

// followHistory is for "popstate", which comes before any "hashchange". Within one visit only the
// place changes. An entry of an earlier visit takes that up again, and any other is a link to be opened.
func (p *program) followHistory(js.Value) {
	entry := currentLink()
	p.returned = host.Get("address").Call("arrive").Bool()
	if latest := latestLink(); !p.returned && latest != entry {
		p.page.Desk.Open(latest)
		p.returned = true
	}
	if p.returned {
		p.page.ReturnTo(entry)
		return
	}
	// An embed's address stays as it is, so a second click on a link to it is no change.
	p.page.Desk.Reopen(entry)
}

func (p *program) followFragment(js.Value) {
	if !p.returned {
		p.page.Desk.Open(currentLink())
	}
}

// latestLink returns the link with which the current entry's visit was left, since that has all its work.
func latestLink() link.Address {
	latest := currentLink()
	latest.Fragment = host.Get("address").Call("latest").String()
	return latest
}

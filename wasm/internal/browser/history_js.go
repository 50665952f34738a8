package browser

import "syscall/js"

// followHistory is for "popstate", which comes before any "hashchange". Within one visit
// only the place changes. Any other entry of the history is a link to be opened.
func (p *program) followHistory(js.Value) {
	p.returned = host.Get("address").Call("arrive").Bool()
	if p.returned {
		p.page.ReturnTo(currentLink())
		return
	}
	// An embed's address stays as it is, so a second click on a link to it is no change.
	p.page.Desk.Reopen(currentLink())
}

func (p *program) followFragment(js.Value) {
	if !p.returned {
		p.page.Desk.Open(currentLink())
	}
}

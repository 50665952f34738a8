package page

import "github.com/graywalk/graywalk/wasm/internal/state"

// A keeper stores the work on a task whose link cannot hold it, since a page in a frame
// never writes its address.
type keeper struct {
	name    string      // in the store; empty if there is nothing to keep
	link    state.Link  // as the teacher gave it
	set     state.State // what that asks for
	kept    string      // the keys in the store
	refused bool        // by the device
}

// withKeptWork returns the link to open in place of the one given.
func (p *Page) withKeptWork(keys state.Table, link state.Link) state.Link {
	set, problems := keys.Read(link)
	p.keeper = keeper{}
	if !p.keepsWork(set) {
		return link
	}
	name := keys.Without(state.Aside).Write(set, state.Link{})
	p.keeper = keeper{name: name, link: link, set: set, kept: p.store.Load(name)}
	// The teacher should go on hearing of a fault in the link.
	if p.keeper.kept != "" && len(problems) == 0 {
		link.Fragment = p.keeper.kept
	}
	return link
}

// keepsWork is false for a plain figure, which must open as the teacher made it.
func (p *Page) keepsWork(set state.State) bool {
	task := state.Prompt.Get(set) != "" || state.Lock.Get(set) > 0 || p.noCourse != nil || p.isFinal(set)
	return task && (set.Embed || p.site.Framed)
}

func (p *Page) isFinal(s state.State) bool {
	lead, _ := p.Views.Lead(s.Views)
	return lead.Marking != nil && lead.Marking.Final
}

// keep stores the work, unless it is as it was set.
func (p *Page) keep() {
	k := &p.keeper
	work := workOn(p.App.Keys, k.set, p.App.State(), k.link)
	if work == workOn(p.App.Keys, k.set, k.set, k.link) {
		work = ""
	}
	if work != k.kept {
		k.kept, k.refused = work, !p.store.Save(k.name, work)
	}
}

// workOn returns the fragment that turns a link to a task into s, but for its looks.
func workOn(keys state.Table, task, s state.State, link state.Link) string {
	for _, k := range keys {
		if k.Role == state.Looks {
			k.Read(&s, k.Text(task))
		}
	}
	return keys.Write(s, link)
}

// Open follows a link, with any work that has been kept for it. A package has only its own.
func (p *Page) Open(link state.Link) {
	if p.course == nil {
		p.App.Open(p.withKeptWork(p.App.Keys, link))
	}
}

// Reopen is for a second click on the last link, which takes no work away.
func (p *Page) Reopen(link state.Link) {
	if p.course == nil && p.keeper.name == "" {
		p.App.Reopen(link)
	}
}

// noteWork passes the work on to whatever keeps it.
func (p *Page) noteWork(moved bool) {
	switch {
	case p.App.Opening() || p.App.State().Play: // A pause will follow.
	case p.course != nil:
		p.course.record(p.App.State(), moved)
	case p.keeper.name != "":
		p.keep()
	}
}

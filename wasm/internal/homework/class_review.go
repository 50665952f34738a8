package homework

import (
	"cmp"
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/link"
)

// Href returns the link that opens a hand-in on this page, as the teacher has that and beside its neighbours in the table.
func (c *Class) Href(h Marked) string {
	looks := c.desk.live.App.Workspace().Looks
	href := "#" + h.Fragment()
	for _, p := range []link.Pair{{Name: "lang", Text: looks.Language}, {Name: "theme", Text: looks.Theme}, {Name: classRow.Name(), Text: h.key()}} {
		href += "&" + p.String()
	}
	return href
}

// noteDeparture remembers a page that shows the class, since a hand-in takes the place of all the teacher's own work.
func (c *Class) noteDeparture() {
	if d := c.desk; c.view != nil && d.hosts.Tab != nil && d.live.App.Workspace().Shows(c.view.Name) && !IsHandIn(d.live.App.Workspace()) {
		d.hosts.Tab.Save(departureSlot, d.live.Fragment())
	}
}

func (c *Class) home() string {
	fragment := link.Pair{Name: "view", Text: c.view.Name}.String()
	if tab := c.desk.hosts.Tab; tab != nil {
		fragment = cmp.Or(tab.Load(departureSlot), fragment)
	}
	return "#" + fragment + "&" + link.Pair{Name: "lang", Text: c.desk.live.App.Workspace().Looks.Language}.String()
}

// placeOf returns the rows that have work to open, and the index of the one with a hand-in, or -1.
func (c *Class) placeOf(key string) (rows []Row, index int) {
	if key == "" {
		return nil, -1
	}
	rows = slices.DeleteFunc(slices.Clone(c.Table().Rows), func(r Row) bool { return r.Link == "" })
	return rows, slices.IndexFunc(rows, func(r Row) bool { return slices.Contains(r.keys, key) })
}

// studentOf returns the name that the table has for a hand-in, and whether it has that hand-in at all.
func (c *Class) studentOf(key string) (name string, inTable bool) {
	if rows, i := c.placeOf(key); i >= 0 {
		return rows[i].Name(), true
	}
	return "", false
}

// neighbours returns the ways on from a hand-in that was opened from the table.
func (c *Class) neighbours(key string) []*html.Node {
	rows, i := c.placeOf(key)
	if i < 0 {
		return nil
	}
	// The last link keeps its element, and so the focus.
	step := func(id, label string, to int) *html.Node {
		if to < 0 || to >= len(rows) {
			return el("a#"+id+".button", set("role", "link"), set("aria-disabled", true), set("tabindex", 0), label)
		}
		return el("a#"+id+".button", set("href", c.Href(rows[to].Marked)), label)
	}
	return []*html.Node{
		el("a#hand-in-class.button", set("href", c.home()), say("Class table")),
		step("hand-in-previous", say("student::Previous"), i-1),
		el("span#hand-in-place.hint", say("{number} of {all}", i+1, len(rows))),
		step("hand-in-next", say("Next student"), i+1),
	}
}

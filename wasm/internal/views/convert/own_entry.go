package convert

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// example wraps round both edges, and gains from its don't-cares.
const example = "F(a,b,c,d) = Σm(0,2,5,7,8,13,14) + d(10,15)"

// A functionEntry is the fields in which a function is typed and its variables are named.
// Both take effect as they are typed, so that leaving them moves nothing under the pointer.
type functionEntry struct {
	function, names *string // as typed, until the function is changed in another way
	fault           string
	typing          bool
	cleared         string // what Clear took away
}

// watch lets go of the typed texts, unless they made the change.
func (e *functionEntry) watch() {
	if !e.typing {
		*e = functionEntry{cleared: e.cleared}
	}
}

func (e *functionEntry) render(a *app.App, f logic.Partial) *html.Node {
	s := a.State()
	blank, locked := len(f.Where(logic.Zero)) == len(f), state.Lock.Get(s) > 0
	text, named := karnaugh.WriteFunction(f), strings.Join(namesOf(s), ",")
	start := ui.Button("own-clear", "Clear", func() {
		e.take(a, "", true)
		e.cleared = fmt.Sprintf("F(%s) = %s", named, karnaugh.WriteFunction(f))
	})
	switch {
	case blank && e.cleared != "":
		text, start = "", ui.Button("own-clear", "Undo", func() { e.take(a, e.cleared, true) })
	case blank:
		text, start = "", ui.Button("own-clear", "Example", func() { e.take(a, example, true) })
	}
	_, leftOut := functionOf(s)
	return el("div.own-entry",
		el("label.hint", set("for", "own-function"), "Min-terms", ui.OnScreen(", or a truth table's column")),
		e.functionField(a, *cmp.Or(e.function, &text), locked),
		html.If(e.fault != "", el("p#own-fault.fault", set("role", "alert"), e.fault)),
		html.If(leftOut != nil, el("p#own-left-out.hint",
			"This map has no room for "+state.Excerpt(karnaugh.Numbers(leftOut))+". More bits bring them back.")),
		el("div.row", e.namesField(a, *cmp.Or(e.names, &named)), html.If(!locked, start)))
}

func (e *functionEntry) functionField(a *app.App, text string, locked bool) *html.Node {
	finish := func(*html.Event) {
		if e.function != nil {
			e.take(a, *e.function, true)
		}
	}
	enter := func(event *html.Event) {
		if event.Consumed = event.Key == "Enter" && !event.Shift; event.Consumed {
			finish(event)
		}
	}
	return ui.TextArea("own-function", 1, text, func(text string) { e.take(a, text, false) },
		set("placeholder", "F(a,b,c) = Σm(1,3,5) + d(6)"), set("aria-invalid", e.fault != ""),
		html.If(locked, set("readonly", "")), html.On("keydown", enter), html.On("change", finish))
}

func (e *functionEntry) namesField(a *app.App, text string) *html.Node {
	take := func(text string, finished bool) {
		given, err := karnaugh.ReadNames(text)
		e.names, e.fault = &text, ""
		if err == nil {
			a.Update(func(s *state.State) { names.Set(s, given.Spread(s.N)) })
		}
		e.settle(&e.names, finished, err)
	}
	return ui.TextField("own-names", "Variables", text, func(text string) { take(text, true) },
		html.On("input", func(event *html.Event) { take(event.Value, false) }),
		set("autocapitalize", "off"), set("spellcheck", false))
}

// settle tells of a fault only once a text is finished. A good one then takes its usual form.
func (e *functionEntry) settle(typed **string, finished bool, err error) {
	if finished && err != nil {
		e.fault = ui.Capitalised(err.Error()) + "."
	} else if finished {
		*typed = nil
	}
}

// take lets a text that is still being typed change the map's size only if it names its
// variables, since 1, 10 and 100 may be on the way to a column.
func (e *functionEntry) take(a *app.App, text string, finished bool) {
	f, given, err := karnaugh.ReadFunction(text, namesOf(a.State()))
	pasted := e.function == nil || len(text) > len(*e.function)+1
	e.function, e.fault, e.cleared = &text, "", ""
	if err == nil && (finished || pasted || given != nil || f.Variables() == a.State().N) {
		e.typing = true
		a.Update(func(s *state.State) {
			if s.N != f.Variables() { // The chosen code may not have that size.
				s.N = f.Variables()
				codes.Choose(s, codes.Reflected)
			}
			if given != nil {
				names.Set(s, given)
			}
			setFunction(s, f)
			s.Play = false
		})
		e.typing = false
	}
	e.settle(&e.function, finished, err)
}

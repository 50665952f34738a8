package convert

import (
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
type functionEntry struct {
	typed *string // until it has been taken
	fault string
}

func (e *functionEntry) render(a *app.App, f logic.Partial) *html.Node {
	s := a.State()
	text := karnaugh.WriteFunction(f)
	blank := len(f.Where(logic.Zero)) == len(f)
	if e.typed != nil {
		text = *e.typed
	} else if blank {
		text = ""
	}
	take := func() {
		if e.typed != nil {
			e.take(a, *e.typed)
		}
	}
	enter := func(event *html.Event) {
		if event.Consumed = event.Key == "Enter" && !event.Shift; event.Consumed {
			take()
		}
	}
	locked := html.If(state.Lock.Get(s) > 0, set("readonly", ""))
	start := ui.Button("own-clear", "Clear", func() { e.take(a, "") })
	if blank {
		start = ui.Button("own-clear", "Example", func() { e.take(a, example) })
	}
	_, leftOut := functionOf(s)
	return el("div.own-entry",
		el("label.hint", set("for", "own-function"), "Min-terms", ui.OnScreen(", or a truth table's column")),
		ui.TextArea("own-function", 1, text, func(text string) { e.typed, e.fault = &text, "" },
			set("placeholder", "Σm(1,3,5) + d(6)"), set("aria-invalid", e.fault != ""), set("aria-describedby", "own-fault"),
			locked, html.On("keydown", enter), html.On("change", func(*html.Event) { take() })),
		html.If(e.fault != "", el("p#own-fault.fault", set("role", "alert"), e.fault)),
		html.If(leftOut != nil, el("p#own-left-out.hint",
			"This map has no room for "+state.Excerpt(karnaugh.Numbers(leftOut))+". More bits bring them back.")),
		el("div.row",
			ui.TextField("own-names", "Variables", strings.Join(namesOf(s), ", "),
				func(text string) { a.Enter(names.Name(), text) }, set("autocapitalize", "off"), set("spellcheck", false)),
			html.If(state.Lock.Get(s) == 0, start)))
}

func (e *functionEntry) take(a *app.App, text string) {
	f, given, err := karnaugh.ReadFunction(text, namesOf(a.State()))
	if err != nil {
		e.fault = ui.Capitalised(err.Error()) + "."
		return
	}
	*e = functionEntry{}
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
}

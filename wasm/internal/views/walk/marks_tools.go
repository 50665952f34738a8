package walk

import (
	"fmt"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const eraser = "erase"

// toolNames is indexed by [hypercube.Kind], as far as that goes.
var toolNames = []string{"vertex", "edge", "arrow", "subcube", eraser}

// A marker is the tools behind Mark up.
type marker struct {
	tool   int        // an index into toolNames
	ready  *readyMade // that is waiting for its vertices, in place of the tool
	colour colour
	picker ui.Picker
	list   ui.Editor
}

func markUpButton(a *app.App) func(id string) *html.Node {
	s := a.State()
	toggle := func() {
		a.Update(func(next *state.State) {
			if marking.Set(next, !isMarking(s)); isMarking(s) {
				return
			}
			// A figure stands alone, unless the user has chosen what is beside it.
			if next.Play = false; !isFigure(*next) || slices.Equal(s.Views, []string{cubeName, discView.Name}) {
				next.Views = []string{cubeName}
			}
			if len(marks.Get(s)) == 0 && next.N != s.N { // A figure that was cleared has no claim to its size.
				codes.Resize(next, s.N)
			}
		})
	}
	return func(id string) *html.Node {
		return el("div", ui.Dismissing, ui.Toggle(id+"-mark-up", say("Mark up"), isMarking(s), toggle))
	}
}

func isMarking(s state.State) bool { return marking.Get(s) && isFigure(s) && !s.Embed }

// equip has the picture answer to the current tool.
func (m *marker) equip(a *app.App, o *ui.CubeOptions) {
	n := a.State().N
	switch {
	case n > mostMarkBits:
	case m.ready != nil:
		m.picker.Vertices(o, len(m.ready.prompts), func(words []uint32) { m.finishReadyMade(a, words) })
	case toolNames[m.tool] == eraser:
		erase := func(has func(hypercube.Part) bool) { setMarks(a, erased(marks.Get(a.State()), n, has)) }
		m.picker.Vertices(o, 1, func(words []uint32) { erase(func(p hypercube.Part) bool { return p.HasVertex(words[0]) }) })
		o.ChooseEdge = func(e walk.Edge) { erase(func(p hypercube.Part) bool { return p.HasEdge(e) }) }
	default:
		m.picker.Parts(o, n, hypercube.Kind(m.tool), func(part hypercube.Part) {
			setMarks(a, toggled(marks.Get(a.State()), mark{part: part, colour: m.colour}))
		})
	}
}

func setMarks(a *app.App, list []mark, also ...func(*state.State)) {
	if err := checkCount(list); err != nil {
		a.Outbox.Report(err)
		return
	}
	a.Edit(figure, func(s *state.State) {
		marks.Set(s, list)
		for _, edit := range also {
			edit(s)
		}
	})
}

// finishReadyMade clears the walk off a figure that has nothing else yet, since it would be in the way.
func (m *marker) finishReadyMade(a *app.App, picked []uint32) {
	old, made := marks.Get(a.State()), m.ready.make(a.State().N, picked, m.colour)
	m.ready = nil
	setMarks(a, slices.Concat(old, made), func(s *state.State) {
		if len(old) == 0 {
			setHidden(s, "walk", true)
			setHidden(s, "cursor", true)
			setHidden(s, "headline", true)
		}
	})
}

func setHidden(s *state.State, part string, hidden bool) {
	state.Hide.Set(s, slices.DeleteFunc(slices.Clone(state.Hideable), func(name string) bool {
		return name == part && !hidden || name != part && !s.Hides(name)
	}))
}

func (m *marker) render(a *app.App, pointed *html.Node) *html.Node {
	s := a.State()
	chosen := toolNames[m.tool]
	if m.ready != nil {
		chosen = ""
	}
	chooseTool := func(name string) {
		m.tool, m.ready = slices.Index(toolNames, name), nil
		m.picker.Reset()
	}
	done := func() {
		a.Update(func(s *state.State) { marking.Set(s, false) })
		a.Outbox.Ask(app.Focus{ID: "cube-move-button"})
		a.Outbox.Ask(app.Focus{ID: "cube-mark-up"})
	}
	return el("div#marker.stack", ui.ScreenOnly,
		ui.Segments("mark", say("Tool"), chosen,
			ui.Options(toolNames, "Vertex", "Edge", "Arrow", "Subcube", "Erase"), chooseTool),
		m.swatches(),
		el("p#mark-prompt.status", el("span", set("role", "status"), m.prompt(s.N)), pointed),
		m.readyMenu(a),
		lastTextField(a),
		ui.Menu("mark-labels", say("Vertex labels"), labels.Get(s),
			ui.Options(namings, "Auto", "Binary", "Decimal", "Subset", "the number of a step::Step", "None"),
			func(name string) { a.Enter(labels.Name(), name) }),
		showing(a),
		m.listField(a),
		el("div.row",
			ui.Button("mark-done", say("Done"), done, ui.Primary),
			ui.Button("mark-clear", say("Clear the marks"), func() { setMarks(a, nil) }, ui.DisabledIf(len(marks.Get(s)) == 0))))
}

func (m *marker) prompt(n int) string {
	switch {
	case n > mostMarkBits:
		return say("Choose {bits} or fewer to mark up the cube.", lang.Bits(mostMarkBits))
	case m.ready != nil:
		return m.ready.prompts[m.picker.Count()].String()
	case toolNames[m.tool] == eraser:
		return say("Pick a vertex or an edge to take its mark off.")
	}
	return m.picker.Prompt(hypercube.Kind(m.tool))
}

func (m *marker) swatches() *html.Node {
	var buttons []*html.Node
	for i, c := range colours {
		buttons = append(buttons, ui.Toggle("mark-"+c.name, "", m.colour == colour(i), func() { m.colour = colour(i) },
			set("--swatch", "var(--"+c.ink.String()+")"), ui.Label(c.label.String()), set("title", c.label.String())))
	}
	return ui.Group("row.swatches", say("Colour"), buttons)
}

func (m *marker) readyMenu(a *app.App) *html.Node {
	options, chosen := []ui.Option{{Label: say("Choose one to add…")}}, ""
	for _, r := range readyMades {
		options = append(options, ui.Option{Value: r.name, Label: r.label.String()})
	}
	if m.ready != nil {
		chosen = m.ready.name
	}
	return ui.Menu("mark-ready", say("Ready-made"), chosen, options, func(name string) {
		m.picker.Reset()
		m.ready = nil
		if i := slices.IndexFunc(readyMades, func(r readyMade) bool { return r.name == name }); i >= 0 {
			if m.ready = &readyMades[i]; m.ready.prompts == nil {
				m.finishReadyMade(a, nil)
			}
		}
	})
}

// lastTextField labels the latest mark as the user types. The list has the texts of the others.
func lastTextField(a *app.App) *html.Node {
	list := marks.Get(a.State())
	if len(list) == 0 { // It keeps its room, so that the cube does not move under the pointer.
		return el("label.field", el("span", say("Text on a mark")), el("input", set("type", "text"), set("disabled", "")))
	}
	last := list[len(list)-1]
	typed := func(e *html.Event) {
		changed := last
		if changed.text = strings.TrimSpace(e.Value); checkMarkText(changed.text) == nil {
			a.EditInGesture(figure, "labelling "+last.part.String(), func(s *state.State) {
				marks.Set(s, append(slices.Clone(list[:len(list)-1]), changed))
			})
		}
	}
	name := last.part.String()
	if len(last.part.Words) > 2 {
		name = name[:last.part.Bits+1] + "…"
	}
	return el("label.field", html.Identity(last.part.String()), el("span", say("Text on {part}", name)),
		el("input#mark-text", set("type", "text"), set("autocomplete", "off"), set("dir", "auto"), set("maxlength", mostMarkLength),
			set("value", last.text), html.On("input", typed)))
}

func showing(a *app.App) *html.Node {
	var boxes []*html.Node
	for i, label := range []lang.Message{"the walk itself::Walk", "Cursor", "Other edges", "Legend", "Caption", "Headline"} {
		part := state.Hideable[i]
		boxes = append(boxes, ui.Checkbox("mark-show-"+part, label.String(), !a.State().Hides(part), func(on bool) {
			a.Update(func(s *state.State) { setHidden(s, part, !on) })
		}))
	}
	return ui.Group("row.showing", say("Parts to show"), boxes)
}

var marksEntry = ui.Entry{
	ID: "mark-list", Document: figure, Usual: writeMarks, Subject: writeMarks,
	// Enter finishes the text, and what is typed next is another mark.
	Complete: func(_ state.State, text string) string { return strings.TrimSpace(text) + "\n" },
	Read: func(s state.State, text string) (func(*state.State), error) {
		list, err := parseMarks(text)
		if err == nil {
			err = checkWidths(list, s.N)
		}
		return func(s *state.State) { marks.Set(s, list) }, err
	},
}

func writeMarks(s state.State) string { return strings.Join(markTexts(marks.Get(s)), ", ") }

func (m *marker) listField(a *app.App) *html.Node {
	return el("div.stack.listed",
		el("label.hint", set("for", marksEntry.ID), say("All the marks, which you can also type")),
		m.list.Field(a, marksEntry, 2, nil,
			set("placeholder", fmt.Sprintf("%[1]s0:blue:A, %[1]s0>%[1]s1", strings.Repeat("0", a.State().N-1))), set("aria-describedby", "mark-fault")),
		el("p#mark-fault.fault", set("role", "status"), m.list.Fault(a.State(), marksEntry)))
}

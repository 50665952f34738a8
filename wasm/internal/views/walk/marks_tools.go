package walk

import (
	"fmt"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/markup"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/draw"
)

const eraser = "erase"

// toolNames is indexed by [hypercube.Kind], as far as that goes.
var toolNames = []string{"vertex", "edge", "arrow", "subcube", eraser}

// A marker is the tools behind Mark up.
type marker struct {
	tool   int        // an index into toolNames
	ready  *readyMade // that is waiting for its vertices, in place of the tool
	look   look
	picker ui.Picker
	list   ui.Editor[figure]
}

// A look is the colour and the style that the tools give to new marks.
type look struct {
	colour markup.Colour
	style  view.NoteStyle
}

func (l look) on(part hypercube.Part) markup.Mark {
	return markup.Mark{Part: part, Colour: l.colour, Style: l.style}
}

func markUpButton(a *app.Handle[figure]) func(id string) *html.Node {
	toggle := func() {
		if isMarking(a) {
			closeTools(a)
		} else {
			openTools(a)
		}
	}
	return func(id string) *html.Node {
		return el("div", ui.Dismissing, ui.Toggle(id+"-mark-up", say("Mark up"), isMarking(a), toggle))
	}
}

func openTools(a *app.Handle[figure]) {
	a.Cursor.Pause()
	if !a.InDocument() && isBlank(a) {
		a.Release()
	}
	// A figure stands alone, unless the user has chosen what is beside it.
	if views := a.Workspace().Views; !isAtHome(views) || slices.Equal(views, []string{cubeName, discView.Name}) {
		a.Show(cubeName)
	}
	a.Prefer(func(f *figure) { f.marking = true })
}

// closeTools hands a cube with nothing on it back to the page, just as it looks.
func closeTools(a *app.Handle[figure]) {
	a.Prefer(func(f *figure) { f.marking = false })
	if left := a.Setting(); isBlank(a) && a.InDocument() {
		a.Release()
		a.Choose(func(s *document.Setting) { *s = left })
	}
}

func isBlank(a *app.Handle[figure]) bool {
	f, page := a.Get(), a.Workspace().Page
	return len(f.marks) == 0 && slices.Equal(f.Hide, page.Hide) && f.Labels == page.Labels
}

func isMarking(a *app.Handle[figure]) bool {
	return a.Get().marking && a.InDocument() && !a.Looks().Embed
}

// equip has the picture answer to the current tool.
func (m *marker) equip(a *app.Handle[figure], o *ui.CubeOptions) {
	n := a.N()
	switch {
	case n > markup.MostBits:
	case m.ready != nil:
		m.picker.Vertices(o, len(m.ready.prompts), func(words []uint32) { m.finishReadyMade(a, words) })
	case toolNames[m.tool] == eraser:
		erase := func(has func(hypercube.Part) bool) { setMarks(a, erased(a.Get().marks, n, has)) }
		m.picker.Vertices(o, 1, func(words []uint32) { erase(func(p hypercube.Part) bool { return p.HasVertex(words[0]) }) })
		o.ChooseEdge = func(e walk.Edge) { erase(func(p hypercube.Part) bool { return p.HasEdge(e) }) }
	default:
		m.picker.Parts(o, n, hypercube.Kind(m.tool), func(part hypercube.Part) {
			setMarks(a, toggled(a.Get().marks, m.look.on(part)))
		})
	}
}

func setMarks(a *app.Handle[figure], list []markup.Mark, also ...func(*figure)) {
	if err := markup.CheckCount(list); err != nil {
		a.Outbox.Report(err)
		return
	}
	a.Edit(func(f *figure) {
		f.marks = list
		for _, edit := range also {
			edit(f)
		}
	})
}

// finishReadyMade clears the walk off a figure that has nothing else yet, since it would be in the way.
func (m *marker) finishReadyMade(a *app.Handle[figure], picked []uint32) {
	old, made := a.Get().marks, m.ready.make(a.N(), picked, m.look)
	m.ready = nil
	setMarks(a, slices.Concat(old, made), func(f *figure) {
		if len(old) == 0 {
			setHidden(f, "walk", true)
			setHidden(f, "cursor", true)
			setHidden(f, "headline", true)
		}
	})
}

func setHidden(f *figure, part string, hidden bool) {
	f.Hide = slices.DeleteFunc(slices.Clone(document.Hideable), func(name string) bool {
		return name == part && !hidden || name != part && !f.Hides(name)
	})
}

func (m *marker) render(a *app.Handle[figure], pointed *html.Node) *html.Node {
	f := a.Get()
	chosen := toolNames[m.tool]
	if m.ready != nil {
		chosen = ""
	}
	chooseTool := func(name string) {
		m.tool, m.ready = slices.Index(toolNames, name), nil
		m.picker.Reset()
	}
	done := func() {
		closeTools(a)
		a.Outbox.Ask(app.Focus{ID: "cube-move-button"})
		a.Outbox.Ask(app.Focus{ID: "cube-mark-up"})
	}
	label := func(name string) {
		a.Edit(func(f *figure) { f.Labels = view.Naming(slices.Index(document.Namings, name)) })
	}
	return el("div#marker.stack", ui.ScreenOnly,
		ui.Segments("mark", say("Tool"), chosen,
			ui.Options(toolNames, "Vertex", "Edge", "Arrow", "Subcube", "Erase"), chooseTool),
		m.swatches(),
		m.styles(),
		el("p#mark-prompt.status", el("span", set("role", "status"), m.prompt(a.N())), pointed),
		m.readyMenu(a),
		lastTextField(a),
		ui.Menu("mark-labels", say("Vertex labels"), document.Namings[f.Labels],
			ui.Options(document.Namings, "Auto", "Binary", "Decimal", "Subset", "the number of a step::Step", "None"),
			label),
		showing(a),
		m.listField(a),
		el("div.row",
			ui.Button("mark-done", say("Done"), done, ui.Primary),
			ui.Button("mark-clear", say("Clear the marks"), func() { setMarks(a, nil) }, ui.DisabledIf(len(f.marks) == 0)),
			draw.OnMarksButton(a.Scope, "mark-draw", f.marks)))
}

func (m *marker) prompt(n int) string {
	switch {
	case n > markup.MostBits:
		return say("Choose {bits} or fewer to mark up the cube.", lang.Bits(markup.MostBits))
	case m.ready != nil:
		return m.ready.prompts[m.picker.Count()].String()
	case toolNames[m.tool] == eraser:
		return say("Pick a vertex or an edge to take its mark off.")
	}
	return m.picker.Prompt(hypercube.Kind(m.tool))
}

func (m *marker) swatches() *html.Node {
	var buttons []*html.Node
	for i, c := range markup.Colours {
		buttons = append(buttons, ui.Toggle("mark-"+c.Name, "", m.look.colour == markup.Colour(i), func() { m.look.colour = markup.Colour(i) },
			set("--swatch", "var(--"+c.Ink.String()+")"), ui.Label(c.Label.String()), set("title", c.Label.String())))
	}
	return ui.Group("row.swatches", say("Colour"), buttons)
}

func (m *marker) styles() *html.Node {
	options := ui.Options(markup.Styles, "Auto", "a line without gaps::Solid", "Dashed", "Crossed out")
	return ui.Segments("mark-style", say("Style of the mark"), markup.Styles[m.look.style], options, func(name string) {
		m.look.style = view.NoteStyle(slices.Index(markup.Styles, name))
	})
}

func (m *marker) readyMenu(a *app.Handle[figure]) *html.Node {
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
func lastTextField(a *app.Handle[figure]) *html.Node {
	list := a.Get().marks
	if len(list) == 0 { // It keeps its room, so that the cube does not move under the pointer.
		return el("label.field", el("span", say("Text on a mark")), el("input", set("type", "text"), set("disabled", "")))
	}
	last := list[len(list)-1]
	typed := func(e *html.Event) {
		changed := last
		if changed.Text = strings.TrimSpace(e.Value); markup.CheckText(changed.Text) == nil {
			a.EditInGesture("labelling "+last.Part.String(), func(f *figure) {
				f.marks = append(slices.Clone(list[:len(list)-1]), changed)
			})
		}
	}
	name := last.Part.String()
	if len(last.Part.Words) > 2 {
		name = name[:last.Part.Bits+1] + "…"
	}
	return el("label.field", html.Identity(last.Part.String()), el("span", say("Text on {part}", name)),
		el("input#mark-text", set("type", "text"), set("autocomplete", "off"), set("dir", "auto"), set("maxlength", markup.MostLength),
			set("value", last.Text), html.On("input", typed)))
}

func showing(a *app.Handle[figure]) *html.Node {
	var boxes []*html.Node
	for i, label := range []lang.Message{"the walk itself::Walk", "Cursor", "Other edges", "Legend", "Caption", "Headline"} {
		part := document.Hideable[i]
		boxes = append(boxes, ui.Checkbox("mark-show-"+part, label.String(), !a.Setting().Hides(part), func(on bool) {
			a.Edit(func(f *figure) { setHidden(f, part, !on) })
		}))
	}
	return ui.Group("row.showing", say("Parts to show"), boxes)
}

var marksEntry = ui.Entry[figure]{
	ID: "mark-list", Usual: writeMarks, Subject: writeMarks,
	Typed: func(f *figure) *document.Typed { return &f.typed },
	// Enter finishes the text, and what is typed next is another mark.
	Complete: func(_ figure, text string) string { return strings.TrimSpace(text) + "\n" },
	Read: func(f figure, text string) (func(*figure), error) {
		list, err := markup.Parse(text)
		if err == nil {
			err = markup.CheckWidths(list, f.Code.N)
		}
		return func(f *figure) { f.marks = list }, err
	},
}

func writeMarks(f figure) string { return strings.Join(markup.Texts(f.marks), ", ") }

func (m *marker) listField(a *app.Handle[figure]) *html.Node {
	return el("div.stack.listed",
		el("label.hint", set("for", marksEntry.ID), say("All the marks, which you can also type")),
		m.list.Field(a, marksEntry, 2, nil,
			set("placeholder", fmt.Sprintf("%[1]s0:blue:A, %[1]s0>%[1]s1", strings.Repeat("0", a.N()-1))), set("aria-describedby", "mark-fault")),
		el("p#mark-fault.fault", set("role", "status"), m.list.Fault(a.Get(), marksEntry)))
}

package logic

import (
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var kmapView = &ui.View{
	Name: "kmap", Label: "K-map", Panels: ui.Editing[kmapPanel](functionKeys), AnyCode: true, Extra: true,
	Bits: plain.Range[int]{Min: 2, Max: logic.MaxVariables},
	Keys: functionTable(), Shortcuts: karnaugh.Shortcuts,
	Calls: []ui.Call{{Name: "minimise", Do: minimiseCall}, {Name: "readFunction", Do: readFunctionCall}},
}

const thePath = "path"

// outputs returns what a map of n variables can show.
func outputs(n int) []string {
	all := []string{thePath, ownFunction}
	for _, c := range []converter{toGray, toBinary} {
		for bit := min(n, logic.MaxVariables) - 1; bit >= 0; bit-- {
			all = append(all, c.to+strconv.Itoa(bit))
		}
	}
	return all
}

type kmapPanel struct {
	view    view.KMap
	tracker ui.Tracker
	own     functionPanel
}

func (k *kmapPanel) Watch(a *app.Handle[function], c ui.Change) { k.own.watch(a, c) }

// Illustrate puts the formula under the user's own map.
func (k *kmapPanel) Illustrate(a *app.Handle[function], rendered []*html.Node, _ job.Pace) ([]*html.Node, error) {
	if a.Get().output != ownFunction {
		return rendered, nil
	}
	return append(rendered, formulaFigure(k.own.options(a).Formula)), nil
}

func (k *kmapPanel) Prepare(a *app.Handle[function]) {
	if a.Get().output == ownFunction {
		k.own.prepare(a)
	}
}

// A mapLook is what is marked on the map.
type mapLook struct {
	subject  string // a sentence of the description
	variable string
	groups   []logic.Group
	ink      render.Ink
	current  uint32
	choose   func(minterm uint32)
}

func (k *kmapPanel) Render(a *app.Handle[function]) ui.Content {
	if a.Get().output == ownFunction {
		c := k.own.render(a, firstListed+k.own.listed)
		c.Tools = append(c.Tools, outputMenu(a))
		return c
	}
	toOwn := func() {
		showOutput(a, ownFunction)
		a.Outbox.Ask(app.Focus{ID: "output"}) // This button has gone.
	}
	c := ui.Content{
		Title: say("The Karnaugh map"),
		Tools: []*html.Node{ui.Button("own-start", say("Minimise your own"), toOwn, ui.Primary), outputMenu(a)},
	}
	if name := outputOf(a); name == thePath {
		c.Body, c.About = k.path(a)
		c.Usage = say("Choose an output bit to see a converter's logic instead.")
	} else {
		c.Body, c.About = k.outputBit(a, name)
	}
	return c
}

// outputOf returns what the map shows. The top bit stands in for one that the page now lacks.
func outputOf(a *app.Handle[function]) string {
	name := a.Get().output
	if !slices.Contains(outputs(a.N()), name) {
		return name[:1] + strconv.Itoa(a.N()-1)
	}
	return name
}

func showOutput(a *app.Handle[function], name string) {
	a.Prefer(func(d *function) { d.output = name })
}

func outputMenu(a *app.Handle[function]) *html.Node {
	options := ui.Options([]string{thePath, ownFunction}, "The code's path", "Your function")
	for _, name := range outputs(a.Walk().Bits)[len(options):] {
		kind := map[string]lang.Message{toGray.to: "Gray bit {bit}", toBinary.to: "Binary bit {bit}"}[name[:1]]
		options = append(options, ui.Option{Value: name, Label: say(kind, name[1:])})
	}
	choose := func(name string) { showOutput(a, name) }
	return ui.Menu("output", say("which function to show::Show"), outputOf(a), options, choose)
}

func (k *kmapPanel) path(a *app.Handle[function]) (body *html.Node, about string) {
	body = k.picture(a, mapLook{
		subject: say("It shows the walk's path through its cells."), variable: toGray.to,
		current: a.Walk().Words[a.Step()],
		choose:  func(minterm uint32) { ui.GoToWord(a.Scope, minterm) },
	})
	return body, say("Rows and columns are labelled in Gray order, so cells that touch differ in one bit. " +
		"A cell's number is its min-term. The reflected code goes along each row in turn, changing direction at each end.")
}

func (k *kmapPanel) outputBit(a *app.Handle[function], name string) (body *html.Node, about string) {
	c := toGray
	if name[:1] == toBinary.to {
		c = toBinary
	}
	bit, _ := strconv.Atoi(name[1:])
	f := c.network(a.Walk().Bits).Output(bit)
	look := mapLook{
		subject: say("It shows the ones and the groups of {name}.", name), variable: c.from,
		groups: f.Groups(), ink: render.Bit(bit), current: c.inputAt(a.Setting()),
		choose: func(minterm uint32) { c.feed(a.Scope, minterm) },
	}
	body = el("div.columns", k.picture(a, look), formulas(f, look.groups, c, bit))
	return body, say("Each cell is one input of the converter, and the outlined cells are those that make this output 1. " +
		"A group is a block of them that one product describes. It may wrap round an edge or be mirrored across the map. " +
		"Groups that meet only at their corners, like the squares of a chessboard, are the mark of XOR.")
}

func (k *kmapPanel) picture(a *app.Handle[function], look mapLook) *html.Node {
	description := lang.Join(lang.Count(a.Walk().Bits, "A Karnaugh map of {count} variable.", "A Karnaugh map of {count} variables."),
		look.subject, say("The marker is on min-term {number}.", look.current))
	draw := func(scene *render.Scene) {
		v := &k.view
		v.Walk, v.Cursor = a.Walk(), a.Cursor.Now()
		v.Variable, v.Groups, v.Ink, v.Current = look.variable, look.groups, look.ink, look.current
		v.Draw(scene)
	}
	tap := func(e *html.Event) {
		if minterm, found := k.view.MintermAt(e.At); found {
			look.choose(minterm)
		}
	}
	return ui.Picture(description, &html.Picture{Draw: draw},
		html.Class("pointing"), k.tracker.Handlers(ui.Gestures{Tap: tap}))
}

package logic

import (
	"slices"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A functionPanel is the K-map of the user's own function.
type functionPanel struct {
	solver solver
	entry  functionEntry
	board  karnaugh.Board
	cube   view.FunctionCube
	camera ui.Camera

	pointed, chosen *logic.Group // a term under the pointer, and one that has been pressed
	judged          bool
	listed          int // how many covers and primes beyond the first few are listed
	notation        string
	copied          string
}

func (p *functionPanel) watch(a *app.App, c app.Change) {
	s, before := a.State(), c.Before
	same := s.N == before.N && form.Get(s) == form.Get(before) && isGrouping(s) == isGrouping(before) &&
		slices.Equal(ones.Get(s), ones.Get(before)) && slices.Equal(eithers.Get(s), eithers.Get(before))
	if !same {
		p.board.Drop()
		p.listed = 0
	}
	if !same || cover.Get(s) != cover.Get(before) || !slices.Equal(groups.Get(s), groups.Get(before)) {
		p.pointed, p.chosen, p.judged, p.copied = nil, nil, false, ""
	}
}

// prepare starts to minimise the function on the map, unless that has been done.
func (p *functionPanel) prepare(a *app.App) {
	f, _ := functionOf(p.entry.previewed(a.State()))
	p.solver.prepare(a, f)
}

func (p *functionPanel) render(a *app.App, mostListed int) ui.Content {
	s := a.State()
	o := p.options(a)
	answer := el("div.own-answer", p.answer(a, o), html.If(state.Hints.Get(s), modeSwitch(a)))
	lists := p.minimalLists(a, o.Formula, mostListed)
	usage := say("Press a cell to change it from 0 to 1, and then to × for a don't-care.")
	if isGrouping(s) {
		lists, usage = nil, say("Draw each group on the map, and then press Judge.")
	}
	return ui.Content{
		Title: say("Your K-map"), Headline: cellHeadline(o),
		Tools: []*html.Node{ui.ResetButton(a, "own")},
		About: say("A group is a block of cells that one product describes. On the cube it is a subcube, such as an edge or a face. " +
			"The map is that cube laid flat, with its axes in Gray order so that neighbours stay together. " +
			"A group wraps round where the edges of the cube had to be cut. A prime (′) means NOT."),
		Usage:  usage,
		Beside: []*html.Node{answer},
		Body: el("div.own", set("--variables", s.N),
			el("div.own-side", p.entry.render(a, func() { p.prepare(a) }), el("div.stack.own-lists", lists)),
			p.board.Picture(o), answer, p.cubePicture(a, o)),
	}
}

func (p *functionPanel) options(a *app.App) karnaugh.Options {
	s := p.entry.previewed(a.State())
	f, _ := functionOf(s)
	o := karnaugh.Options{
		Function: f, Picked: p.pointed, Current: &a.Walk().Words[s.Step], InFigure: render.XYWH(0, 0, 520, 500),
		Formula: karnaugh.Formula{Product: form.Get(s) == productForm, Names: namesOf(s), Output: shownName.Get(s)},
		Move:    func(cell uint32) { goToCell(a, cell) },
		Press:   func(cell uint32) { a.Edit(function, func(s *state.State) { cycleCell(s, cell) }) },
	}
	if o.Picked == nil {
		o.Picked = p.chosen
	}
	if o.Picked != nil && int(o.Picked.Mask) >= len(f) { // It was picked as a larger map went.
		o.Picked = nil
	}
	if isGrouping(s) {
		o.Formula.Cover = drawnGroups(s)
		o.Add = func(g logic.Group) { a.Edit(function, func(s *state.State) { addGroup(s, g) }) }
	} else if solved := p.solver.solution; solved != nil {
		covers := solved.side(o.Formula.Product).Covers
		o.Formula.Cover = covers[min(cover.Get(s), len(covers)-1)]
	}
	return o
}

// goToCell changes to the reflected code if the walk misses the cell.
func goToCell(a *app.App, cell uint32) {
	if slices.Contains(a.Walk().Words, cell) {
		ui.GoToWord(a, cell)
	} else {
		ui.GoToReflected(a, int(gray.Rank(uint64(cell))))
	}
}

func modeSwitch(a *app.App) *html.Node {
	choose := func(on bool) { a.Enter(grouping.Name(), state.Text(on)) }
	return el("div", ui.ScreenOnly, ui.Checkbox("own-grouping", say("Let me draw the groups"),
		grouping.Get(a.State()), choose))
}

func cellHeadline(o karnaugh.Options) *html.Node {
	n, cell := o.Function.Variables(), *o.Current
	word, about := gray.Format(uint64(cell), n), karnaugh.CellSays(o)
	covering := slices.IndexFunc(o.Formula.Cover, func(g logic.Group) bool { return g.Contains(cell) })
	grouped, other := logic.One, "0"
	if o.Formula.Product {
		grouped, other = logic.Zero, "1"
	}
	switch value := o.Function[cell]; {
	case o.Picked != nil:
		about = lang.Join(about, say("The group that is picked out is {shape}.", shapeOf(*o.Picked, n)))
	case covering >= 0:
		about = lang.Join(about, say("It is in a group that is {shape}.", shapeOf(o.Formula.Cover[covering], n)))
	case value != grouped && value != logic.Either:
		about = say("{name} is {value} at min-term {number}, so no group covers that cell.", o.Formula.Name(), other, cell)
	default:
		about = lang.Join(about, say("No group covers it."))
	}
	return ui.Headline(word, 0, about)
}

func shapeOf(g logic.Group, variables int) string {
	shapes := [...]lang.Message{"one vertex of the cube", "an edge of the cube", "a face of the cube"}
	free := variables - g.Literals()
	if free < len(shapes) {
		return shapes[free].String()
	}
	return say("a {n}-cube", free)
}

func (p *functionPanel) cubePicture(a *app.App, o karnaugh.Options) *html.Node {
	shown := p.board.Grouping(o)
	draw := func(s *render.Scene) {
		p.cube.Grouping = shown
		a.Camera.Pose(&p.cube.Cube)
		p.cube.Draw(s)
	}
	tap := func(e *html.Event) {
		if vertex, found := p.cube.Cube.VertexAt(e.At, ui.Reach(e)); found &&
			len(p.cube.Function) == len(o.Function) {
			p.board.Press(o, vertex)
		}
	}
	description := say("The same function on the {n}-cube, with a dot for each 1.",
		o.Function.Variables())
	return ui.Picture(description, &html.Picture{Draw: draw, InFigure: render.XYWH(520, 0, 520, 500)},
		html.Class("own-cube"), p.camera.Handlers(a, ui.Gestures{Tap: tap}))
}

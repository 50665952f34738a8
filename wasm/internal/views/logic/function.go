package logic

import (
	"slices"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/lang"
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

func (p *functionPanel) watch(a *app.Handle[function], c ui.Change) {
	d, before := a.Get(), a.In(c.Before)
	same := d.Code.N == before.Code.N && d.form == before.form && d.grouping == before.grouping && a.Task().Hints == c.Before.Task.Hints &&
		slices.Equal(d.ones, before.ones) && slices.Equal(d.eithers, before.eithers)
	if !same {
		p.board.Drop()
		p.listed = 0
	}
	if !same || d.cover != before.cover || !slices.Equal(d.groups, before.groups) {
		p.pointed, p.chosen, p.judged, p.copied = nil, nil, false, ""
	}
}

// prepare starts to minimise the function on the map, unless that has been done.
func (p *functionPanel) prepare(a *app.Handle[function]) {
	f, _ := functionOf(p.entry.previewed(a.Get()))
	p.solver.prepare(a.Scope, f)
}

func (p *functionPanel) render(a *app.Handle[function], mostListed int) ui.Content {
	d := a.Get()
	o := p.options(a)
	answer := el("div.own-answer", p.answer(a, o), html.If(a.Task().Hints, modeSwitch(a)))
	lists := p.minimalLists(a, o.Formula, mostListed)
	usage := say("Press a cell to change it from 0 to 1, and then to × for a don't-care.")
	if isGrouping(a) {
		lists = []*html.Node{html.If(len(o.Formula.Cover) > 0, p.copying(a, o.Formula))}
		usage = say("Draw each group on the map, and then press Judge. Press a term to pick its group out, or to remove it.")
	}
	return ui.Content{
		Title: say("Your K-map"), Headline: cellHeadline(o),
		Tools: []*html.Node{ui.ResetButton(a.Scope, "own")},
		About: say("A group is a block of cells that one product describes. On the cube it is a subcube, such as an edge or a face. " +
			"The map is that cube laid flat, with its axes in Gray order so that neighbours stay together. " +
			"A group wraps round where the edges of the cube had to be cut. A prime (′) means NOT."),
		Usage:  usage,
		Beside: []*html.Node{answer},
		Body: el("div.own", set("--variables", d.Code.N),
			el("div.own-side", p.entry.render(a, func() { p.prepare(a) }), el("div.stack.own-lists", lists)),
			p.board.Picture(o), answer, p.cubePicture(a, o)),
	}
}

func (p *functionPanel) options(a *app.Handle[function]) karnaugh.Options {
	d := p.entry.previewed(a.Get())
	f, _ := functionOf(d)
	o := karnaugh.Options{
		Function: f, Picked: p.pointed, Current: &a.Walk().Words[a.Step()], InFigure: render.XYWH(0, 0, 520, 500),
		Formula: karnaugh.Formula{Product: d.form == productForm, Names: namesOf(d), Output: d.name},
		Move:    func(cell uint32) { goToCell(a.Scope, cell) },
		Press:   func(cell uint32) { a.Edit(func(d *function) { cycleCell(d, cell) }) },
	}
	o.NoCursor = a.Cursor.Now().Hidden
	if o.Picked == nil {
		o.Picked = p.chosen
	}
	if o.Picked != nil && int(o.Picked.Mask) >= len(f) { // It was picked as a larger map went.
		o.Picked = nil
	}
	if isGrouping(a) {
		o.Formula.Cover = drawnGroups(d)
		o.Add = func(g logic.Group) { a.Edit(func(d *function) { addGroup(d, g) }) }
	} else if solved := p.solver.solution; solved != nil {
		covers := solved.side(o.Formula.Product).Covers
		o.Formula.Cover = covers[min(d.cover, len(covers)-1)]
	}
	return o
}

// goToCell changes to the reflected code if the walk misses the cell.
func goToCell(a *app.Scope, cell uint32) {
	if slices.Contains(a.Walk().Words, cell) {
		ui.GoToWord(a, cell)
	} else {
		ui.GoToReflected(a, int(gray.Rank(uint64(cell))))
	}
}

func modeSwitch(a *app.Handle[function]) *html.Node {
	// The page's own groups are the answer to a task that asks for some.
	givesAway := a.Get().grouping && homework.IsWorkIn(a.Workspace(), "kmap")
	choose := func(on bool) {
		if givesAway {
			a.TakeHelp()
		}
		a.Edit(func(d *function) { d.grouping = on })
	}
	return el("div", ui.ScreenOnly, ui.Checkbox("own-grouping", say("Let me draw the groups"),
		a.Get().grouping, choose),
		html.If(givesAway && !a.Task().Helped, el("p#grouping-cost.hint", say("Turning this off shows the answer, which counts as help."))))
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

func (p *functionPanel) cubePicture(a *app.Handle[function], o karnaugh.Options) *html.Node {
	shown := p.board.Grouping(o)
	draw := func(scene *render.Scene) {
		p.cube.Grouping = shown
		a.Camera.Pose(&p.cube.Cube)
		p.cube.Draw(scene)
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
		html.Class("own-cube"), p.camera.Handlers(a.Scope, ui.Gestures{Tap: tap}))
}

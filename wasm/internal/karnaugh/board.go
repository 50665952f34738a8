package karnaugh

import (
	"slices"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var el, set, say = html.El, html.Set, lang.Say

// Shortcuts are the keys that a [Board] takes.
var Shortcuts = []ui.Shortcut{
	{Keys: "Arrows", Does: "Move between a map's cells, while it has the focus"},
	{Keys: "Space", Does: "Change that cell, or add it to a group"},
}

// A Board is a map whose cells can be pressed, or gathered into groups. The zero Board is
// ready for use.
type Board struct {
	Cell *uint32 // the current one, for a map that has no cursor to follow

	view    view.FunctionMap
	tracker ui.Tracker
	pending *logic.Group // the smallest group round the cells pressed so far
	sweep   *sweep
}

// A sweep is a drag over the map.
type sweep struct {
	start   uint32
	pressed *logic.Group // what was pending when it began
}

// Options say what a [Board] shows and does. Give it either Press or Add.
type Options struct {
	Function logic.Partial
	Formula  Formula
	Picked   *logic.Group
	Current  *uint32
	NoCursor bool // that cell is not marked

	Move  func(cell uint32) // makes it the current one
	Press func(cell uint32)
	Add   func(logic.Group)

	InFigure render.Rect
}

// Drop forgets a group that has been begun.
func (b *Board) Drop() { b.pending, b.sweep = nil, nil }

// Pending reports whether a group has been begun and not yet added.
func (b *Board) Pending() bool { return b.pending != nil }

// Grouping returns what the map shows, for a cube to show too.
func (b *Board) Grouping(o Options) view.Grouping {
	names := slices.Clone(o.Formula.Names)
	slices.Reverse(names)
	if o.NoCursor {
		o.Current = nil
	}
	return view.Grouping{
		Function: o.Function, Names: names, Groups: o.Formula.Cover,
		Picked: o.Picked, Pending: b.pending, Current: o.Current,
	}
}

// Picture returns the map.
func (b *Board) Picture(o Options) *html.Node {
	grouping := b.Grouping(o)
	draw := func(s *render.Scene) {
		b.view.Grouping = grouping
		b.view.Draw(s)
	}
	at := func(p render.Point, use func(uint32)) {
		// The picture may be a frame behind.
		if cell, found := b.view.InputAt(p); found && len(b.view.Function) == len(o.Function) {
			use(cell)
		}
	}
	gestures := ui.Gestures{Tap: func(e *html.Event) { at(e.At, func(cell uint32) { b.Press(o, cell) }) }}
	if o.Add != nil {
		gestures.AnyWay = true
		gestures.Drag = func(from render.Point, e *html.Event) {
			if b.sweep == nil {
				at(from, func(cell uint32) { b.sweep = &sweep{cell, b.pending} })
			}
			at(e.At, func(cell uint32) { b.sweepTo(o, cell) })
		}
		gestures.Release = func() {
			if b.sweep != nil {
				b.Finish(o)
			}
		}
		gestures.Cancel = func() {
			if b.sweep != nil {
				b.pending, b.sweep = b.sweep.pressed, nil
			}
		}
	}
	description := lang.Count(len(o.Formula.Cover),
		"A Karnaugh map of {function}, with {count} group. The arrow keys move between its cells.",
		"A Karnaugh map of {function}, with {count} groups. The arrow keys move between its cells.", WriteFunction(o.Function))
	return ui.Picture(description, &html.Picture{Draw: draw, InFigure: o.InFigure},
		html.Class("pointing own-map"), set("tabindex", 0), b.tracker.Handlers(gestures),
		html.On("keydown", func(e *html.Event) { b.key(o, e) }))
}

// Press does what a tap on a cell does.
func (b *Board) Press(o Options, cell uint32) {
	o.Move(cell)
	if o.Add == nil {
		o.Press(cell)
	} else {
		b.gather(o, cell)
	}
}

func (b *Board) gather(o Options, cell uint32) {
	if b.pending == nil {
		b.pending = &logic.Group{Mask: uint32(len(o.Function) - 1), Value: cell}
	}
	b.pending = new(b.pending.With(cell))
}

// sweepTo gathers the block between a drag's two ends, so the way that it took does not matter.
func (b *Board) sweepTo(o Options, end uint32) {
	if b.sweep == nil {
		return
	}
	layout := logic.NewMap(o.Function.Variables())
	fromRow, fromColumn := layout.Cell(b.sweep.start)
	toRow, toColumn := layout.Cell(end)
	b.pending = b.sweep.pressed
	for row := min(fromRow, toRow); row <= max(fromRow, toRow); row++ {
		for column := min(fromColumn, toColumn); column <= max(fromColumn, toColumn); column++ {
			b.gather(o, layout.Minterm(row, column))
		}
	}
}

// Finish adds the group that has been begun, if there is one.
func (b *Board) Finish(o Options) {
	pending := b.pending
	b.Drop()
	if pending != nil && !slices.Contains(o.Formula.Cover, *pending) {
		o.Add(*pending)
	}
}

// arrows has the rows and the columns that each key moves by.
var arrows = map[string][2]int{
	"ArrowUp": {-1, 0}, "ArrowDown": {1, 0}, "ArrowLeft": {0, -1}, "ArrowRight": {0, 1},
}

func (b *Board) key(o Options, e *html.Event) {
	layout, cell := logic.NewMap(o.Function.Variables()), uint32(0)
	if o.Current != nil {
		cell = *o.Current
	}
	rows, columns := layout.Size()
	row, column := layout.Cell(cell)
	by, isArrow := arrows[e.Key]
	switch {
	case e.Alt || e.Control:
		return
	case isArrow:
		o.Move(layout.Minterm((row+by[0])&(rows-1), (column+by[1])&(columns-1)))
	case e.Key == "Enter" && o.Add != nil:
		b.Finish(o)
	case e.Key == " " || e.Key == "Enter":
		b.Press(o, cell)
	default:
		return
	}
	e.Consumed = true
}

// Controls returns the buttons that go with drawing groups, with ids that start with the given one.
func (b *Board) Controls(id string, o Options, more ...*html.Node) *html.Node {
	advice := say("Drag over a group of cells, or press its corners.")
	if b.pending != nil {
		cells := 1 << (o.Function.Variables() - b.pending.Literals())
		term := Formula{Cover: logic.Cover{*b.pending}, Product: o.Formula.Product, Names: o.Formula.Names}
		advice = lang.Count(cells, "So far the group is {term}, with {count} cell. Press more cells, or add the group.",
			"So far the group is {term}, with {count} cells. Press more cells, or add the group.", term.In(Text))
	}
	return el("div.stack.grouping", ui.ScreenOnly,
		el("p#"+id+"-advice.hint", set("role", "status"), el("span.unseen", CellSays(o), " "), advice),
		el("div.row",
			ui.Button(id+"-add", say("Add group"), func() { b.Finish(o) }, ui.DisabledIf(b.pending == nil)),
			more))
}

// CellSays tells of the current cell, if there is one.
func CellSays(o Options) string {
	if o.Current == nil {
		return ""
	}
	if value := o.Function[*o.Current]; value != logic.Either {
		return say("Cell {number} is {value}.", *o.Current, map[logic.Value]int{logic.One: 1}[value])
	}
	return say("Cell {number} is a don't-care.", *o.Current)
}

// Typeset shows a formula with each variable in its colour. Each term is given to dress, if
// that is not nil.
func (f Formula) Typeset(dress func(index int, term *html.Node) *html.Node) *html.Node {
	if constant := f.Constant(Text); constant != "" {
		return el("span.formula", html.LeftToRight, constant)
	}
	within, between := f.Joiners(Text)
	var terms []*html.Node
	for i, g := range f.Cover {
		var literals []*html.Node
		for _, l := range f.Literals(g) {
			prime := map[bool]string{true: "′"}[l.Negated]
			literals = append(literals, el("span.variable", ui.Ink(l.Bit), el("i", f.Names.Of(l.Bit)), prime))
		}
		term := el("span.product", ui.Separated(literals, within))
		if f.Brackets(g, Text) {
			term = el("span.product", "(", term, ")")
		}
		if dress != nil {
			term = dress(i, term)
		}
		terms = append(terms, term)
	}
	if f.Product {
		between += "\u200b" // A long one needs somewhere to break.
	}
	return el("span.formula", html.LeftToRight, ui.Separated(terms, between))
}

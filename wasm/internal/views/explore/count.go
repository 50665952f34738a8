package explore

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var countView = &ui.View{
	Name: "count", Label: "to count walks::Count", Panels: ui.Plain[countPanel](), Chooses: true, With: []string{"cube"},
	Families: []link.Family{{Family: countedCycle}, {Family: countedPath}},
}

var (
	countedCycle = sample("cycle", "Counted cycle", "the list of all cycles", walk.Cycles)
	countedPath  = sample("path", "Counted path", "the list of all paths", walk.Paths)
)

// sample returns the family that picks one walk from a list of all. The index goes round the list.
func sample(name string, title, noun lang.Message, list func(n int, pace walk.Pace) ([]walk.Walk, error)) *codes.Family {
	return &codes.Family{
		Name: name, Title: title, Noun: noun, Most: walk.MaxCountBits, Sample: true, Takes: codes.Index,
		About: "This is one of the walks that are listed under Count.",
		Build: func(s codes.Source, pace walk.Pace) (walk.Walk, error) {
			all, err := list(s.N, pace)
			if err != nil {
				return walk.Walk{}, err
			}
			return all[s.Index%len(all)], nil
		},
	}
}

type countPanel struct {
	copier   ui.WalkCopier
	n        int     // of the latest count begun
	census   *census // nil until that has ended
	pictures []view.Cube
}

// Prepare counts each cube once. A count that was cancelled waits for its button.
func (c *countPanel) Prepare(a *app.Scope) {
	if n := a.Walk().Bits; n != c.n && n <= walk.MaxCountBits {
		c.count(a, n)
	}
}

func (c *countPanel) count(a *app.Scope, n int) {
	*c = countPanel{n: n}
	work := func(pace job.Pace) (*census, error) { return takeCensus(n, pace) }
	job.Start(a.Jobs, "counting", "Counting…", work, func(found *census, err error) {
		if err != nil {
			a.Outbox.Report(err)
			return
		}
		c.census, c.pictures = found, make([]view.Cube, len(found.shapes))
	})
}

func (c *countPanel) Render(a *app.Scope) ui.Content {
	return ui.Content{
		Title: say("Count them all"),
		About: say("A Hamiltonian cycle or path visits every vertex once. A cycle is counted once, wherever it starts and whichever way it runs. " +
			"Two cycles are essentially the same if a rotation or reflection of the cube turns one into the other."),
		Body: c.body(a),
	}
}

func (c *countPanel) body(a *app.Scope) *html.Node {
	n := a.Walk().Bits
	if n > walk.MaxCountBits {
		return published(a)
	}
	if c.census == nil {
		return el("div.vacant", ui.Button("count-again", say("to count walks::Count"), func() { c.count(a, n) }, ui.Primary))
	}
	paths := phrase.Count(c.census.paths, "{count} path", "{count} paths")
	found := lang.Join(say("Your browser has just found {cycles} and {paths} from {word}.", cycles(c.census.cycles), paths, a.Walk().Format(0)),
		c.census.aboutShapes())
	return el("div.stack.fill",
		el("p#counts", found),
		c.gallery(a),
		browser(a, countedCycle, c.census.cycles, "Cycle", "Previous cycle", "Next cycle"),
		browser(a, countedPath, c.census.paths, "Path", "Previous path", "Next path"),
		c.copier.Render(a, "count"),
		html.If(n < walk.MaxCountBits, countLargest(a)))
}

func cycles(count int) phrase.Phrase { return phrase.Count(count, "{count} cycle", "{count} cycles") }

func (c *countPanel) gallery(a *app.Scope) *html.Node {
	code := a.Code()
	index := code.Index % c.census.cycles
	var buttons []*html.Node
	for i, shape := range c.census.shapes {
		chosen := code.Family == countedCycle && slices.Contains(shape.members, index)
		open := func() { openCounted(a, countedCycle, shape.members[0]) }
		size := lang.Put(cycles(len(shape.members)))
		buttons = append(buttons, ui.Toggle(fmt.Sprint("class-", i), "", chosen, open, ui.PrintedToo,
			c.thumbnail(a, i, size), el("span", size), html.If(i == 0, el("span.hint", say("reflected")))))
	}
	return ui.Group("gallery", say("The essentially different cycles"), buttons)
}

func (c *countPanel) thumbnail(a *app.Scope, i int, caption string) *html.Node {
	const perRow, width, height = 3, 220, 240 // in a figure
	cube, w := &c.pictures[i], c.census.shapes[i].example
	var flips []string
	for _, bit := range w.Transitions() {
		flips = append(flips, strconv.Itoa(bit))
	}
	description := say("Shape {number} flips bits {bits}.", i+1, strings.Join(flips, " "))
	return ui.Picture(description, &html.Picture{
		Draw: func(s *render.Scene) {
			cube.Walk, cube.Projection = w, a.Camera.Projection()
			cube.DrawThumbnail(s)
		},
		Caption:  caption,
		InFigure: render.XYWH(width*float64(i%perRow), height*float64(i/perRow), width, height),
	})
}

// openCounted shows one of the walks, all the way to its end.
func openCounted(a *app.Scope, family *codes.Family, index int) {
	a.Cursor.Pause()
	a.Choose(func(s *document.Setting) {
		s.Code.Choose(family, nil)
		s.Code.Index, s.Step = index, 1<<s.Code.N-1
	})
}

// browser pages through all the cycles or all the paths, numbered from 1.
func browser(a *app.Scope, family *codes.Family, count int, label, back, forward lang.Message) *html.Node {
	previous, next, number := count-1, 0, ""
	if code := a.Code(); code.Family == family {
		index := code.Index % count
		previous, next, number = (index+count-1)%count, (index+1)%count, strconv.Itoa(index+1)
	}
	enter := func(text string) {
		number, err := strconv.Atoi(text)
		if err != nil || number < 1 || number > count {
			a.Outbox.Report(phrase.Error("the walks are numbered from 1 to {last}, so there is no “{text}”", count, plain.Excerpt(text)))
			return
		}
		openCounted(a, family, number-1)
	}
	open := func(index int) func() { return func() { openCounted(a, family, index) } }
	return el("div.row.browser", ui.ScreenOnly,
		ui.TextField(family.Name+"-number", label.String(), number, enter, set("inputmode", "numeric")),
		el("div.row", html.LeftToRight,
			ui.IconButton("previous-"+family.Name, back.String(), ui.BackIcon, open(previous)),
			ui.IconButton("next-"+family.Name, forward.String(), ui.ForwardIcon, open(next))),
		el("span.hint", say("after the number of a walk::of {all}", lang.Number(count))))
}

func countLargest(a *app.Scope) *html.Node {
	fit := func() { a.Fit(walk.MaxCountBits) }
	return el("div.row", ui.Button("count-fit", say("Count the 4-cube"), fit, ui.Primary))
}

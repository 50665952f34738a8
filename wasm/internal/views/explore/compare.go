package explore

import (
	"errors"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// comparing names the job that compares the two codes.
const comparing = "comparing"

var compareView = &ui.View{
	Name: "compare", Label: "Compare", Panels: ui.Editing[comparePanel](rivalKeys), Moves: true,
	Keys:      link.Table{versusKey()},
	Shortcuts: ui.CameraShortcuts,
	Rival:     rivalFamily,
}

type comparePanel struct {
	cubes  [2]ui.Cube
	asked  [2]codes.Recipe // of the comparison that has been made, or is being made
	result *comparison
	err    error
}

// Leave stops a comparison that is no longer on show.
func (c *comparePanel) Leave(a *app.Handle[rival]) {
	if a.Jobs.Busy(comparing) {
		a.Jobs.Cancel(comparing)
		c.asked = [2]codes.Recipe{}
	}
}

func (c *comparePanel) Prepare(a *app.Handle[rival]) {
	other := secondCode(a).Source
	wanted := [2]codes.Recipe{a.Code().Recipe(), other.Recipe()}
	if wanted == c.asked {
		return
	}
	var second walk.Walk
	if wanted[1] == wanted[0] {
		second = a.Walk()
	} else if wanted[1] == c.asked[1] && c.result != nil {
		second = c.result.walks[1]
	}
	a.Jobs.Cancel(comparing)
	c.asked, c.result, c.err = wanted, nil, nil
	first := a.Walk()
	work := func(pace job.Pace) (result *comparison, err error) {
		if second.Len() == 0 {
			second, err = other.Build(job.Part(pace, 0, 2))
		}
		if err != nil {
			return nil, err
		}
		return compare(first, second, job.Part(pace, 1, 2))
	}
	job.Start(a.Jobs, comparing, "Comparing…", work, func(result *comparison, err error) {
		c.result, c.err = result, err
	})
}

func (c *comparePanel) Render(a *app.Handle[rival]) ui.Content {
	w := a.Workspace()
	chosen := [2]ui.Code{ui.CodeOf(w, a.Code()), secondCode(a)}
	titles := [2]string{chosen[0].Title.String(), chosen[1].Title.String()}
	first := ui.CodeMenu(w, "compare-code", say("code::First"), chosen[0], func(c ui.Code) { chooseFirst(a, c) })
	second := ui.CodeMenu(w, "versus", say("code::Second"), chosen[1], func(c ui.Code) { chooseSecond(a, c) })
	right, findings := c.vacancy(a), (*html.Node)(nil)
	if c.result != nil {
		right, findings = c.cube(a, 1, c.result.walks[1], titles[1], rightFigure), c.result.report(titles, ui.CutShort(a.Scope), sizeNotice(a, chosen[1]))
	}
	return ui.Content{
		Title: say("Two codes side by side"),
		Tools: c.cubes[0].Camera.Tools(a.Scope, "compare"),
		About: say("Both cubes are at the same step, and they turn together. A grey band marks each edge that both codes use."),
		Body: el("div.columns",
			el("div.pair", el("div.stack", first, c.cube(a, 0, walk.Walk{}, titles[0], leftFigure)),
				el("div.stack", second, right)),
			findings),
	}
}

func (c *comparePanel) cube(a *app.Handle[rival], side int, w walk.Walk, title string, place render.Rect) *html.Node {
	var shared []walk.Edge
	choose := func(word uint32) { ui.GoToWord(a.Scope, word) }
	if result := c.result; result != nil {
		shared = result.shared
		choose = func(word uint32) { ui.GoToWordOf(a.Scope, result.walks[side], word) }
	}
	c.cubes[1].Camera.Follow(&c.cubes[0].Camera)
	return c.cubes[side].Render(a.Scope, ui.CubeOptions{
		Walk: w, Caption: title, InFigure: place, Choose: choose,
		Dress: func(cube *view.Cube) { cube.Highlight = shared },
	})
}

// vacancy stands in for a second code that is not there.
func (c *comparePanel) vacancy(a *app.Handle[rival]) *html.Node {
	again := func() {
		c.asked = [2]codes.Recipe{}
		c.Prepare(a)
	}
	says := []any{el("p", say("Looking for this code…"))}
	if errors.Is(c.err, job.ErrCancelled) {
		says = []any{el("p", say("The search was cancelled.")), ui.Button("compare-again", say("Search again"), again)}
	} else if c.err != nil {
		says = []any{el("p", lang.Explain(c.err))}
	}
	return el("div#compare-vacant.vacant", set("role", "status"), says)
}

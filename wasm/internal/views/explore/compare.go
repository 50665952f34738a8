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
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const versus state.Field[string] = "versus"

// comparing names the job that compares the two codes.
const comparing = "comparing"

var compareView = &ui.View{
	Name: "compare", Label: "Compare", New: ui.New[comparePanel], Moves: true,
	Keys:      []state.Key{versusKey()},
	Shortcuts: ui.CameraShortcuts,
	Rival:     secondFamily,
}

func versusKey() state.Key {
	k := state.Choice(versus, codes.Names())
	k.Default = codes.Binary
	return k
}

type comparePanel struct {
	cubes  [2]ui.Cube
	asked  [2]codes.Recipe // of the comparison that has been made, or is being made
	result *comparison
	err    error
}

func secondFamily(s state.State) codes.Family { return codes.Named(versus.Get(s)) }

// chooseFirst and chooseSecond go to the nearest size that both codes have.
func chooseFirst(s *state.State, family string) {
	s.Code, s.N = family, codes.NearestSize(s.N, codes.Named(family), secondFamily(*s))
}

func chooseSecond(s *state.State, family string) {
	versus.Set(s, family)
	codes.Resize(s, codes.NearestSize(s.N, secondFamily(*s), codes.Of(*s)))
}

// rival returns the state that has the second code in place of the first.
func rival(a *app.App) state.State { return codes.Beside(a.State(), versus.Get(a.State())) }

// Watch stops a comparison that is no longer on show.
func (c *comparePanel) Watch(a *app.App, _ app.Change) {
	if !a.State().Shows("compare") && a.Jobs.Busy(comparing) {
		a.Jobs.Cancel(comparing)
		c.asked = [2]codes.Recipe{}
	}
}

func (c *comparePanel) Prepare(a *app.App) {
	other := rival(a)
	wanted := [2]codes.Recipe{codes.RecipeOf(a.State()), codes.RecipeOf(other)}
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
			second, err = codes.Build(other, job.Part(pace, 0, 2))
		}
		if err != nil {
			return nil, err
		}
		return compare(first, second, job.Part(pace, 1, 2))
	}
	job.Start(&a.Jobs, comparing, "Comparing…", work, func(result *comparison, err error) {
		c.result, c.err = result, err
	})
}

func (c *comparePanel) Render(a *app.App) ui.Content {
	s := a.State()
	titles := [2]string{codes.Of(s).Title.String(), secondFamily(s).Title.String()}
	first := ui.CodeMenu("compare-code", say("code::First"), s.Code, func(name string) {
		a.Update(func(s *state.State) { chooseFirst(s, name) })
	})
	second := ui.CodeMenu("versus", say("code::Second"), versus.Get(s), func(name string) {
		a.Update(func(s *state.State) { chooseSecond(s, name) })
	})
	right, findings := c.vacancy(a), (*html.Node)(nil)
	if c.result != nil {
		right, findings = c.cube(a, 1, c.result.walks[1], titles[1], rightFigure), c.result.report(titles)
	}
	return ui.Content{
		Title: say("Two codes side by side"),
		Tools: c.cubes[0].Camera.Tools(a, "compare"),
		About: say("Both cubes are at the same step, and they turn together. A grey band marks each edge that both codes use."),
		Body: el("div.columns",
			el("div.pair", el("div.stack", first, c.cube(a, 0, walk.Walk{}, titles[0], leftFigure)),
				el("div.stack", second, right)),
			findings),
	}
}

func (c *comparePanel) cube(a *app.App, side int, w walk.Walk, title string, place render.Rect) *html.Node {
	var shared []walk.Edge
	choose := func(word uint32) { ui.GoToWord(a, word) }
	if result := c.result; result != nil {
		shared = result.shared
		choose = func(word uint32) { ui.GoToWordOf(a, result.walks[side], word) }
	}
	c.cubes[1].Camera.Follow(&c.cubes[0].Camera)
	return c.cubes[side].Render(a, ui.CubeOptions{
		Walk: w, Caption: title, InFigure: place, Choose: choose,
		Dress: func(cube *view.Cube) { cube.Highlight = shared },
	})
}

// vacancy stands in for a second code that is not there.
func (c *comparePanel) vacancy(a *app.App) *html.Node {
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

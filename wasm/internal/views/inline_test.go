package views_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/inline"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

// An article is a page of bare figures, without a browser.
type article struct {
	inline.Gallery
	t        *testing.T
	pictures map[int]inline.Message // the latest picture or failure of each
	events   []string
}

func newArticle(t *testing.T, links ...string) *article {
	a := &article{t: t, pictures: map[int]inline.Message{}}
	a.Gallery = inline.Gallery{Views: views.All, Speak: func(string) {}, Send: func(m inline.Message) {
		if m["event"] != nil {
			a.events = append(a.events, fmt.Sprint(m["figure"], " ", m["event"]))
		} else if m["progress"] == nil {
			a.pictures[m["figure"].(int)] = m
		}
	}}
	for i, link := range links {
		a.Figure(i).Open(link, "en", 700)
		a.Figure(i).SetInSight(true)
		a.settle()
	}
	return a
}

// settle returns how many frames it took for all to come to rest.
func (a *article) settle() (frames int) {
	for moving, working := a.Show(); moving || working; moving, working = a.Show() {
		if working {
			a.Work()
		} else {
			a.Advance(0.04)
			frames++
			require.Less(a.t, frames, 100)
		}
	}
	return frames
}

func (a *article) svg(figure int) string {
	layers, _ := a.pictures[figure]["layers"].([]string)
	require.NotNil(a.t, layers, "%v", a.pictures[figure])
	return strings.Join(layers, "")
}

func (a *article) state(figure int) (state map[string]any) {
	a.Figure(figure).Call("getState", ui.Args{}, func(result any, err error) {
		require.NoError(a.t, json.Unmarshal(result.(ui.Result), &state))
	})
	return state
}

func (a *article) drag(figure int, from, to render.Point) {
	for _, step := range []struct {
		event string
		at    render.Point
	}{{"pointerenter", from}, {"pointerdown", from}, {"pointermove", to}, {"pointerup", to}, {"pointerleave", to}} {
		a.Figure(figure).Handle(step.event, html.Event{At: step.at})
		a.Show()
	}
	a.settle()
}

const bareCube = "#view=cube&n=3&hide=walk,cursor"

func TestEveryViewIsABareFigureOrSaysWhyNot(t *testing.T) {
	for _, v := range views.All.Views() {
		a := newArticle(t, "#view="+v.Name)
		if failure, failed := a.pictures[0]["error"]; failed {
			assert.Contains(t, failure, "has no picture", v.Name)
			continue
		}
		assert.NotEmpty(t, a.pictures[0]["description"], v.Name)
		assert.Equal(t, []string{"0 ready"}, a.events, v.Name)
		a.drag(0, render.Pt(150, 100), render.Pt(220, 120))
		a.Figure(0).Handle("keydown", html.Event{Key: "ArrowRight"})
		a.settle()
		assert.NotEmpty(t, a.svg(0), v.Name)
	}
}

func TestAFigureGoesBackToAStillAsItWasLeft(t *testing.T) {
	a := newArticle(t, strings.Fields(strings.Repeat(bareCube+" ", 8))...)
	assert.Equal(t, inline.MostAlive, a.Alive())
	first := a.svg(0)
	a.drag(0, render.Pt(100, 100), render.Pt(200, 130))
	turned, camera := a.svg(0), a.state(0)["camera"]
	assert.NotEqual(t, first, turned)
	for other := 1; other < 8; other++ {
		a.Figure(other).Handle("focus", html.Event{})
		a.settle()
		assert.Equal(t, first, a.svg(other), "coming alive moves nothing")
	}
	assert.Equal(t, inline.MostAlive, a.Alive())
	assert.Equal(t, camera, a.state(0)["camera"])
	assert.Equal(t, []string{"0 change"}, a.events[8:], "waking is no change")
}

func TestAPhraseAppliesOnTopOfTheFiguresOwnLink(t *testing.T) {
	a := newArticle(t, bareCube, bareCube+"&marks=1**:blue&projection=layers")
	a.drag(0, render.Pt(100, 100), render.Pt(200, 130))
	camera, f := a.state(0)["camera"], a.Figure(0)
	a.events = nil

	f.Preview("#marks=1**:blue&projection=layers")
	assert.Greater(t, a.settle(), 10, "it glides")
	assert.Equal(t, []any{"1**:blue"}, a.state(0)["marks"])
	f.EndPreview()
	a.settle()
	assert.Equal(t, camera, a.state(0)["camera"])
	assert.Empty(t, a.events, "a preview is no change")

	f.Press("#labels=decimal")
	f.Preview("#marks=1**:blue&projection=layers")
	f.Press("#marks=1**:blue&projection=layers")
	f.EndPreview()
	a.settle()
	assert.Equal(t, a.svg(1), a.svg(0))

	a.ReducedMotion = true
	f.Press("")
	assert.Zero(t, a.settle())
}

func TestAPhraseNeverMakesItsFigureShorter(t *testing.T) {
	a := newArticle(t, bareCube)
	own := a.pictures[0]["height"].(float64)
	for keys, taller := range map[string]bool{"#split=1": false, "#view=tracks": false, "#view=table&n=5": true, "": false} {
		a.Figure(0).Press(keys)
		a.settle()
		width, height := a.pictures[0]["width"].(float64), a.pictures[0]["height"].(float64)
		if shown := height * min(1, 700/width); taller {
			assert.Greater(t, shown, own)
		} else {
			assert.InDelta(t, own, shown, 0.01, keys)
		}
	}
}

func TestASplitCubeKeepsItsLabelsOnAPhone(t *testing.T) {
	a := newArticle(t, "#hide=walk,cursor&n=4&split=3")
	a.Figure(0).Resize(300)
	a.settle()
	for word := range 16 {
		assert.Contains(t, a.svg(0), fmt.Sprintf(">%04b<", word))
	}
}

func TestABareFigureNamesTheFaultInItsLink(t *testing.T) {
	a := newArticle(t, "#n=99", "https://example.org/graywalk/?n=3#view=cube,disc&pictures=3", bareCube)
	assert.Contains(t, a.pictures[0]["error"], "“n” accepts")
	assert.Contains(t, a.pictures[1]["error"], "the last is 2")
	a.Figure(2).Preview("#marks=1*")
	a.settle()
	assert.Contains(t, a.pictures[2]["error"], "the mark 1* has 2 bits")
	a.Figure(2).EndPreview()
	a.settle()
	assert.NotEmpty(t, a.svg(2))

	a.Figure(0).Open(bareCube, "en", 700)
	a.settle()
	assert.Equal(t, a.svg(2), a.svg(0))
}

func TestAFigurePlaysOnlyWhileItIsInSight(t *testing.T) {
	a := newArticle(t, bareCube, bareCube, bareCube, bareCube)
	f := a.Figure(9)
	f.Open("#view=disc&play=1", "en", 700)
	moving, _ := a.Show()
	assert.False(t, moving)
	for other := range 4 {
		a.state(other)
		a.Show()
	}
	f.SetInSight(true)
	for range 25 {
		a.Show()
		a.Advance(0.1)
	}
	assert.EqualValues(t, 2, a.state(9)["step"])
}

func TestAGlideEndsOutOfSightToo(t *testing.T) {
	a := newArticle(t, "#view=disc", "#view=disc&step=5")
	a.Figure(0).SetInSight(false)
	a.Figure(0).Press("#step=5")
	a.settle()
	assert.True(t, a.svg(0) == a.svg(1))
}

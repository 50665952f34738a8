package e2e

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

func TestThePainterIsFetchedOnlyWhenItIsWanted(t *testing.T) {
	t.Parallel()
	drag := func(p *page) {
		x, y := p.Box(pictureOf("cube")).Centre()
		p.Drag(x, y, x+60, y)
	}
	hover := func(p *page) { p.Hover(p.Box(pictureOf("cube")).Centre()) }
	step := func(p *page) { p.Press("ArrowRight") }
	for _, c := range []struct {
		name, link string
		act        func(*page)
		wanted     bool
	}{
		{"the full page, whatever it shows", "#view=table&play=0", nil, true},
		{"not for renderer=svg", "#renderer=svg&play=0", step, false},
		{"not for a still embed", "#embed=1&n=8&step=9&code=snake", hover, false},
		{"not for an embed with no moving picture", "#embed=1&view=table,kmap", step, false},
		{"an embed that takes a step", "#embed=1", step, true},
		{"an embed that is dragged", "#embed=1", drag, true},
		{"an embed that plays", "#embed=1&play=1", nil, true},
		{"an embed of a large cube", "#embed=1&n=10", nil, true},
	} {
		t.Run(c.name, func(t *testing.T) {
			host := &spy{Handler: staticHost()}
			p := openOn(t, host, c.link, browser.Size(640, 400))
			if c.act != nil {
				p.settle()
				assert.Zero(t, eval[int](p, `workers.length`))
				c.act(p)
			}
			want := []string{packedProgram}
			if c.wanted {
				p.waitRenderer("ebitengine")
				want = append(want, packedPainter)
			} else {
				p.settle()
				assert.Equal(t, "svg", eval[string](p, `graywalk.renderer()`))
			}
			assert.Equal(t, len(want)-1, eval[int](p, `workers.length`))
			assert.Equal(t, want, host.programs())
		})
	}
}

func TestAnEmbedLongOffScreenGivesItsWorkerBack(t *testing.T) {
	t.Parallel()
	const hurryLongTimers = `const set = setTimeout; window.setTimeout = (f, ms, ...rest) => set(f, ms >= 10000 ? 300 : ms, ...rest)`
	const workers = `frames[0].workers.map(w => w.ended ?? false)`
	model := open(t, embedAtStep5)
	p := openCourse(t, iframe("site/#embed=1&step=4")+`<div style="height: 4000px"></div>`, browser.BeforeLoad(hurryLongTimers))
	p.waitEmbeds(1)
	p.Run(`call("setState", {step: 5})`)
	p.WaitFor(`await call("renderer") === "ebitengine"`)

	p.Run(`scrollTo(0, 3000)`)
	p.WaitFor(`frames[0].workers[0].ended`)
	p.Run(`scrollTo(0, 0)`)
	p.WaitFor(`await call("renderer") === "svg"`)
	p.waitLike(model, p.Box("iframe"))
	assert.Equal(t, []bool{true}, eval[[]bool](p, workers), "a still picture needs no new one")

	p.Run(`call("setState", {step: 6})`)
	model.setState(`{step: 6}`)
	p.WaitFor(`await call("renderer") === "ebitengine"`)
	p.waitLike(model, p.Box("iframe"))
	assert.Equal(t, []bool{true, false}, eval[[]bool](p, workers))
}

func TestPicturesInAPartThatScrollsArePainted(t *testing.T) {
	t.Parallel()
	const link, stage = "#embed=1&view=misread&step=4", `document.querySelector(".stage")`
	model, p := open(t, link, browser.Size(360, 400)), openReady(t, link, browser.Size(360, 400))
	for _, q := range []*page{model, p} {
		q.Press("ArrowRight")
		q.Run(fmt.Sprintf(`%s.scrollTop = 450`, stage))
	}
	p.waitRenderer("ebitengine")
	assert.Equal(t, 450, eval[int](p, stage+`.scrollTop`))
	assert.Equal(t, 5, p.Count(".picture > canvas"))
	p.waitPicture(model.shoot(), browser.Box{W: 360, H: 400})
}

package e2e

import (
	"fmt"
	"image"
	"image/draw"
	"image/gif"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

func TestPicturesOfAWalksStructure(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=cube", reducedMotion())

	p.subtestAt("view=families,cube&n=6", "each family opens on its own picture", func(t *testing.T) {
		for _, c := range []struct{ family, drawn, caption string }{
			{"balanced", ".chords path", "flips 10 or 12 times"},
			{"monotone", ".levels rect", "two neighbouring layers"},
			{"snake", ".ruled-out path", "has no chords"},
			{"fibonacci", ".ruled-out path", "side by side"},
			{"beckett", ".key", "queue"},
			{"middle-levels", ".levels rect", "never leaves"},
		} {
			p.Click("#family-" + c.family)
			p.WaitText("#cube .about", c.caption)
			p.Press("End")
			p.settle()
			assert.Positive(t, p.Count("#cube "+c.drawn), c.family)
			assert.Equal(t, c.family == "balanced", p.Count("#cube .chords") > 0, c.family)
		}
	})
	p.subtestAt("view=cube&n=5", "the ring has the marker go round a circle", func(t *testing.T) {
		p.choose("#cube-projection", "r")
		p.waitState(`s.projection === "ring"`)
		var places []point
		for range 4 {
			places = append(places, p.centres("#cube .marker circle")[0])
			p.Press("PageDown", "PageDown", "PageDown", "PageDown", "PageDown", "PageDown", "PageDown", "PageDown")
		}
		centre := point{places[0].X, places[1].Y}
		for quarter, at := range places {
			assert.Less(t, centre.around(centre.Y-places[0].Y, float64(quarter)/4).distance(at), 2.0)
		}
	})
	p.subtestAt("view=cube,disc,tracks,table,properties&step=5", "pointing at a bit picks out its edges", func(t *testing.T) {
		assertPicks := func(bit int, at point) {
			p.Hover(at.X, at.Y)
			p.WaitFor(fmt.Sprintf(`document.querySelector('#cube .picked [stroke="var(--bit%d)"]')`, bit))
			p.Hover(1, 1)
			p.WaitFor(`!document.querySelector("#cube .picked")`)
		}
		p.Resize(1600, 1400, 1)
		defer p.Resize(1280, 720, 1)
		assertPicks(3, p.centres("#word span")[0])
		assertPicks(0, p.centres("#sentence b")[0])
		assertPicks(2, p.centres("#table .word .ink-bit2")[0])
		assertPicks(1, p.disc().on(1, 3))
		assertPicks(2, p.centres(`#tracks [fill="var(--bit2)"]`)[0])
		assertPicks(1, p.centres(`#flips rect[fill="var(--bit1)"]`)[0])
	})
}

func TestAPathBetweenTwoClickedCorners(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=cube", reducedMotion())
	p.follow("view=cube&n=3&code=between")
	// The corners are drawn in the order of their words: a dot, and a hole in it if they are odd.
	corners := p.centres(`#cube .vertices [fill="var(--text)"]`)
	require.Len(t, corners, 8)
	assert.Equal(t, 4, p.Count(`#cube .vertices [fill="var(--paper)"]`))

	p.ClickAt(corners[2].X, corners[2].Y)
	p.WaitText("#ends-status", "starts at 010. Now pick")
	p.ClickAt(corners[5].X, corners[5].Y)
	p.WaitText("#ends-status", "a Hamiltonian path joins them")
	words := p.walk()
	p.assertPath(words, 8)
	assert.Equal(t, []int{2, 5}, []int{words[0], words[7]})

	for _, word := range []int{0, 6} {
		at := p.centres(`#cube .vertices [fill="var(--text)"]`)[word]
		p.ClickAt(at.X, at.Y)
	}
	p.WaitText("#ends-status.stuck", "No Hamiltonian path joins 000 and 110")
	p.WaitText(pictureOf("cube"), "left out")
}

func TestTheLensAndCompareFollowTheCursor(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=lens&n=16&step=30", reducedMotion())
	const small, large = "lens .pair > :first-child", "lens .pair > :last-child"
	p.WaitText("#lens-says", "Steps 16 to 31")
	p.WaitText("#"+large, "0000000000010001")
	place := p.centres("#" + large + " .subcube circle")[0]
	p.Press("ArrowRight", "ArrowRight")
	p.WaitText("#lens-says", "Steps 32 to 47")
	assert.NotEqual(t, place, p.centres("#" + large + " .subcube circle")[0])
	next := p.centres("#" + small + ` .vertices [fill="var(--paper)"]`)[0b0011]
	p.ClickAt(next.X, next.Y)
	p.waitState(`s.step === 34`)

	p.setState(`{n: 3, step: 2}`)
	p.Click("#mode-compare")
	p.WaitText("#shared-edges", "4 edges")
	p.WaitText("#compare .pair > :last-child .picture", "010")
	p.choose("#versus", "g")
	p.WaitText("#likeness", "The same walk.")
	x, y := p.Box("#compare .pair > :last-child .picture").Centre()
	before := p.centres("#compare .marker circle:first-child")
	p.Drag(x, y, x+60, y+20)
	after := p.centres("#compare .marker circle:first-child")
	assert.Greater(t, before[0].distance(after[0]), 5.0)
	assert.InDelta(t, before[1].X-before[0].X, after[1].X-after[0].X, 1, "both have turned alike")
}

func TestALapAsAGIF(t *testing.T) {
	t.Parallel()
	p := open(t, "#n=2&theme=light", reducedMotion())
	for _, view := range []string{"cube", "disc"} {
		film, err := gif.DecodeAll(strings.NewReader(p.exportFromMenu(view, "gif", "gif")))
		require.NoError(t, err)
		assert.Zero(t, film.LoopCount)
		box := browser.Box{W: float64(film.Config.Width), H: float64(film.Config.Height)}
		canvas, step := image.NewRGBA(film.Image[0].Rect), 0
		for i, frame := range film.Image {
			draw.Draw(canvas, frame.Rect, frame, image.Point{}, draw.Over)
			if film.Delay[i] < 10 {
				continue
			}
			p.setState(fmt.Sprintf(`{step: %d}`, step))
			figure := p.flatten(eval[string](p, `graywalk.export("svg", %q).then(b => b.text())`, view), "image/svg+xml", box)
			assert.Less(t, shot{canvas, 1}.difference(figure, box, image.White), 0.05, "%s, step %d", view, step)
			step++
		}
		assert.Equal(t, 4, step)
	}
	p.setState(`{n: 6}`)
	p.Click("#share")
	p.Click("#export-disc-gif")
	p.WaitFor(`document.querySelector(".job progress").value > 0`)
	p.Click("#cancel")
	p.WaitFor(`!document.querySelector(".job")`)
	assert.Zero(t, p.Count(".alerts"))
}

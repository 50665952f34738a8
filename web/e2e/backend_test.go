package e2e

import (
	"fmt"
	"image/color"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

func TestBothBackEndsDrawNearlyTheSamePicture(t *testing.T) {
	t.Parallel()
	p := openPainted(t, "", reducedMotion())
	for _, screen := range []struct {
		name          string
		width, height int
		ratio         float64
		stacked       bool
	}{
		{"laptop", 1280, 900, 1, false},
		{"tablet at pixel ratio 2", 900, 700, 2, false},
		{"phone", 360, 740, 1, true},
		{"phone at pixel ratio 2", 360, 740, 2, true},
	} {
		p.subtestAt("view=cube,disc,tracks&step=11", screen.name, func(t *testing.T) {
			p.Resize(screen.width, screen.height, screen.ratio)
			p.settle()
			cube, disc := p.Box(pictureOf("cube")), p.Box(pictureOf("disc"))
			assert.Equal(t, screen.stacked, disc.Y >= cube.Y+cube.H, "the disc is below the cube")
			assert.LessOrEqual(t, eval[int](p, `document.documentElement.scrollWidth`), screen.width, "nothing sticks out sideways")

			for _, view := range []string{"cube", "disc", "tracks"} {
				p.Run(fmt.Sprintf(`document.querySelector(%q).scrollIntoView({block: "center"})`, pictureOf(view)))
				drawnBy := func(renderer, backEnd string) shot {
					p.setState(fmt.Sprintf(`{renderer: %q}`, renderer))
					p.assertBackEnd(backEnd)
					return p.shoot()
				}
				svg, painted := drawnBy("svg", "svg"), drawnBy("auto", "ebitengine")
				assert.Less(t, painted.difference(svg, p.Box(pictureOf(view)), p.ink("paper")), 0.01, view)
			}
		})
	}
}

func TestThemes(t *testing.T) {
	t.Parallel()
	p := openPainted(t, "#step=5", reducedMotion(), browser.Media("prefers-color-scheme", "dark"))
	assertTheme := func(t *testing.T, dark bool) {
		background := color.GrayModel.Convert(p.shoot().colourAt(point{2, 300})).(color.Gray)
		assert.Equal(t, dark, background.Y < 128, "the page is dark")
		p.assertDrawnAt(5)
	}
	p.subtest("auto follows the reader's preference", func(t *testing.T) { assertTheme(t, true) })
	p.subtest("light overrides it, on the canvas too", func(t *testing.T) {
		p.choose(p.control("theme"), "l")
		assertTheme(t, false)
	})
	p.subtest("dark can be chosen", func(t *testing.T) {
		p.choose(p.control("theme"), "d")
		assertTheme(t, true)
		assert.Equal(t, "dark", p.state().Theme)
	})
}

func TestAPictureOfSeveralBatchesIsPaintedWhole(t *testing.T) {
	t.Parallel()
	p := openPainted(t, "#view=cube&n=10&step=700", reducedMotion(), browser.Size(700, 700))
	painted := p.shoot()
	p.setState(`{renderer: "svg"}`)
	p.waitRenderer("svg")
	assert.Less(t, painted.difference(p.shoot(), p.Box(pictureOf("cube")), p.ink("paper")), 0.02)
}

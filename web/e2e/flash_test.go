package e2e

import (
	"fmt"
	"image/color"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// handCrank stops the page's frames, so that crank(ms) makes the next, however slow the
// machine. They run by themselves again after letGo().
const handCrank = `let waiting = [], now = performance.now();
	const request = requestAnimationFrame;
	window.letGo = () => { window.requestAnimationFrame = request; waiting.splice(0).forEach(callback => request(callback)); };
	window.requestAnimationFrame = callback => waiting.push(callback);
	window.crank = ms => { now += ms; waiting.splice(0).forEach(callback => callback(now)); }`

// luminance is WCAG's relative luminance, with a plain gamma.
func luminance(c color.Color) float64 {
	r, g, b, _ := c.RGBA()
	linear := func(v uint32) float64 { return math.Pow(float64(v)/0xffff, 2.2) }
	return 0.2126*linear(r) + 0.7152*linear(g) + 0.0722*linear(b)
}

// flashes counts the pairs of opposite changes in a series of luminances, as WCAG 2.3.1 does.
func flashes(series []float64) int {
	changes, direction, extreme := 0, 0.0, series[0]
	for _, l := range series {
		if change := l - extreme; change*direction > 0 {
			extreme = l
		} else if math.Abs(change) >= 0.1 && min(l, extreme) < 0.8 {
			changes, direction, extreme = changes+1, change, l
		}
	}
	return changes / 2
}

func TestFastPlayDoesNotFlash(t *testing.T) {
	t.Parallel()
	// WCAG 2.3.1 allows more than three flashes a second on a quarter of 341 by 256 pixels.
	const framesPerSecond, mostFlashes, mostArea, stride = 20, 3, 341 * 256 / 4, 4
	p := open(t, "#play=0", browser.Size(1024, 768))
	for _, link := range []string{"view=cube,disc&speed=16", "view=disc,tracks&n=7&speed=256", "view=misread&speed=16", "view=clocks&speed=16", "view=hanoi&speed=16", "view=kmap&output=own&ones=0,1,2,3,5,7,12,13,14&speed=16"} {
		p.subtestAt(link, link, func(t *testing.T) {
			p.Run(handCrank)
			defer p.Run(`letGo()`)
			p.Click("#play")
			series, steps := map[point][]float64{}, map[int]bool{}
			for range framesPerSecond {
				p.Run(fmt.Sprintf(`crank(%d)`, 1000/framesPerSecond))
				steps[p.state().Step] = true
				frame := p.Screenshot()
				for y := 0; y < frame.Bounds().Dy(); y += stride {
					for x := 0; x < frame.Bounds().Dx(); x += stride {
						at := point{float64(x), float64(y)}
						series[at] = append(series[at], luminance(frame.At(x, y)))
					}
				}
			}
			area := 0
			for _, pixel := range series {
				if flashes(pixel) > mostFlashes {
					area += stride * stride
				}
			}
			assert.Greater(t, len(steps), 5, "the walk moved on")
			assert.Less(t, area, mostArea)
		})
	}
}

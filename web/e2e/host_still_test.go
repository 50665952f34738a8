package e2e

import (
	"fmt"
	"net/http"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

func hostWithoutWebAssembly(t *testing.T) string {
	return startHost(t, withHeader("Content-Security-Policy", "default-src 'self'", staticHost()))
}

// stillViews returns the views of which a still picture shows.
func (p *page) stillViews() []string {
	p.t.Helper()
	return eval[[]string](p, `[...document.querySelectorAll("#still > svg")].filter(e => e.checkVisibility()).map(e => e.dataset.view)`)
}

func TestAPageThatCannotRunShowsAStillPictureAndTheCause(t *testing.T) {
	t.Parallel()
	brokenOff := serveProgramWith(t, func(w http.ResponseWriter, _ *http.Request) {
		program := builtSite[plainProgram]
		w.Header().Set("Content-Length", strconv.Itoa(len(program)))
		w.Write(program[:len(program)/2])
	})
	for cause, url := range map[string]string{
		"blocked by this site's security policy": hostWithoutWebAssembly(t),
		"cut short":                              brokenOff,
	} {
		t.Run(cause, func(t *testing.T) {
			p := openURL(t, url+"#embed=1", browser.AllowErrors(), browser.Size(320, 240))
			p.WaitText("#failure", cause)
			message := p.Box("#failure")
			assert.Positive(t, message.H)
			assert.LessOrEqual(t, message.Y+message.H, 240.0, "the cause fits the smallest embed")

			p.Resize(1280, 720, 1)
			s := p.shoot()
			assert.NotEmpty(t, s.inked(p.Box("#still [data-view=cube]"), p.ink(bitInk(flippedAt(0)))), "the cube's marker")
			for bit := range 4 {
				assert.NotEmpty(t, s.inked(p.Box("#still [data-view=disc]"), p.ink(bitInk(bit))), "the disc's track %d", bit)
			}
		})
	}
}

func TestTheStillPictureShowsOnlyForALinkThatItMatches(t *testing.T) {
	t.Parallel()
	live := open(t, "", reducedMotion())
	drawing := func(view string) string {
		live.settle()
		return eval[string](live, `document.querySelector(%q)?.innerHTML ?? ""`, pictureOf(view))
	}
	opening := map[string]string{"cube": drawing("cube"), "disc": drawing("disc")}

	url := hostWithoutWebAssembly(t)
	p := openURL(t, url, browser.AllowErrors())
	visits := 0
	stillFor := func(fragment string) []string {
		visits++
		p.Navigate(fmt.Sprintf("%s?visit=%d#%s", url, visits, fragment))
		p.WaitText("#failure", "WebAssembly")
		return p.stillViews()
	}

	assert.Equal(t, []string{"cube", "disc"}, stillFor("N=4&amp;code=Reflected&step=0&theme=dark"))
	assert.Equal(t, []string{"disc"}, stillFor("view=disc"))
	assert.Empty(t, stillFor("view=table"))
	assert.Empty(t, stillFor("view=cube,tracks"))
	for _, fragment := range []string{
		"n=3", "amp;N=%205", "code=binary", "step=1", "positions=12", "projection=petrie", "camera=30",
		"walk=0,1,3", "skew=0.4,0,0,-0.4", "seed=2", "index=2", "goal=snake", "stage=2", "output=g1", "phase=0.1",
		"order=inner", "direction=ccw", "invert=1", "hub=50",
	} {
		live.follow(fragment)
		for _, view := range stillFor(fragment) {
			assert.True(t, opening[view] == drawing(view), "#%s shows the still %s, but draws another", fragment, view)
		}
	}
}

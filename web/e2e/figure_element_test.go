package e2e

import (
	"fmt"
	"image/color"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/site"
)

// openArticle serves a page from another host than the site's, which sends no headers for that.
func openArticle(t *testing.T, host http.Handler, body string, options ...browser.Option) *page {
	script := strings.Replace(startHost(t, host), "127.0.0.1", "localhost", 1) + "graywalk-figure.js"
	return openURL(t, startHost(t, http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		fmt.Fprintf(w, `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Notes</title>
			<link rel="icon" href="data:,"><script src=%q></script>%s`, script, body)
	})), options...)
}

const cubeFigure = `<graywalk-figure id="q3" link="#view=cube&n=3&hide=walk,cursor&style=flat">A cube</graywalk-figure>`

var markBlue = color.RGBA{0x00, 0x72, 0xb2, 0xff}

func (p *page) waitBlue(figure string, blue bool) {
	p.t.Helper()
	p.WaitFor(fmt.Sprintf(`%s.shadowRoot.querySelectorAll("svg").length === 1 && %[1]s.shadowRoot.querySelector("svg").innerHTML.includes("--bit0") === %v`, figure, blue))
	assert.Equal(p.t, blue, len(p.shoot().inked(p.Box("#"+figure), markBlue)) > 100)
}

func TestJourneyPhrasesDriveABareFigure(t *testing.T) {
	t.Parallel()
	p := openArticle(t, staticHost(), `<p><a id="face" href="#marks=1**:blue" data-graywalk="q3">The top face</a>.</p>`+cubeFigure+
		`<p><a id="apart" href="#split=2">Apart</a>, <a id="anchor" href="#end">the end</a>.</p><p id="end"></p>`)
	p.Run(`q3.drawn`)
	p.Run(`window.changes = []; document.addEventListener("change", ({detail}) => changes.push(detail.state))`)
	box := p.Box("#q3")

	p.subtest("pointing previews, and moves nothing", func(t *testing.T) {
		p.Hover(p.Box("#face").Centre())
		p.waitBlue("q3", true)
		assert.Equal(t, box, p.Box("#q3"))
		p.Hover(2, 2)
		p.waitBlue("q3", false)
		assert.Zero(t, eval[int](p, `changes.length`))
	})
	p.subtest("pressing lasts, and each phrase starts from the figure's own link", func(t *testing.T) {
		p.Click("#face")
		p.Hover(2, 2)
		p.WaitFor(`String(changes.at(-1)?.marks) === "1**:blue" && face.ariaCurrent`)
		p.waitBlue("q3", true)
		p.Click("#apart")
		p.WaitFor(`changes.at(-1).split === 2 && changes.at(-1).marks.length === 0 && !face.ariaCurrent`)
		assert.Empty(t, eval[string](p, `location.hash`))
		p.Click("#anchor")
		p.WaitFor(`location.hash === "#end"`)
	})
	p.subtest("it turns, and has the methods of the API", func(t *testing.T) {
		x, y := p.Box("#q3").Centre()
		p.Drag(x, y, x+80, y+20)
		p.WaitFor(`Math.abs((await q3.getState()).camera[0]) > 10`)
		assert.Equal(t, []string{"00", "01", "11", "10"}, eval[[]string](p, `q3.setState({n: 2, split: "none"}).then(() => q3.words())`))
		assert.Contains(t, p.rejection(`q3.setState({n: 99})`), "“n” accepts")
		assert.Contains(t, eval[string](p, `q3.export("svg").then(blob => blob.text())`), "<svg")
	})
	p.subtest("it follows the page's theme", func(t *testing.T) {
		p.Run(`document.body.style.cssText = "color: #eee; background: #123"`)
		p.WaitFor(`getComputedStyle(q3.shadowRoot.querySelector("text")).fill === "rgb(233, 235, 240)"`)
		assert.True(t, alike(color.RGBA{0x11, 0x22, 0x33, 0xff}, p.shoot().colourAt(point{box.X + box.W/2 - 200, box.Y + 8})), "it has no background")
	})
}

func TestManyFiguresShareOneProgramAndKeepTheirState(t *testing.T) {
	t.Parallel()
	body := ""
	for i := range 6 {
		body += fmt.Sprintf(`<graywalk-figure id="f%d" link="#view=disc&n=3&step=%[1]d"></graywalk-figure>`, i)
	}
	p := openArticle(t, staticHost(), body, browser.Size(360, 740), browser.Touch(), reducedMotion())
	p.Run(`f5.drawn`)
	assert.Equal(t, 1, p.Count("iframe"))
	assert.Equal(t, 360, eval[int](p, `document.documentElement.scrollWidth`))
	says := func(figure, text string) {
		p.WaitFor(fmt.Sprintf(`%s.shadowRoot.querySelector("[role=img]").ariaLabel.includes(%q)`, figure, text))
	}

	before := p.shoot()
	first := p.Box("#f0")
	p.Tap(first.X+14, first.Y+14)
	p.Run(`f0.getState()`)
	assert.Zero(t, before.difference(p.shoot(), first, color.White), "coming alive moves nothing")
	p.Press("ArrowRight", "ArrowRight")
	says("f0", "At position 2")
	p.Press("Tab", "Tab", "Tab", "Tab", "Tab", "ArrowRight")
	says("f5", "At position 6")
	assert.Equal(t, 2, eval[int](p, `f0.getState().then(state => state.step)`))
}

func TestAFigureThatCannotBeDrawnKeepsItsPosterAndSaysWhy(t *testing.T) {
	t.Parallel()
	shown := `q3.shadowRoot.querySelector("p").textContent`
	p := openArticle(t, staticHost(), strings.Replace(cubeFigure, "n=3", "n=99", 1))
	assert.Contains(t, p.rejection(`q3.drawn`), "“n” accepts")
	assert.Contains(t, eval[string](p, "%s", shown), "not “99”")
	assert.Equal(t, "A cube", eval[string](p, `q3.innerText`))
	p.Run(`q3.link = "#view=table&n=2&lang=es"`)
	p.WaitFor(`q3.shadowRoot.querySelector("svg").textContent.includes("Paso") && !` + shown)
	box := p.Box("#q3")
	p.Run(`q3.setAttribute("link", "#marks=1**:bleu")`)
	p.WaitFor(shown + `.includes("bleu") && getComputedStyle(q3.shadowRoot.querySelector("svg")).visibility === "hidden"`)
	assert.Equal(t, box, p.Box("#q3"), "the message takes the place of the picture")

	p = openArticle(t, hostWith(http.NotFound, builtSite.Name(site.Program), builtSite.Name(site.Program)+site.GzipSuffix), cubeFigure, browser.AllowErrors())
	assert.Contains(t, p.rejection(`q3.drawn`), "the server answered 404")
	assert.Contains(t, p.rejection(`q3.getState()`), "cannot run")
}

func TestSharesBareFigureShowsWhatThePageDoes(t *testing.T) {
	t.Parallel()
	p := open(t, "#n=3&step=5&play=0&marks=1**:blue")
	p.Click("#share")
	p.Click("#share-embed summary")
	snippet := p.fieldText("#share-element")
	assert.NotContains(t, snippet, "*")
	p = openCourse(t, strings.Replace(snippet, "<graywalk-figure ", `<graywalk-figure id="q3" `, 1))
	p.Run(`q3.drawn`)
	description := eval[string](p, `q3.shadowRoot.querySelector("[role=img]").ariaLabel`)
	assert.Contains(t, description, "1**")
	assert.Contains(t, description, "At position 5 its sensors read 111")
}

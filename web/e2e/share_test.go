package e2e

import (
	"bytes"
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/site"
)

const previewWindow = `document.querySelector("#preview").contentWindow`

// denyClipboard refuses as a browser does where a frame or a policy forbids the clipboard.
const denyClipboard = `navigator.clipboard.writeText = () => Promise.reject(new DOMException("denied", "NotAllowedError"))`

// openEmbedding opens that part of Share, and waits until it has stopped moving.
func (p *page) openEmbedding() {
	p.t.Helper()
	p.Click("#share-embed summary")
	p.WaitFor(`document.querySelector("#preview")`)
}

func (p *page) fieldText(field string) string {
	p.t.Helper()
	return eval[string](p, `document.querySelector(%q).value`, field)
}

// snippetFrame returns the attributes of the iframe that the snippet makes when pasted.
func (p *page) snippetFrame() map[string]string {
	p.t.Helper()
	return eval[map[string]string](p, `const pasted = new DOMParser().parseFromString(%q, "text/html");
		Object.fromEntries([...pasted.querySelector("iframe").attributes].map(a => [a.name, a.value]))`, p.fieldText("#share-snippet"))
}

// pasted returns what the paste key puts into a field of the test's own.
func (p *page) pasted() string {
	p.t.Helper()
	p.Run(`document.querySelector("dialog").appendChild(Object.assign(document.createElement("textarea"), {id: "paste-here"})).focus()`)
	defer p.Run(`document.querySelector("#paste-here").remove()`)
	p.Press("Shift+Insert")
	p.WaitFor(`document.querySelector("#paste-here").value`)
	return p.fieldText("#paste-here")
}

func TestJourneySharingAndEmbedding(t *testing.T) {
	t.Parallel()
	p := open(t, "#n=5&step=9&code=binary&play=0", browser.Size(1280, 900))
	waitPreview := func(condition string) {
		p.WaitFor(previewWindow + `.graywalk.getState().then(s => ` + condition + `)`)
	}
	p.Click("#share")
	link := p.fieldText("#share-link")

	p.subtest("it warns that the address is local, and says what to do", func(t *testing.T) {
		assert.Contains(t, p.Text("#share-warning"), "only on this computer")
		assert.Contains(t, p.Text("#share-warning"), "download the single file")
	})
	p.subtest("the snippet is a titled frame of a set height, with the preview's address", func(t *testing.T) {
		assert.Zero(t, p.Count("#preview"), "it costs a second program, so it waits until it is wanted")
		p.openEmbedding()
		frame := p.snippetFrame()
		assert.Contains(t, frame["title"], "5-bit")
		assert.Equal(t, "420", frame["height"])
		assert.Equal(t, "fullscreen", frame["allow"])
		assert.NotContains(t, frame, "loading", "a lazy frame prints blank")
		waitPreview(`s.embed && s.n === 5 && s.step === 9 && s.code === "binary"`)
		assert.Equal(t, frame["src"], eval[string](p, previewWindow+`.location.href`))
		p.WaitFor(`!document.querySelector("#preview-stalled")`)
	})
	p.subtest("choices reach the snippet and the preview, but not the page behind", func(t *testing.T) {
		p.Click("#share-view-disc")
		p.Click("#share-view-table")
		p.Click("#share-controls")
		p.choose("#share-height", "5")
		waitPreview(`String(s.view) === "cube,table" && !s.controls`)
		p.WaitFor(previewWindow + `.document.querySelector("#table")`)
		assert.False(t, eval[bool](p, `!!%s.document.querySelector("#disc, .transport")`, previewWindow))
		frame := p.snippetFrame()
		assert.Contains(t, frame["src"], "view=cube,table")
		assert.Contains(t, frame["src"], "controls=0")
		assert.Equal(t, "560", frame["height"])
		assert.InDelta(t, 560, p.Box("#preview").H, 2)
		assert.Equal(t, []string{"cube", "disc"}, p.state().View)
	})
	p.subtest("both buttons copy where the clipboard is denied", func(t *testing.T) {
		p.Run(denyClipboard)
		for field, said := range map[string]string{"#share-link": "Copied", "#share-snippet": "Copied"} {
			p.Click(field + "-copy")
			p.WaitText("#share-copied", said)
			assert.Equal(t, p.fieldText(field), p.pasted())
		}
	})
	p.subtest("if no way to copy is left, the text is selected for the user", func(t *testing.T) {
		p.Run(denyClipboard + `; document.execCommand = () => false`)
		p.Click("#share-link-copy")
		p.WaitText("#share-copied", "press Ctrl+C")
		assert.Equal(t, p.fieldText("#share-link"), eval[string](p, `(f => f.value.slice(f.selectionStart, f.selectionEnd))(document.activeElement)`))
	})
	p.subtest("Escape closes it, and gives the focus back", func(t *testing.T) {
		p.Press("Escape")
		p.WaitFor(`!document.querySelector("dialog")`)
		assert.Equal(t, "share", eval[string](p, `document.activeElement.id`))
	})
	p.subtest("the link opens the page as it was", func(t *testing.T) {
		assert.Equal(t, p.state(), reopen(p, link))
	})
}

// reopen loads an address afresh in the same tab, and returns its state.
func reopen(p *page, url string) state {
	p.t.Helper()
	p.Navigate("about:blank")
	p.Navigate(url)
	p.waitReady()
	return p.state()
}

func TestDownloadedFileOpensWithTheStateBuiltIn(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=disc,table&n=3&step=5&theme=dark&play=0")
	shared := p.state()
	p.Click("#share")
	whole := p.Download("#share-file", "*.html")
	assert.InDelta(t, len(builtSite[site.SingleFile]), len(whole), 20_000)

	assert.Equal(t, shared, reopen(p, "file://"+p.tempFile("page.html", []byte(whole))))
	assert.Equal(t, "111", p.Text("#word"))
	assert.Equal(t, 1, p.Count(".masthead"))

	// The file can share itself in turn.
	p.Click("#forward")
	p.Click("#share")
	p.openEmbedding()
	embed := p.Download("#share-file-embed", "*.html")
	shared.Step++
	assert.Equal(t, shared, reopen(p, "file://"+p.tempFile("embed.html", []byte(embed))))
	assert.Equal(t, "101", p.Text("#word"))
	assert.Zero(t, p.Count(".masthead"))
}

func TestShareOffersASmallFileWithoutThePainter(t *testing.T) {
	t.Parallel()
	p := openReady(t, "#step=5&play=0")
	save := func(size string) string {
		p.Click("#share")
		p.Click("#share-size-" + size)
		return p.Download("#share-file", "*.html")
	}
	openSaved := func(file, renderer string) {
		reopen(p, "file://"+p.tempFile("page.html", []byte(file)))
		p.assertBackEnd(renderer)
		p.assertDrawnAt(5)
	}
	small := save("small")
	p.Press("Escape")
	p.WaitFor(`!document.querySelector("dialog")`)

	// The full file can make both kinds again.
	openSaved(save("full"), "ebitengine")
	openSaved(save("full"), "ebitengine")
	for _, file := range []string{save("small"), small} {
		assert.InDelta(t, len(builtSite[site.SmallFile]), len(file), 20_000)
		openSaved(file, "svg")
		p.Click("#share")
		assert.Zero(t, p.Count("#share-size-full"), "it has no painter to put in")
		assert.InDelta(t, len(file), len(p.Download("#share-file", "*.html")), 20_000)
	}
}

func TestAPhoneSendsALinkThroughItsShareSheet(t *testing.T) {
	t.Parallel()
	const sheet = `navigator.share = data => (window.sent = data, window.refusal ? Promise.reject(refusal) : Promise.resolve())`
	// The sheet is offered only for an address that others could open.
	public := hostWith(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/javascript")
		w.Write(bytes.Replace(builtSite[builtSite.Name(site.Script)], []byte(",local:"), []byte(",local:false,wasLocal:"), 1))
	}, builtSite.Name(site.Script))
	p := openOn(t, public, "#n=3&play=0", browser.BeforeLoad(sheet), browser.Touch(), browser.Size(390, 664))
	p.tapInPlace("#share")
	p.WaitFor(`document.querySelector("#share-dialog")?.open`)
	order := []string{"#share-send", "#export-cube-png", "#share-embed", "#share-task"}
	assert.IsIncreasing(t, []float64{p.Box(order[0]).Y, p.Box(order[1]).Y, p.Box(order[2]).Y, p.Box(order[3]).Y, 664})
	assert.Equal(t, p.Box("#share-send").Y, p.Box("#share-link-copy").Y)

	p.tapInPlace("#share-send")
	p.WaitFor(`window.sent`)
	assert.Equal(t, p.fieldText("#share-link"), eval[string](p, `sent.url`))
	p.Run(`window.refusal = new DOMException("", "NotAllowedError")`)
	p.tapInPlace("#share-send")
	p.WaitText("#share-copied", "Copy the link instead")
	p.Run(`window.refusal = new DOMException("", "AbortError")`)
	p.tapInPlace("#share-send")
	p.WaitFor(`document.querySelector("#share-copied").textContent === ""`)
}

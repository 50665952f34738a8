package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/site"
)

// inJupytersSandbox serves the small single file under Jupyter's policy for files.
func inJupytersSandbox(t *testing.T, fragment string) *page {
	host := withHeader("Content-Security-Policy", "frame-ancestors 'self'; sandbox allow-scripts", staticHost())
	p := openURL(t, startHost(t, host)+site.SmallFile+"#play=0&"+fragment, browser.AllowErrors(), browser.Size(1280, 900))
	p.waitReady()
	return p
}

func TestNoControlFailsSilentlyInASandbox(t *testing.T) {
	t.Parallel()
	p := inJupytersSandbox(t, "view=cube,table&n=2")
	p.subtest("Share says what it could not do", func(t *testing.T) {
		p.Click("#share")
		p.Click("#share-embed summary")
		p.WaitText("#preview-stalled", "has not loaded")
		p.Click("#share-file")
		p.WaitText("#share-copied", "blocks downloads")
		assert.NotContains(t, p.Text("#share-copied"), "Downloaded")
	})
	p.subtest("Close closes it, and gives the focus back", func(t *testing.T) {
		p.Click("#share-close")
		p.WaitFor(`!document.querySelector("dialog")`)
		assert.Equal(t, "share", eval[string](p, `document.activeElement.id`))
	})
	p.subtest("a table is offered as text", func(t *testing.T) {
		p.Click("#share")
		p.Click("#export-table-markdown")
		p.WaitText("#offer", "graywalk-table-reflected-4.md")
		assert.Equal(t, eval[string](p, `graywalk.export("markdown").then(file => file.text())`), p.fieldText("#offer-text"))
		p.Click("#offer-text-copy")
		p.WaitText("#offer", "Copied")
		p.Click("#offer-dismiss")
		assert.Zero(t, p.Count("#offer"))
	})
	p.subtest("a PNG is offered as a link", func(t *testing.T) {
		p.Click("#export-cube-png")
		p.WaitText("#share-copied", "copy the link above")
		assert.Contains(t, p.fieldText("#share-link"), "#view=cube,table&n=2")
		p.closeShare()
	})
	p.subtest("Full page offers its link", func(t *testing.T) {
		p.setState(`{embed: true, step: 3}`)
		p.Click("#full-page")
		p.WaitText("#offer", "blocks new tabs")
		assert.Contains(t, p.fieldText("#offer-text"), "step=3")
		assert.NotContains(t, p.fieldText("#offer-text"), "embed")
	})
}

func TestAFrameThatIsKnownToBeFreeOffersNothing(t *testing.T) {
	t.Parallel()
	p := openCourse(t, iframe("site/#embed=1&renderer=svg&view=make", `style="width: 1200px; height: 700px"`))
	p.waitEmbeds(1)
	p.Run(`frames[0].URL.createObjectURL = () => (window.saved = "javascript:void 0")`)
	p.ClickAt(p.inEmbed("#save-disc-csv"))
	p.WaitFor(`saved`)
	p.passFrames(3)
	assert.False(t, eval[bool](p, `!!frames[0].document.querySelector("#offer")`))
}

func TestASavedPageKeepsItsTabsInMoodle(t *testing.T) {
	t.Parallel()
	teacher := open(t, "#play=0")
	teacher.Click("#share")
	teacher.Click("#share-size-small")
	teacher.openEmbedding()
	for button, query := range map[string]string{"#share-file": "?embed=1", "#share-file-embed": "?embed=0"} {
		p := openURL(t, "file://"+teacher.tempFile("page.html", []byte(teacher.Download(button, "*.html")))+query+"&n=3")
		p.waitReady()
		assert.Equal(t, button == "#share-file", p.Count(".masthead") == 1)
		assert.Equal(t, 3, p.state().N, "other keys of the query still count")
	}
}

func TestAFrameNeverWritesItsAddress(t *testing.T) {
	t.Parallel()
	const countWrites = `for (const method of ["pushState", "replaceState"]) history[method] = () => top.writes.push(method)`
	for _, fragment := range []string{"#renderer=svg&embed=1&step=5", "#renderer=svg&play=0&step=5"} {
		body := `<script>window.writes = []</script><a id="again" target="figure" href="site/` + fragment + `">Again</a>`
		p := openCourse(t, body+iframe("site/"+fragment, `name="figure" style="height: 650px"`), browser.BeforeLoad(countWrites))
		p.waitEmbeds(1)
		p.ClickAt(p.inEmbed("#forward"))
		p.WaitFor(`states("change").at(-1).step === 6`)
		assert.Empty(t, eval[[]string](p, `writes`))
		assert.Equal(t, fragment, eval[string](p, `frames[0].location.hash`))

		// The address has not changed, but the link must still lead back.
		p.Click("#again")
		p.WaitFor(`states("change").at(-1).step === 5`)
	}
}

func TestAMissingFeatureGetsASentence(t *testing.T) {
	t.Parallel()
	for _, feature := range []string{
		"structuredClone", "ResizeObserver", "IntersectionObserver", "TextEncoder",
		"MessageChannel", "TransformStream", "Array.prototype.at",
	} {
		t.Run(feature, func(t *testing.T) {
			p := openURL(t, siteURL+site.SmallFile, browser.AllowErrors(), browser.BeforeLoad("delete window."+feature))
			assert.Contains(t, p.rejection(`graywalk.getState()`), "this browser is too old")
			assert.Contains(t, eval[string](p, `document.body.innerText`), "Update it")
			assert.NotContains(t, p.Text("#failure"), "not defined")
		})
	}
}

func TestTheSiteDoesWithoutStreamsThatItCanSpare(t *testing.T) {
	t.Parallel()
	p := openURL(t, startHost(t, staticHost())+"#play=0&renderer=svg&step=5",
		browser.BeforeLoad(`delete window.DecompressionStream; delete window.WritableStream`))
	p.waitReady()
	p.assertDrawnAt(5)
}

package views_test

import (
	"image/gif"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/page"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

// withoutCanvas stands in for the browser's. It paints white, and keeps what it was given.
func (u user) withoutCanvas() *[]string {
	var frames []string
	u.App.Rasterise = func(svg string, rgba []byte) {
		frames = append(frames, svg)
		for i := range rgba {
			rgba[i] = 255
		}
	}
	return &frames
}

func TestALapHoldsEachWordAsItsFigureShowsIt(t *testing.T) {
	body := func(svg string) string { return svg[strings.Index(svg, "<g "):] }
	for _, name := range []string{"cube", "disc"} {
		u := open(t, "n=2&step=3&view=misread")
		frames, before := u.withoutCanvas(), u.Link.Fragment()
		film, err := gif.DecodeAll(strings.NewReader(u.export("gif", name)))
		require.NoError(t, err)
		assert.Equal(t, before, u.Link.Fragment())
		assert.Zero(t, film.LoopCount)
		require.Len(t, film.Image, 4*7)
		for step := range 4 {
			u.setState(map[string]any{"step": step})
			assert.Equal(t, body(u.export("svg", name)), body((*frames)[7*step]), "%s, step %d", name, step)
			assert.Greater(t, film.Delay[7*step], 10*film.Delay[7*step+1])
			assert.NotEqual(t, (*frames)[7*step], (*frames)[7*step+3])
		}
	}
}

func TestALapThatCannotBeMadeSaysWhy(t *testing.T) {
	_, err := open(t, "n=7").call("export", "gif", "cube")
	assert.EqualError(t, err, "a GIF can show up to 6 bits and 128 words, and this walk has 7 bits and 128 words")
	_, err = open(t, "").call("export", "gif", "tracks")
	assert.EqualError(t, err, "for “gif” the view must be cube or disc, not “tracks”")
}

func TestALapCanBeCancelled(t *testing.T) {
	u := open(t, "n=6")
	frames := u.withoutCanvas()
	u.click("share")
	u.send("export-cube-gif", "click", "")
	u.click("cancel")
	assert.Less(t, len(*frames), 64)
	assert.Empty(t, u.App.Outbox.TakeRequests())
	assert.Empty(t, u.App.Outbox.Alerts())
}

func TestASandboxDoesNotOfferAGIFAsText(t *testing.T) {
	u := user{page.New(views.All, link.Address{Fragment: "n=1"}, page.Site{URL: "https://example.org/", Sandboxed: true}), t}
	u.withoutCanvas()
	u.click("share")
	u.click("export-cube-gif")
	u.Saved(u.App.Outbox.TakeRequests()[0].(app.Save), nil)
	assert.Contains(t, u.text("share-copied"), "copy the link above")
}

package e2e

import (
	"bytes"
	"encoding/base64"
	"encoding/xml"
	"image/color"
	"image/png"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// exportFromMenu saves a view on show by way of the Export menu.
func (p *page) exportFromMenu(view, format, extension string) string {
	p.t.Helper()
	p.Click("#share")
	defer p.closeShare()
	return p.Download("#export-"+view+"-"+format, "*"+view+"*."+extension)
}

// flatten has the browser draw an image file as a document would, at the given size.
func (p *page) flatten(file, mediaType string, size browser.Box) shot {
	p.t.Helper()
	flat := eval[struct{ PNG []byte }](p, `(async () => {
		const image = new Image();
		image.src = "data:%s;base64,%s";
		await image.decode();
		const bitmap = new OffscreenCanvas(%[3]v * 2, %[4]v * 2);
		bitmap.getContext("2d", {willReadFrequently: true}).drawImage(image, 0, 0, bitmap.width, bitmap.height);
		const canvas = Object.assign(document.createElement("canvas"), {width: %[3]v, height: %[4]v});
		canvas.getContext("2d", {willReadFrequently: true}).drawImage(bitmap, 0, 0, canvas.width, canvas.height);
		return {PNG: canvas.toDataURL().split(",")[1]};
	})()`, mediaType, base64.StdEncoding.EncodeToString([]byte(file)), size.W, size.H)
	picture, err := png.Decode(bytes.NewReader(flat.PNG))
	require.NoError(p.t, err)
	return shot{picture, 1}
}

// assertExports has the files drawn in a blank tab, since the page's policy may forbid that.
func (p *page) assertExports(view string, blank *page) {
	if p.Count(pictureOf(view)) == 0 && view != "table" {
		p.Click("#share")
		assert.Zero(p.t, p.Count("#export-"+view+"-svg"), "there is no picture to offer")
		p.closeShare()
		return
	}
	drawing, raster := p.exportFromMenu(view, "svg", "svg"), p.exportFromMenu(view, "png", "png")

	var root struct {
		XMLName xml.Name `xml:"http://www.w3.org/2000/svg svg"`
		Width   float64  `xml:"width,attr"`
		Height  float64  `xml:"height,attr"`
		Title   string   `xml:"title"`
		Desc    string   `xml:"desc"`
	}
	require.NoError(p.t, xml.Unmarshal([]byte(drawing), &root))
	assert.NotEmpty(p.t, root.Title)
	assert.NotEmpty(p.t, root.Desc)
	assert.NotRegexp(p.t, `var\(|href|url\(|<script|NaN`, drawing, "it needs nothing from outside")

	config, err := png.DecodeConfig(strings.NewReader(raster))
	require.NoError(p.t, err)
	assert.GreaterOrEqual(p.t, config.Width, 2100, "seven inches at 300 dpi")
	assert.InEpsilon(p.t, root.Width/root.Height, float64(config.Width)/float64(config.Height), 0.01)

	whole := browser.Box{W: root.Width, H: root.Height}
	want, got := blank.flatten(drawing, "image/svg+xml", whole), blank.flatten(raster, "image/png", whole)
	assert.True(p.t, alike(got.At(1, 1), color.White), "it is on white, whatever the theme")
	assert.Less(p.t, got.share(whole, color.White), 0.995, "something is drawn")
	assert.Less(p.t, got.difference(want, whole, color.White), 0.02, "the PNG looks like the SVG")
}

func TestThePagesPNGSetsMathsAsItsSVGDoes(t *testing.T) {
	t.Parallel()
	p := open(t, `#view=cube&n=1&hide=walk,cursor,edges&marks=0:red:$2^{n-1}\le x_i$+or+$Q_n$`, reducedMotion())
	p.assertExports("cube", openURL(t, "about:blank"))
}

func TestEachFormOfTheTableIsSavedAsTheAPIExportsIt(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=table", reducedMotion())
	for format, extension := range map[string]string{"csv": "csv", "markdown": "md", "latex": "tex"} {
		saved := p.exportFromMenu("table", format, extension)
		assert.Contains(t, saved, paperTable[15], format)
		assert.Equal(t, eval[string](p, `graywalk.export(%q).then(file => file.text())`, format), saved)
	}
}

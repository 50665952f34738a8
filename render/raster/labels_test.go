package raster_test

import (
	"image"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/maths"
	"github.com/graywalk/graywalk/render/raster"
)

func label(text string) render.Label {
	return render.Label{At: render.Pt(250, 50), Text: text, Size: 30}
}

// inked returns the rectangle that a label's letters cover.
func inked(t *testing.T, l render.Label) render.Rect {
	canvas := raster.New(render.Pt(500, 100), 1, render.Light)
	require.NoError(t, canvas.Label([]render.Label{l}))
	var box image.Rectangle
	for i := 0; i < len(canvas.Image.Pix); i += 4 {
		if x, y := i/4%500, i/4/500; canvas.Image.Pix[i+3] > 127 {
			box = box.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	return render.XYWH(float64(box.Min.X), float64(box.Min.Y), float64(box.Dx()), float64(box.Dy()))
}

func TestBoundsHoldMathsWithLittleToSpare(t *testing.T) {
	for _, text := range []string{
		`$Q_{n-1}$`, `$2^{2^n}$ edges`, `$x_j^2+y'\le\alpha$`, `$\lfloor\log_2 n\rfloor=-1$`, `$\{0,1\}^n\to\Sigma$`, `$\bar A\oplus\bar b$`,
	} {
		for _, bold := range []bool{false, true} {
			l := label(text)
			l.Bold = bold
			ink := inked(t, l)
			assert.True(t, l.Bounds().Inset(-1).Encloses(ink), "%s covers %v of %v", text, ink, l.Bounds())
			assert.Greater(t, ink.Dx(), 0.8*l.Bounds().Dx(), text)
		}
	}
}

func TestScriptsAndBarsStandOffTheirLetter(t *testing.T) {
	x := inked(t, label("$x$"))
	assert.Less(t, inked(t, label("$x^2$")).Min.Y, x.Min.Y-8)
	assert.Greater(t, inked(t, label("$x_2$")).Max.Y, x.Max.Y+4)
	for _, letter := range []string{"x", "A"} {
		assert.InDelta(t, 5, inked(t, label("$"+letter+"$")).Min.Y-inked(t, label(`$\bar `+letter+"$")).Min.Y, 1)
	}
	assert.Greater(t, inked(t, label("$l$")).Dx(), 2*inked(t, label("l")).Dx(), "a variable leans")
}

func TestALetterThatTheFontsLackIsRefusedBesideMathsToo(t *testing.T) {
	for _, text := range []string{"$Q_n$ 立", `$Q_\text{立}$`} {
		assert.ErrorContains(t, raster.New(render.Pt(9, 9), 1, render.Light).Label([]render.Label{label(text)}), "the letter “立”")
	}
}

func TestEverySymbolOfMathsIsInTheFontsAndWithinItsBounds(t *testing.T) {
	for r := range rune(0x3000) {
		if tex, known := maths.Spelling(string(r)); known {
			l := label("$1" + strings.Repeat(tex+" ", 3) + "1$")
			assert.True(t, l.Bounds().Inset(-3).Encloses(inked(t, l)), tex)
		}
	}
}

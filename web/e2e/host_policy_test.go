package e2e

import (
	"encoding/base64"
	"fmt"
	"image/png"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

const listViolations = `window.violations = [];
	addEventListener("securitypolicyviolation", e => violations.push(e.violatedDirective + " " + e.blockedURI));`

func strictHost() http.Handler {
	return withHeader("Content-Security-Policy", "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'", staticHost())
}

func TestAStrictSecurityPolicyIsNeverViolated(t *testing.T) {
	t.Parallel()
	url := startHost(t, strictHost())
	p := openURL(t, url+"#step=5", reducedMotion(), browser.BeforeLoad(listViolations))
	p.waitReady()
	p.assertBackEnd("ebitengine")
	p.assertDrawnAt(5)

	p.subtest("by a PNG", func(t *testing.T) {
		data := eval[string](p, `graywalk.export("png", "cube").then(blob => blob.bytes()).then(bytes => btoa(Array.from(bytes, b => String.fromCharCode(b)).join("")))`)
		picture, err := png.Decode(base64.NewDecoder(base64.StdEncoding, strings.NewReader(data)))
		require.NoError(t, err)
		whole := browser.Box{W: float64(picture.Bounds().Dx()), H: float64(picture.Bounds().Dy())}
		assert.NotEmpty(t, shot{picture, 1}.inked(whole, p.ink("bit0")))
	})
	p.subtest("by any tab", func(t *testing.T) {
		tabs := eval[[]string](p, `[...document.querySelectorAll(".if-roomy .tabs button")].map(tab => "#" + tab.id)`)
		require.NotEmpty(t, tabs)
		for _, tab := range tabs {
			p.Click(tab)
			p.WaitFor(fmt.Sprintf(`document.querySelector(%q).ariaCurrent`, tab))
		}
	})
	p.subtest("by the example lesson", func(t *testing.T) {
		assert.Empty(t, eval[[]string](p, `violations`), "so far")
		p.Navigate(url + "lesson.html")
		p.WaitText("#position", "step 0")
		p.Click("#show-middle")
		p.WaitText("#position", "step 4")
		assert.Empty(t, eval[[]string](p, `violations`))
	})
}

package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestMakingADisc(t *testing.T) {
	t.Parallel()
	p := open(t, "", reducedMotion())
	valueOf := func(field string) string { return eval[string](p, `document.querySelector(%q).value`, field) }
	p.subtestAt("view=make", "lengths take a decimal comma or a unit", func(t *testing.T) {
		for typed, mm := range map[string]string{"50,5": "50.5", "2 in": "50.8", "7,5cm": "75"} {
			p.enterInField("#make-diameter", typed)
			assert.Equal(t, mm, valueOf("#make-diameter"))
		}
		p.enterInField("#make-bore", "3 furlongs")
		assert.Contains(t, p.Text(alert), "bore")
	})
	for _, c := range []struct{ field, text, reason string }{
		{"hub", "120", "hub (120 mm) must be smaller than the outer diameter (100 mm)"},
		{"bore", "30", "bore (30 mm) must be smaller than the hub (30 mm)"},
		{"gap", "9", "track gap (9 mm) leaves no room"},
		{"diameter", "0", "outer diameter must be more than 0"},
	} {
		p.subtestAt("view=make", "an impossible "+c.field+" is named, and nothing is drawn or exported", func(t *testing.T) {
			p.enterInField("#make-"+c.field, c.text)
			assert.Contains(t, p.Text("#make-fault[role=alert]"), c.reason)
			assert.Zero(t, p.Count(pictureOf("make")))
			assert.Contains(t, p.rejection(`graywalk.export("disc-svg")`), c.reason)
			assert.Contains(t, p.rejection(`graywalk.export("disc-dxf")`), c.reason)
		})
	}
	p.subtestAt("view=make&positions=360&order=inner", "a feature below the minimum is warned of", func(t *testing.T) {
		// Bit 0 runs for two positions, at the hub: 30 mm × π × 2/360.
		assert.Equal(t, []string{"Resolution: 1° a position", "Narrowest feature: 0.524 mm, on the track of bit 0"}, p.texts("#make-findings p"))
		p.enterInField("#make-minimum", "0,53")
		assert.Contains(t, p.Text("#make-findings .fault"), "below your smallest feature of 0.53 mm")
	})
	p.subtestAt("view=make", "the settings come back from the link", func(t *testing.T) {
		want := map[string]string{"positions": "100", "diameter": "80.5", "hub": "20", "bore": "6", "gap": "1", "minimum": "0.2"}
		for key, text := range want {
			p.enterInField("#make-"+key, text)
		}
		p.choose("#make-order", "I")
		p.choose("#make-direction", "A")
		p.choose("#make-invert", "Z")
		want["order"], want["direction"], want["invert"] = "inner", "ccw", "1"
		p.WaitFor(`location.hash.includes("invert=1")`)
		p.Reload()
		p.waitReady()
		for key, text := range want {
			assert.Equal(t, text, valueOf("#make-"+key), key)
		}
	})
	p.subtestAt("view=make&positions=10", "each button downloads what the API exports", func(t *testing.T) {
		for _, kind := range []string{"svg", "dxf", "dxf-arcs", "csv"} {
			want := eval[string](p, `graywalk.export("disc-%s").then(file => file.text())`, kind)
			assert.Equal(t, want, p.Download("#save-disc-"+kind, "*."+kind[:3]))
		}
	})
}

package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// violations runs axe-core's default rules, and those of WCAG 2.2 AA that it leaves off.
func (p *page) violations() []string {
	p.t.Helper()
	return eval[[]string](p, `axe.run({
		rules: Object.fromEntries(axe.getRules(["wcag22aa"]).map(rule => [rule.ruleId, {enabled: true}])),
		resultTypes: ["violations"], iframes: false,
	}).then(result => result.violations.flatMap(v => v.nodes.map(n => v.id + " at " + n.target + ": " + n.failureSummary)))`)
}

func TestAxeFindsNoViolationInTheShell(t *testing.T) {
	t.Parallel()
	axe := string(browser.NodeFile(t, "axe-core/axe.min.js"))
	p := open(t, "", reducedMotion())
	p.Run(axe)
	for _, theme := range []string{"light", "dark"} {
		base := "step=5&theme=" + theme
		for _, views := range []string{"cube,disc&embed=1", "cube&n=99"} {
			p.subtestAt(base+"&view="+views, theme+" "+views, func(t *testing.T) { assert.Empty(t, p.violations()) })
		}
		p.subtestAt(base, theme+" Share dialog", func(t *testing.T) {
			p.Click("#share")
			p.WaitFor(`document.querySelector("dialog").open`)
			assert.Empty(t, p.violations())
			p.Press("Escape")
		})
	}
	p.subtestAt("embed=1", "the smallest embed", func(t *testing.T) {
		p.Resize(320, 240, 1)
		p.settle()
		assert.Empty(t, p.violations())
	})
	p.subtestAt("view=cube,table", "the menu on a phone", func(t *testing.T) {
		p.Resize(375, 667, 1)
		p.Click("#menu-button")
		p.settle()
		assert.Empty(t, p.violations())
	})
}

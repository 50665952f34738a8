package e2e

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

// buildList returns the numbers on both sides of the mirror.
func (p *page) buildList() string {
	p.t.Helper()
	return eval[string](p, `[...document.querySelectorAll("#build-list li > span:first-child")].map(e => e.textContent).join(" ")`)
}

// buildCorners returns the words of k bits that label the growing cube.
func (p *page) buildCorners(k int) []string {
	p.t.Helper()
	return slices.DeleteFunc(p.texts(pictureOf("build")+" text"), func(text string) bool {
		return len(text) != k || strings.Trim(text, "01") != ""
	})
}

var buildStagesForThreeBits = []struct {
	k          int
	line, list string
}{
	{1, "Start", "0 1"},
	{2, "Mirror", "0 1 1 0"},
	{2, "Add", "0 1 1 + 2 = 3 0 + 2 = 2"},
	{2, "Append", "0 1 3 2"},
	{3, "Mirror", "0 1 3 2 2 3 1 0"},
	{3, "Add", "0 1 3 2 2 + 4 = 6 3 + 4 = 7 1 + 4 = 5 0 + 4 = 4"},
	{3, "Append", "0 1 3 2 6 7 5 4"},
	{3, "Write", "m0 m1 m3 m2 m6 m7 m5 m4"},
}

func (p *page) assertBuildStage(stage int) {
	p.t.Helper()
	p.settle()
	want := buildStagesForThreeBits[stage]
	assert.Regexp(p.t, "^"+want.line, p.Text(".listing [aria-current]"), "stage %d", stage)
	assert.Equal(p.t, want.list, p.buildList(), "stage %d", stage)
	assert.ElementsMatch(p.t, paperWords(want.k), p.buildCorners(want.k), "the cube at stage %d", stage)
}

func TestBuildingTheCode(t *testing.T) {
	t.Parallel()
	p := open(t, "", reducedMotion())
	p.subtestAt("view=build&n=3", "clicks go through every stage and back, and the cube doubles each round", func(*testing.T) {
		for stage := range buildStagesForThreeBits {
			p.assertBuildStage(stage)
			p.Click("#build-next")
		}
		for stage := range slices.Backward(buildStagesForThreeBits) {
			p.assertBuildStage(stage)
			p.Click("#build-back")
		}
		p.assertBuildStage(0)
	})
	p.subtestAt("view=build&n=3", "keys step the stages from the buttons", func(*testing.T) {
		p.Click("#build-next")
		p.assertBuildStage(1)
		for _, press := range []struct {
			key   string
			stage int
		}{{"Enter", 2}, {"ArrowRight", 3}, {"ArrowLeft", 2}, {"End", 7}, {"ArrowLeft", 6}, {"Home", 0}} {
			p.Press(press.key)
			p.assertBuildStage(press.stage)
		}
	})
	p.subtestAt("view=build&n=3&stage=5", "appending draws the edge that joins the copies", func(t *testing.T) {
		joinPixels := func() int {
			s, ink := p.shoot(), p.ink(bitInk(2))
			return len(s.find(p.Box(pictureOf("build")), func(x, y int) bool { return litBy(s.At(x, y), ink) }))
		}
		before := joinPixels()
		p.Click("#build-next")
		assert.Greater(t, joinPixels(), before+100)
		assert.Contains(t, p.Text("#build-says"), "2 and 6 differ only in bit 2")
	})
	p.subtestAt("view=build&n=10&stage=27", "a long list is shortened in the middle", func(t *testing.T) {
		assert.Equal(t, "0 1 3 259 257 256 768 769 771 515 513 512", p.buildList())
		assert.Equal(t, []string{"⋮ 506 more", "⋮ 506 more"}, p.texts("#build-list .gap"))
		p.Press("Home")
		p.assertBuildStage(0)
	})
}

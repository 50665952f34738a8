package views_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

// prose returns all that a view says: its text, its names for a screen reader and the
// labels in its pictures.
func (u user) prose(view string) string {
	var parts []string
	for _, n := range elements(u.must(view)) {
		label, _ := n.Attr("aria-label")
		parts = append(parts, n.Text, label)
	}
	for _, scene := range u.drawPictures(render.Pt(600, 500)) {
		for _, label := range scene.Labels {
			parts = append(parts, label.Text)
		}
	}
	return strings.Join(parts, " ")
}

func TestNoViewUsesAWordThatItDoesNotExplain(t *testing.T) {
	jargon := regexp.MustCompile(`(?i)\b(seam|cursor)\b`)
	links := []string{"n=1", "n=4", "n=3&code=binary", "n=5&code=monotone", "n=3&value=99"}
	for _, v := range views.All.Views() {
		for _, link := range links {
			prose := open(t, link+"&view="+v.Name).prose(v.Name)
			assert.Empty(t, jargon.FindString(prose), "%s at %s", v.Name, link)
			if strings.Contains(strings.ToLower(prose), "the paper") {
				assert.Contains(t, prose, "Ahmad and Bait Suwailam", "%s names its paper", v.Name)
			}
		}
	}
}

func TestNoViewSpeaksOfOneAsMany(t *testing.T) {
	plural := regexp.MustCompile(`\b1 (essentially|(bit|word|edge|step|track|cycle|path|gate)s)\b`)
	for _, v := range views.All.Views() {
		for _, link := range []string{"n=1", "n=1&code=snake", "n=2", "n=3"} {
			prose := open(t, link+"&view="+v.Name).prose(v.Name)
			assert.Empty(t, plural.FindString(prose), "%s at %s", v.Name, link)
		}
	}
}

func TestTheCubesCaptionIsAboutWhatIsOnShow(t *testing.T) {
	for link, want := range map[string]string{
		"n=1":                   "a single edge",
		"n=2":                   "the top edge holds the words that start with 1",
		"n=3":                   "the back face holds",
		"n=4":                   "the inner cube holds",
		"n=5":                   "two 4-cubes vertex to vertex. Until you turn it, the one on the right",
		"n=6":                   "two 5-cubes vertex to vertex. Until you turn it, the upper one",
		"n=4&projection=petrie": "flat view, named after John Petrie",
		"n=4&projection=layers": "same number of ones share a layer",
	} {
		assert.Contains(t, open(t, "view=cube&"+link).text("cube"), want, link)
	}
}

func TestTheReflectedCodeIsCalledGray(t *testing.T) {
	u := open(t, "view=misread")
	assert.Contains(t, u.text("code"), "Gray (reflected)")
	assert.Contains(t, u.text("coded-rig"), "Gray disc")
	assert.Equal(t, "Gray", u.text("stray-coded"))
}

func TestOnlyADiscWithoutAReadingMarksItsJump(t *testing.T) {
	for view, marked := range map[string]bool{"disc": true, "misread": false} {
		prose := open(t, fmt.Sprint("code=binary&view=", view)).prose(view)
		assert.Equal(t, marked, strings.HasSuffix(prose, " jump") || strings.Contains(prose, " jump "), view)
	}
}

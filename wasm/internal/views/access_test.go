package views_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

func TestEveryPictureHasADescription(t *testing.T) {
	for _, name := range views.All.Names() {
		for _, picture := range open(t, "n=3&view="+name).Render().Pictures() {
			role, _ := picture.Attr("role")
			description, _ := picture.Attr("aria-label")
			assert.NotEmpty(t, role, name)
			assert.GreaterOrEqual(t, len(description), 15, name)
		}
	}
}

// liveTexts returns what the regions hold that a screen reader says whenever they change.
func (u user) liveTexts() (texts []string) {
	for _, n := range elements(u.Render()) {
		live, _ := n.Attr("aria-live")
		role, _ := n.Attr("role")
		if live != "off" && (live != "" || role == "status" || role == "alert" || n.Tag == "output") {
			texts = append(texts, textOf(n))
		}
	}
	return texts
}

func TestNothingChattersWhileAViewPlays(t *testing.T) {
	for _, v := range views.All.Views() {
		u := open(t, "play=1&speed=16&n=3&code=custom&walk=0,1,3,2,6,7,5,4&view="+plain.Text(v.Opening()))
		before, steps := u.liveTexts(), []int{}
		for range 16 {
			u.App.Advance(1.0 / 32)
			steps = append(steps, u.Link.State().Step)
			assert.Equal(t, before, u.liveTexts(), v.Name)
		}
		assert.Greater(t, len(slices.Compact(steps)), 5, "%s moved on", v.Name)
		assert.Empty(t, u.text("announcement"), v.Name)
	}
}

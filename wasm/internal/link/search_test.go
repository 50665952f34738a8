package link_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
)

func TestTheUsersWalkOutlastsOtherCodesAndCubes(t *testing.T) {
	a := open("code=custom&walk=0,1,9,8")
	require.NoError(t, set(a, "n", "2"))
	assert.Equal(t, []uint32{0, 1}, a.App.Lead().Walk().Words)
	require.NoError(t, set(a, "code", "balanced"))
	a = open(a.Fragment())
	require.NoError(t, set(a, "code", "custom"))
	assert.Equal(t, []uint32{0, 1, 9, 8}, a.App.Lead().Walk().Words)
}

func TestAMissingCodeSaysWhyAndKeepsThePicture(t *testing.T) {
	a := open("step=3")
	before := a.State()
	assert.ErrorContains(t, set(a, "code", "beckett"), "does not exist for n = 4")
	assert.ErrorContains(t, set(a, "code", "beckett", "n", "7"), "not offered for n = 7")
	assert.Equal(t, before, a.State())

	a = open("code=beckett&n=3&step=5")
	assert.Equal(t, "n=3&step=5", a.Fragment())
	require.Len(t, a.App.Outbox.Alerts(), 1)
	assert.Contains(t, a.App.Outbox.Alerts()[0], "“code”")
}

func TestALaterChoiceWinsOverASearch(t *testing.T) {
	searches := map[string]func() *link.Session{
		"a click": func() *link.Session {
			a := open("n=8")
			enter(a, "code", "snake")
			return a
		},
		"a link": func() *link.Session {
			return link.NewSession(border, link.Address{Fragment: "n=8&code=snake"})
		},
	}
	for name, search := range searches {
		for _, later := range []struct{ key, text, code string }{
			{"code", "reflected", "reflected"},
			{"code", "balanced", "balanced"},
			{"n", "8", "snake"},
			{"n", "5", "reflected"},
			{"view", "draw", "custom"},
		} {
			a := search()
			require.NotNil(t, a.App.Jobs.Current())
			enter(a, later.key, later.text)
			if later.code == "snake" {
				assert.NotNil(t, a.App.Jobs.Current(), "%s, then no other choice", name)
				continue
			}
			assert.Nil(t, a.App.Jobs.Current(), "%s, then %v", name, later)
			assert.Equal(t, later.code, a.State().Code, "%s, then %v", name, later)
			assert.Empty(t, a.App.Outbox.Alerts())
		}
	}
}

func TestChangesThatLeaveASearchAloneAreKept(t *testing.T) {
	a := open("n=8")
	enter(a, "code", "snake")
	a.App.Lead().Cursor.Move(3)
	require.NoError(t, set(a, "walk", "0,1,3", "theme", "dark"))
	assert.Equal(t, "n=8&code=snake&walk=0,1,3&step=3&play=0&theme=dark", a.Fragment())
}

func TestASearchThatPanicsIsAnErrorAndChangesNothing(t *testing.T) {
	a := open("step=3")
	before := a.State()
	// A family that the test adds has nothing to build with.
	broken := &codes.Family{Name: "broken", Most: 16}
	a.App.Update(func(w *document.Workspace) { w.Page.Code.Family, w.Looks.Theme = broken, "dark" })
	assert.Equal(t, []string{lang.Explain(job.ErrFault)}, a.App.Outbox.Alerts())
	assert.Equal(t, before, a.State())
	assert.Equal(t, 16, a.App.Lead().Walk().Len())
}

func TestEveryKindOfChangeIsWatched(t *testing.T) {
	a := open("view=misread")
	seen := a.State()
	a.App.Watch(func(c app.Change) {
		assert.Equal(t, seen, a.StateOf(c.Before))
		seen = a.State()
	})
	for name, change := range map[string]func(){
		"a key":    func() { enter(a, "n", "5") },
		"a link":   func() { a.Open(link.Address{Fragment: "view=misread&theme=dark"}) },
		"a step":   func() { a.App.Lead().Cursor.Move(1) },
		"a turn":   func() { a.App.Lead().Cursor.TurnTo(2.25) },
		"a drag":   func() { a.App.Lead().Cursor.Drag(0.3) },
		"a pan":    func() { a.App.Lead().Camera.Aim(func(c *view.Camera) { c.Pan.X += 0.1 }) },
		"the play": func() { a.App.Lead().Cursor.Pause(); a.App.Lead().Cursor.TogglePlay(); a.App.Advance(0.3) },
	} {
		before := a.State()
		change()
		assert.NotEqual(t, before, a.State(), name)
		assert.Equal(t, a.State(), seen, name)
	}
}

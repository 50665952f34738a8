package link_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/link"
)

func open(fragment string) *link.Session {
	a := link.NewSession(border, link.Address{Fragment: fragment})
	a.App.Jobs.Finish(nil)
	return a
}

// enter does not wait for a search.
func enter(a *link.Session, name, text string) {
	a.Set([]link.Pair{{Name: name, Text: text}}, a.App.Outbox.Report)
}

// set takes names and values in turn.
func set(a *link.Session, texts ...string) (err error) {
	var pairs []link.Pair
	for i := 0; i < len(texts); i += 2 {
		pairs = append(pairs, link.Pair{Name: texts[i], Text: texts[i+1]})
	}
	a.Set(pairs, func(result error) { err = result })
	a.App.Jobs.Finish(nil)
	return err
}

func TestKeysApplyTogetherOrNotAtAll(t *testing.T) {
	a := open("")
	require.NoError(t, set(a, "step", "200", "n", "8"))
	before := a.State()
	assert.ErrorContains(t, set(a, "n", "3", "step", "8"), "“step” accepts 0 to 7")
	assert.ErrorContains(t, set(a, "n", "3", "theme", "pink"), "“theme”")
	assert.Equal(t, before, a.State())
	assert.Equal(t, 256, a.App.Lead().Walk().Len())
}

func TestAShorterListPullsTheCursorIn(t *testing.T) {
	a := open("step=12")
	require.NoError(t, set(a, "n", "3"))
	assert.Equal(t, 7, a.State().Step)
}

func TestALinkWithAStepPastTheEndOpensAtTheStart(t *testing.T) {
	a := open("n=3&step=8")
	assert.Equal(t, []int{3, 0}, []int{a.State().N, a.State().Step})
	require.Len(t, a.App.Outbox.Alerts(), 1)
	assert.Contains(t, a.App.Outbox.Alerts()[0], "“step” accepts 0 to 7")
}

func TestPlayKeepsItsSpeedAtAnyFrameRate(t *testing.T) {
	for _, frames := range []int{4, 64, 512} {
		a := open("n=8&speed=50")
		for range frames {
			a.App.Advance(2 / float64(frames))
		}
		assert.Equal(t, 100, a.State().Step)
	}
}

func TestAManualStepPausesWrapsGlidesAndComesToRest(t *testing.T) {
	a := open("step=15")
	a.App.Lead().Cursor.Move(1)
	assert.Equal(t, view.Cursor{Step: 0, Lag: 1, Glow: 1}, a.App.Lead().Cursor.Now())
	assert.True(t, a.App.Advance(1))
	assert.Equal(t, view.Cursor{}, a.App.Lead().Cursor.Now())
	assert.False(t, a.App.Moving())
}

func TestADragHoldsTheMarkerBetweenWords(t *testing.T) {
	a := open("")
	a.App.Lead().Cursor.Drag(-0.5)
	a.App.Lead().Cursor.Drag(-0.75)
	a.App.Advance(1)
	assert.Equal(t, view.Cursor{Step: 15, Lag: 0.25}, a.App.Lead().Cursor.Now())
	a.App.Lead().Cursor.Release()
	a.App.Advance(1)
	assert.Equal(t, view.Cursor{Step: 15}, a.App.Lead().Cursor.Now())
}

func TestTheCubeStaysWhereItsSpinStops(t *testing.T) {
	a := open("spin=1&play=0")
	a.App.Advance(2)
	spun := a.App.Lead().Camera.Now()
	require.NotZero(t, spun)
	require.NoError(t, set(a, "spin", "0"))
	assert.Equal(t, spun, a.State().Pose)
}

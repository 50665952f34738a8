package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestQuickInputAndLinksAreNotLost(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=convert", reducedMotion())
	// Real input does this too on a busy machine; a script makes it certain.
	p.subtestAt("view=build&n=3", "two presses of Next in one frame make two stages", func(t *testing.T) {
		p.Run(`for (const _ of [1, 2]) document.querySelector("#build-next").click()`)
		p.settle()
		assert.Equal(t, 2, eval[int](p, `graywalk.getState().then(s => s.stage)`))
	})
	p.subtestAt("view=circuit", "two toggles in one frame both count", func(t *testing.T) {
		p.Run(`for (const id of ["#input-b3", "#input-b2"]) document.querySelector(id).click()`)
		assert.Equal(t, 12, p.state().Step)
	})
	p.subtestAt("view=convert", "a link replaces a typed number", func(t *testing.T) {
		p.Type("#convert-decimal", "1000")
		p.Run(`document.activeElement.blur()`)
		p.follow("view=convert&n=3&step=4&play=0")
		assert.Equal(t, converted{"100", "110", "4"}, p.converterFields())
	})
}

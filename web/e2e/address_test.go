package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestTheAddressFollowsTheStateWithoutFillingTheHistory(t *testing.T) {
	t.Parallel()
	const query = "?n=3&play=0&course=7&renderer=svg"
	p := openReady(t, query+"#step=5")
	entries := eval[int](p, `history.length`)
	p.Click("#more-bits")
	p.Press("ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight")
	p.WaitFor(`location.hash === "#n=4&step=9"`)
	assert.Equal(t, entries, eval[int](p, `history.length`))
	assert.Equal(t, query, eval[string](p, `location.search`))

	before := p.state()
	p.Reload()
	p.waitReady()
	assert.Equal(t, before, p.state())
}

func TestALinkIsNotOverwrittenBeforeThePageHearsOfIt(t *testing.T) {
	t.Parallel()
	p := open(t, inSVG+"#play=0")
	p.Run(`location.hash = "play=0&step=7"; graywalkHost.address.replace("play=0&step=1")`)
	p.waitState(`s.step === 7`)
	p.Press("ArrowRight")
	p.WaitFor(`location.hash.includes("step=8")`)
}

package browser

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestThePainterIsSlowOnlyAfterSeveralSlowFrames(t *testing.T) {
	const quick, stall = 1.0 / 60, 1.0
	after := func(frames ...float64) *pace {
		p := &pace{words: 4096}
		for _, seconds := range frames {
			p.note(seconds)
		}
		return p
	}
	assert.False(t, after(stall).slow())
	assert.False(t, after(quick, 2*quick, quick, quick, 2*quick, quick).slow())
	assert.True(t, after(stall, stall).slow())
	assert.True(t, after(2*quick, 2*quick, 2*quick, 2*quick, 2*quick).slow())
	assert.False(t, after(stall, stall, quick, quick).slow())

	p := after(stall, stall)
	p.follow(4096)
	assert.True(t, p.slow())
	p.follow(16)
	assert.False(t, p.slow())
}
